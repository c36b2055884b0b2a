package org.wedgekit.economy.inequality.expansion;

/**
 * Deviations of some variables from rest. They may differ from zero from date -1 on; equations hold
 * at the dates before the horizon, and the last date only serves as their future.
 */
final class Trajectory {
  private static final int FIRST = -2;

  private final double[][] values;

  Trajectory(int horizon, int size) {
    values = new double[horizon + 1 - FIRST][size];
  }

  int horizon() {
    return values.length - 1 + FIRST;
  }

  /** The deviations at a date, for reading and writing. */
  double[] at(int date) {
    return values[date - FIRST];
  }

  /** Copies the deviations before, at and after a date to consecutive places. */
  void window(int date, double[] target, int offset) {
    for (int shift = -1; shift <= 1; shift++) {
      double[] source = at(date + shift);
      System.arraycopy(source, 0, target, offset + (shift + 1) * source.length, source.length);
    }
  }
}
