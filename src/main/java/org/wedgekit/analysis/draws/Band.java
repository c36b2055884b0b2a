package org.wedgekit.analysis.draws;

import java.util.Arrays;
import java.util.List;
import org.wedgekit.linalg.Vectors;

/** The median and the central 90% of draws of a path, period by period. */
public record Band(double[] median, double[] lower, double[] upper) {
  /** The probability that a band leaves out on each side. */
  public static final double TAIL = 0.05;

  /** Summarises paths of the given length. An entry with no finite draw is not a number. */
  public static Band of(List<double[]> paths, int length) {
    return of(paths, length, TAIL);
  }

  /** As {@link #of(List, int)}, leaving out another probability on each side. */
  public static Band of(List<double[]> paths, int length, double tail) {
    Band band = new Band(new double[length], new double[length], new double[length]);
    double[] sorted = new double[paths.size()];
    for (int t = 0; t < length; t++) {
      int count = 0;
      for (double[] path : paths) {
        if (Double.isFinite(path[t])) {
          sorted[count++] = path[t];
        }
      }
      double[] finite = count == 0 ? new double[] {Double.NaN} : Arrays.copyOf(sorted, count);
      Arrays.sort(finite);
      band.median[t] = Vectors.quantile(finite, 0.5);
      band.lower[t] = Vectors.quantile(finite, tail);
      band.upper[t] = Vectors.quantile(finite, 1 - tail);
    }
    return band;
  }

  /** The band of one row of each draw's matrix. */
  public static Band ofRow(List<double[][]> draws, int row, int length) {
    return of(draws.stream().map(draw -> draw[row]).toList(), length);
  }

  /** The entries from one period on. */
  public Band from(int first) {
    return new Band(
        Arrays.copyOfRange(median, first, median.length),
        Arrays.copyOfRange(lower, first, median.length),
        Arrays.copyOfRange(upper, first, median.length));
  }
}
