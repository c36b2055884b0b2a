package org.wedgekit.analysis.history;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.sampling.Seed;
import org.wedgekit.statespace.Smoother;

/**
 * Finds the entries of a result that the data cannot determine, because they move with a unit
 * root's level that no series reveals.
 */
final class OpenLevels {
  /** How many times its usual size an open level is moved, to stand out from rounding error. */
  private static final double PUSH = 1e3;

  /** A change under this share of a path's range, or {@link #ROUNDING} of its level, is none. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final double ROUNDING = 1e-13;

  private OpenLevels() {}

  /**
   * For each entry of a result, whether it is open.
   *
   * @param result rows by period, which depend linearly on the smoothed paths
   */
  static boolean[][] in(Smoother smoother, Function<Smoother.Paths, double[][]> result) {
    // A drawn path, unlike the expected one, shows how far each row can move.
    Smoother.Paths paths = smoother.draw(new Seed(0).random());
    double[][] rows = result.apply(paths);
    boolean[][] open =
        Arrays.stream(rows).map(row -> new boolean[row.length]).toArray(boolean[][]::new);
    for (Smoother.Paths level : smoother.open()) {
      double[][] moved = result.apply(paths.plus(PUSH, level));
      for (int i = 0; i < rows.length; i++) {
        double least = StatUtils.min(rows[i]);
        double most = StatUtils.max(rows[i]);
        double allowed = NEGLIGIBLE * (most - least) + ROUNDING * Math.max(most, -least);
        for (int t = 0; t < rows[i].length; t++) {
          open[i][t] |= Math.abs(moved[i][t] - rows[i][t]) > allowed;
        }
      }
    }
    return open;
  }

  static boolean any(boolean[] open) {
    return IntStream.range(0, open.length).anyMatch(t -> open[t]);
  }
}
