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

  /** All second differences from date 0 on, which are zero on a straight line. */
  double[] bends() {
    int size = at(0).length;
    double[] bends = new double[(horizon() - 1) * size];
    for (int i = 0; i < bends.length; i++) {
      int date = i / size;
      bends[i] = at(date)[i % size] - 2 * at(date + 1)[i % size] + at(date + 2)[i % size];
    }
    return bends;
  }

  /** Copies the deviations before, at and after a date to consecutive places. */
  void window(int date, double[] target, int offset) {
    for (int shift = -1; shift <= 1; shift++) {
      double[] source = at(date + shift);
      System.arraycopy(source, 0, target, offset + (shift + 1) * source.length, source.length);
    }
  }
}
