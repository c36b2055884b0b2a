package org.wedgekit.sampling.mode;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Objective;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Target;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workers;
import org.wedgekit.sampling.Workspace;

/**
 * Looks for the highest mode of a posterior, or of a likelihood if the prior is flat, by climbing
 * from several starts at once. The first two rounds start from the initial values and from points
 * scattered around them. While the climbs disagree, further rounds start from the best modes so far
 * with some of their parameters drawn afresh.
 *
 * @param box the bounds within which to search
 * @param initial where the first climb starts; the target need not have a value there
 * @param hasPrior whether the target's prior can be drawn from
 */
public record ModeSearch(Box box, double[] initial, boolean hasPrior, Seed seed)
    implements Serializable {
  /** Climbs in a round. Fixed, so that the number of threads changes no result. */
  private static final int STARTS = 8;

  private static final int FRESH = 2 * STARTS;

  /**
   * The most rounds, and the most in a row that find nothing higher. More would miss fewer modes.
   */
  private static final int ROUNDS = 6;

  private static final int QUIET_ROUNDS = 3;

  /** A fresh start is the best of so many candidates that have a value, out of so many tries. */
  private static final int TRIES = 5000;

  private static final int CANDIDATES = 10;

  /** Climbs that end this close in log density agree. */
  private static final double SAME_HEIGHT = 0.01;

  /** Starts are scattered from this far inside the bounds, in the scale. */
  private static final double MARGIN = 0.01;

  /** The ends of all climbs, highest first; none if no start with a value was found. */
  public List<Maximum> run(Workers workers, DoubleConsumer progress) {
    List<Maximum> found = new ArrayList<>();
    int quiet = 0;
    for (int round = 0; round < ROUNDS && quiet < QUIET_ROUNDS; round++) {
      double before = found.isEmpty() ? Objective.NOWHERE : found.get(0).value();
      List<Climb> climbs = new ArrayList<>();
      for (int i = 0; i < STARTS; i++) {
        double[] origin =
            round * STARTS < FRESH ? initial : found.get(i % 4 % found.size()).point();
        climbs.add(new Climb(this, origin, round * STARTS + i));
      }
      workers.run(climbs).stream().filter(end -> Double.isFinite(end.value())).forEach(found::add);
      if (found.isEmpty()) {
        return found;
      }
      found.sort(Comparator.comparingDouble(Maximum::value).reversed());
      double best = found.get(0).value();
      if (found.stream().filter(end -> end.value() > best - SAME_HEIGHT).count() > FRESH * 2 / 3) {
        break;
      }
      quiet = best > before + SAME_HEIGHT ? 0 : quiet + 1;
      progress.accept((round + 1.0) / ROUNDS);
    }
    found.set(0, workers.run(List.of(new Finish(box, found.get(0)))).get(0));
    return found;
  }

  private record Climb(ModeSearch search, double[] origin, int number) implements Task<Maximum> {
    @Override
    public Maximum run(Workspace workspace) {
      double[] start = search.start(workspace, origin, number);
      return new Maximiser(workspace.logPosterior(), search.box).approach(start);
    }
  }

  private record Finish(Box box, Maximum reached) implements Task<Maximum> {
    @Override
    public Maximum run(Workspace workspace) {
      return new Maximiser(workspace.logPosterior(), box).finish(reached);
    }
  }

  /** The best of a few scattered points that have a value; the origin if there is none. */
  private double[] start(Workspace workspace, double[] origin, int number) {
    Objective posterior = workspace.logPosterior();
    double[] best = origin;
    if (number == 0 && Double.isFinite(posterior.at(box.point(box.position(origin))))) {
      return best;
    }
    UniformRandomProvider random = seed.child(number).random();
    double[] from = box.position(origin, MARGIN);
    double share = number < FRESH ? 1 : 0.1 + 0.4 * random.nextDouble();
    double highest = Objective.NOWHERE;
    int candidates = 0;
    for (int i = 0; i < TRIES && candidates < (number < FRESH ? CANDIDATES : 1); i++) {
      // Where few points have a value, some are sought close by and some far away.
      double reach =
          i < TRIES / 5 ? (1 + number % 4) / 4.0 : Math.pow(10, random.nextDouble(-3, 1));
      double[] to = scattered(workspace.target(), from, reach, random);
      double[] position = from.clone();
      Arrays.setAll(position, j -> random.nextDouble() < share ? to[j] : from[j]);
      double[] point = box.point(position);
      double value = posterior.at(point);
      candidates += Double.isFinite(value) ? 1 : 0;
      if (Double.isFinite(value) && value > highest) {
        highest = value;
        best = point;
      }
    }
    return best;
  }

  private double[] scattered(
      Target target, double[] from, double reach, UniformRandomProvider random) {
    if (!hasPrior) {
      return Vectors.plus(from, reach, Seed.normals(random, from.length));
    }
    double[] drawn = box.position(target.drawFromPrior(random), MARGIN);
    return Vectors.plus(from, Math.min(reach, 1), Vectors.plus(drawn, -1, from));
  }
}
