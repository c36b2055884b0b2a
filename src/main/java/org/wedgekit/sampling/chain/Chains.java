package org.wedgekit.sampling.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wedgekit.sampling.Sampler;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Workers;
import org.wedgekit.sampling.mode.Basin;

/** Runs independent Markov chains side by side, keeping them about level. */
public final class Chains implements Sampler {
  /** In nanoseconds. Short segments show progress soon; long ones spend less on coordination. */
  private static final long FIRST_SEGMENT = 20_000_000L;

  private static final long LONGEST_SEGMENT = 2_000_000_000L;

  private final ChainPlan plan;
  private final List<ModeMap> modeMaps;
  private final List<Chain> chains;
  private long segment = FIRST_SEGMENT;

  /** The nanoseconds that the whole run would take at the speed of the last segments. */
  private double pace;

  /** Goes on from saved chains, and starts as many more as are needed to make {@code count}. */
  public Chains(
      ChainPlan plan,
      List<Chain> saved,
      int count,
      List<Basin> basins,
      Seed seed,
      Workers workers) {
    this.plan = plan;
    this.modeMaps = ModeMap.among(basins);
    this.chains = new ArrayList<>(saved);
    chains.addAll(
        workers.run(
            IntStream.range(saved.size(), count)
                .mapToObj(i -> new Chain.Start(plan, basins.get(i % basins.size()), seed.child(i)))
                .toList()));
  }

  /** The chains as they stand. */
  public List<Chain> state() {
    return List.copyOf(chains);
  }

  @Override
  public void advance(Workers workers, Sink sink) {
    List<Integer> behind =
        IntStream.range(0, chains.size())
            .filter(i -> chains.get(i).iteration() < plan.iterations())
            .boxed()
            .sorted(Comparator.comparingLong(i -> chains.get(i).iteration()))
            .limit(workers.parallelism())
            .toList();
    // Segments shorten towards the end, so that no worker is left idle for long.
    double before = progress();
    long length =
        Math.min(segment, Math.max(FIRST_SEGMENT, (long) (pace * (1 - before) / chains.size())));
    List<ChainSegment.Result> results =
        workers.run(
            behind.stream()
                .map(i -> new ChainSegment(plan, modeMaps, chains.get(i), length))
                .toList());
    for (int i = 0; i < results.size(); i++) {
      chains.set(behind.get(i), results.get(i).chain());
      sink.accept(behind.get(i), results.get(i).rows());
    }
    pace = length / (progress() - before);
    segment = Math.min(segment + segment / 4, LONGEST_SEGMENT);
  }

  @Override
  public boolean finished() {
    return chains.stream().allMatch(chain -> chain.iteration() >= plan.iterations());
  }

  @Override
  public double progress() {
    return chains.stream().mapToLong(Chain::iteration).average().orElse(0) / plan.iterations();
  }
}
