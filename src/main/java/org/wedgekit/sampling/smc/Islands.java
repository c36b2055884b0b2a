package org.wedgekit.sampling.smc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Sampler;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Workers;
import org.wedgekit.sampling.chain.Kernel;

/**
 * Tempered sequential Monte Carlo (Del Moral, Doucet and Jasra 2006; for DSGE models, Herbst and
 * Schorfheide 2014) on islands that never exchange particles. Each becomes one chain of the run, so
 * their disagreement shows in R-hat and in the error of the marginal likelihood.
 */
public final class Islands implements Sampler {
  /** Fewer particles cannot tell a stage's weights apart from noise. */
  public static final int FEWEST_PARTICLES = 10;

  private static final int TASKS_PER_WORKER = 4;

  private final Box box;
  private final List<Island> islands;
  private double progress;

  /** Goes on from saved islands, and draws as many more as are needed to make {@code count}. */
  public Islands(
      Box box, List<Island> saved, int count, int particles, Seed seed, Workers workers) {
    this.box = box;
    this.islands = new ArrayList<>(saved);
    islands.addAll(
        workers.run(
            IntStream.range(saved.size(), count)
                .mapToObj(i -> new PriorDraws(box, seed.child(i), particles))
                .toList()));
  }

  /** The islands as they stand. */
  public List<Island> state() {
    return List.copyOf(islands);
  }

  @Override
  public void advance(Workers workers, Sink sink) {
    int[] active =
        IntStream.range(0, islands.size()).filter(i -> !islands.get(i).arrived()).toArray();
    int parts = (TASKS_PER_WORKER * workers.parallelism() + active.length - 1) / active.length;
    List<Stage> stages =
        Arrays.stream(active).mapToObj(i -> new Stage(islands.get(i), box)).toList();
    List<List<Moves>> tasks = stages.stream().map(stage -> stage.tasks(parts)).toList();
    Iterator<Moves.Result> results =
        workers.run(tasks.stream().flatMap(List::stream).toList()).iterator();
    double least = 1;
    for (int k = 0; k < active.length; k++) {
      List<Kernel.Move> moves = new ArrayList<>();
      tasks.get(k).forEach(task -> moves.addAll(results.next().moves()));
      Island before = islands.get(active[k]);
      Island after = stages.get(k).after(moves);
      islands.set(active[k], after);
      if (after.arrived()) {
        sink.accept(active[k], moves.stream().map(move -> move.row(box)).toList());
      }
      // Temperatures rise about geometrically.
      double pace = Math.min(1, Math.log(after.temperature() / before.temperature()));
      double stagesLeft = -Math.log(after.temperature()) / Math.max(pace, 1e-3);
      least = Math.min(least, after.stage() / (after.stage() + stagesLeft));
    }
    progress = Math.max(progress, least);
  }

  @Override
  public boolean finished() {
    return islands.stream().allMatch(Island::arrived);
  }

  @Override
  public double progress() {
    return progress;
  }
}
