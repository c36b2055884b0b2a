package org.wedgekit.analysis.confidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.analysis.inference.ArtificialSamples;
import org.wedgekit.analysis.inference.Quantity;
import org.wedgekit.linalg.Vectors;

/**
 * Procedure 2's cutoff: a quantile, over all the draws, of the largest fall in the profile among
 * the values equivalent to a draw's.
 *
 * <p>That fall takes a search. But it is at least the fall at the draw's own value, and at most the
 * fall in the draw's own likelihood, whose quantile is procedure 1's cutoff. Only draws whose two
 * bounds leave their side of the cutoff in doubt are searched.
 */
final class SubvectorCutoff {
  /** Artificial samples beyond one for each parameter, so that their scores can have full rank. */
  private static final int SPARE_SAMPLES = 4;

  private static final int FEWEST_SEARCHES = 200;
  private static final int MOST_SEARCHES = 4000;

  /** The searches that are affordable, times samples, periods and squared variables. */
  private static final double WORK = 2e7;

  /** A cutoff from a sample of fewer searches than this is rough. */
  private static final int ENOUGH_SEARCHES = 1000;

  /** The searches work from the inside of a set, so it must have one. */
  private static final double LEAST_CUTOFF = 1e-3;

  private final Region region;
  private final Quantity quantity;
  private final Profile profile;
  private final double level;
  private final double widest;
  private final Supplier<Equivalents> workspaces;

  /** By draw: the bounds on its fall, and the fall itself, which is NaN until it is searched. */
  private final double[] least;

  private final double[] most;
  private final double[] searched;

  SubvectorCutoff(Region region, Quantity quantity, Profile profile, double maximum, double level) {
    this.region = region;
    this.quantity = quantity;
    this.profile = profile;
    this.level = level;
    widest = maximum - region.floor(level);
    ArtificialSamples samples =
        ArtificialSamples.at(region.posterior, region.draws.get(0).point(), sampleCount());
    workspaces = () -> new Equivalents(region.box, samples, quantity);
    most = region.draws.stream().mapToDouble(draw -> maximum - draw.logLikelihood()).toArray();
    least = quantity.at(region.draws.stream().map(Region.Known::point).toList());
    Arrays.setAll(least, i -> Math.min(profile.fall(least[i]), most[i]));
    searched = new double[most.length];
    Arrays.fill(searched, Double.NaN);
  }

  /** The cutoff, with a warning if it is rough. */
  double find(Consumer<String> warn) {
    double cutoff = quantile(least);
    if (!isIdentified()) {
      double lowest = cutoff;
      int[] doubtful = inDoubt(lowest);
      cutoff = estimate(doubtful, FEWEST_SEARCHES);
      int affordable = affordableSearches();
      if (affordable > FEWEST_SEARCHES) {
        // Half of the first estimate is safely below the cutoff.
        doubtful = inDoubt(Math.max(lowest, cutoff / 2));
        cutoff = estimate(doubtful, affordable);
      }
      if (affordable < Math.min(ENOUGH_SEARCHES, doubtful.length)) {
        warn.accept(
            "procedure 2's cutoff for "
                + quantity.name()
                + " is rough: in a model of this size it rests on "
                + affordable
                + " of the "
                + doubtful.length
                + " draws that bear on it. Procedure 3 needs no draws.");
      }
      cutoff = Math.max(lowest, cutoff);
    }
    return Math.min(widest, Math.max(LEAST_CUTOFF, cutoff));
  }

  private boolean isIdentified() {
    return !Parallel.map(
            region.someDraws(3), workspaces, (flat, draw) -> flat.identifiedAt(draw.point()))
        .contains(false);
  }

  private int sampleCount() {
    return region.box.size() + SPARE_SAMPLES;
  }

  private int affordableSearches() {
    double variables = region.posterior.model().variables().size();
    double cost = variables * variables * sampleCount() * region.posterior.sample().length();
    return (int) Math.max(FEWEST_SEARCHES, Math.min(MOST_SEARCHES, WORK / cost));
  }

  /** The draws that may lie on either side of a cutoff above a given one, by their upper bounds. */
  private int[] inDoubt(double lowest) {
    return IntStream.range(0, most.length)
        .filter(i -> most[i] >= lowest && least[i] <= widest && least[i] < most[i])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> most[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Splits the draws in doubt into at most so many groups, and lets each middle one stand for its
   * group.
   */
  private double estimate(int[] doubtful, int searches) {
    int groups = Math.min(searches, doubtful.length);
    int[] middles = new int[groups];
    Arrays.setAll(middles, g -> doubtful[(int) ((g + 0.5) * doubtful.length / groups)]);
    List<Integer> fresh =
        Arrays.stream(middles).filter(i -> Double.isNaN(searched[i])).boxed().toList();
    List<Double> found = Parallel.map(fresh, workspaces, this::search);
    for (int k = 0; k < fresh.size(); k++) {
      searched[fresh.get(k)] = found.get(k);
    }
    double[] falls = most.clone();
    for (int k = 0; k < doubtful.length; k++) {
      int middle = middles[(int) ((k + 0.5) * groups / doubtful.length)];
      falls[doubtful[k]] = Math.min(most[doubtful[k]], searched[middle]);
    }
    return quantile(falls);
  }

  private double search(Equivalents flat, int draw) {
    double[] point = region.draws.get(draw).point();
    double below = profile.fall(flat.furthest(point, -1));
    return below >= most[draw] ? below : Math.max(below, profile.fall(flat.furthest(point, 1)));
  }

  private double quantile(double[] falls) {
    return Vectors.quantile(Arrays.stream(falls).sorted().toArray(), level);
  }
}
