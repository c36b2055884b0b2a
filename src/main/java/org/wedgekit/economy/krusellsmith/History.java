package org.wedgekit.economy.krusellsmith;

import java.util.Arrays;

/**
 * Simulated quarters of the economy. Each array is by quarter.
 *
 * @param times 0 for bad and 1 for good
 * @param capital at the start of the quarter
 * @param variance the cross-sectional variance of consumption over its mean
 */
public record History(int[] times, double[] capital, double[] consumption, double[] variance) {
  /** The last quarters alone. */
  public History last(int count) {
    int to = times.length;
    return new History(
        Arrays.copyOfRange(times, to - count, to),
        Arrays.copyOfRange(capital, to - count, to),
        Arrays.copyOfRange(consumption, to - count, to),
        Arrays.copyOfRange(variance, to - count, to));
  }
}
