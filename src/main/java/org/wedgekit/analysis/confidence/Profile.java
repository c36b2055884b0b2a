package org.wedgekit.analysis.confidence;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.wedgekit.analysis.inference.Quantity;
import org.wedgekit.sampling.Objective;

/**
 * Points on a profile likelihood.
 *
 * @param values of the quantity, in rising order
 * @param falls the maximum of the log likelihood less its profile at each value
 */
public record Profile(double[] values, double[] falls) {
  static final Profile NONE = new Profile(new double[0], new double[0]);

  /**
   * The ladder's rungs, as roots of twice the fall: standard errors, if the likelihood is normal.
   */
  private static final double[] RUNGS = {0.05, 0.5, 1, 1.5, 2, 2.5, 3, 4};

  /** A value beyond an end by this share of the range is still at it. */
  private static final double AT_END = 1e-3;

  /** Traces the profile outwards from its top, by where it crosses each rung of a ladder. */
  static Profile trace(Region region, Profiler profiler, Quantity quantity, double maximum) {
    NavigableMap<Double, Double> falls = new TreeMap<>();
    falls.put(quantity.at(List.of(region.best().point()))[0], 0.0);
    for (double rung : RUNGS) {
      double fall = rung * rung / 2;
      for (End end :
          profiler.run(Profiler.bothEnds(List.of(quantity), maximum - fall), true, share -> {})) {
        if (end.value() < falls.firstKey() || end.value() > falls.lastKey()) {
          falls.put(
              end.value(),
              end.cause() == End.Cause.CUTOFF
                  ? fall
                  : Math.min(fall, fallAt(region, quantity, end, maximum)));
        }
      }
    }
    return new Profile(
        falls.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        falls.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The fall at an end that stopped short of its rung. */
  private static double fallAt(Region region, Quantity quantity, End end, double maximum) {
    Objective function = quantity.workspaces().get();
    return region.known().stream()
        .filter(known -> function.at(known.point()) == end.value())
        .mapToDouble(known -> Math.max(0, maximum - known.logLikelihood()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The fall at any value, by interpolating its root; infinite beyond the points. */
  double fall(double value) {
    int found = Arrays.binarySearch(values, value);
    if (found >= 0) {
      return falls[found];
    }
    int above = -found - 1;
    if (above == 0 || above == values.length) {
      int last = above == 0 ? 0 : above - 1;
      boolean atEnd =
          Math.abs(value - values[last]) <= AT_END * (values[values.length - 1] - values[0]);
      return atEnd ? falls[last] : Double.POSITIVE_INFINITY;
    }
    double share = (value - values[above - 1]) / (values[above] - values[above - 1]);
    return Math.pow((1 - share) * Math.sqrt(falls[above - 1]) + share * Math.sqrt(falls[above]), 2);
  }
}
