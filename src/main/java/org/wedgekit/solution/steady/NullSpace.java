package org.wedgekit.solution.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The null space of a matrix, by Gaussian elimination. An entry counts as zero if it is small
 * beside the terms that cancelled in it, so the scales of the rows and columns do not matter.
 */
final class NullSpace {
  private static final int BALANCING_ROUNDS = 20;

  private final double[][] values;
  private final double[][] sizes;
  private final double tolerance;
  private final int columns;

  /** For each column, the row that eliminates it, or -1. */
  private final int[] pivots;

  /**
   * Eliminates, and overwrites both matrices, which are by row and then column.
   *
   * @param sizes for each value, the size of the terms whose sum it is
   */
  NullSpace(double[][] values, double[][] sizes, double tolerance) {
    this.values = values;
    this.sizes = sizes;
    this.tolerance = tolerance;
    columns = values[0].length;
    pivots = new int[columns];
    double[] weights = rowWeights();
    BitSet used = new BitSet();
    for (int j = 0; j < columns; j++) {
      pivots[j] = -1;
      double best = 0;
      for (int i = 0; i < values.length; i++) {
        values[i][j] = cleaned(values[i][j], sizes[i][j]);
        if (!used.get(i) && weights[i] * Math.abs(values[i][j]) > best) {
          best = weights[i] * Math.abs(values[i][j]);
          pivots[j] = i;
        }
      }
      if (pivots[j] >= 0) {
        used.set(pivots[j]);
        for (int i = used.nextClearBit(0); i < values.length; i = used.nextClearBit(i + 1)) {
          eliminate(i, j);
        }
      }
    }
  }

  /** For each vector of a basis, the columns in which it is not zero. */
  List<int[]> supports() {
    List<int[]> supports = new ArrayList<>();
    for (int free = 0; free < columns; free++) {
      if (pivots[free] < 0) {
        double[] vector = vector(free);
        supports.add(IntStream.range(0, columns).filter(j -> vector[j] != 0).toArray());
      }
    }
    return supports;
  }

  private double[] vector(int free) {
    double[] vector = new double[columns];
    vector[free] = 1;
    for (int j = free - 1; j >= 0; j--) {
      int row = pivots[j];
      if (row >= 0) {
        double sum = 0;
        double size = 0;
        for (int k = j + 1; k <= free; k++) {
          sum += values[row][k] * vector[k];
          size += Math.abs(values[row][k] * vector[k]);
        }
        vector[j] = -cleaned(sum, size) / values[row][j];
      }
    }
    return vector;
  }

  private void eliminate(int row, int column) {
    int pivot = pivots[column];
    double factor = values[row][column] / values[pivot][column];
    for (int k = column + 1; factor != 0 && k < columns; k++) {
      double term = factor * cleaned(values[pivot][k], sizes[pivot][k]);
      values[row][k] -= term;
      sizes[row][k] = Math.max(sizes[row][k], Math.abs(term));
    }
  }

  private double cleaned(double value, double size) {
    return Math.abs(value) <= tolerance * size ? 0 : value;
  }

  /**
   * Weights under which rows compete fairly to be pivots, by least squares in the entries' logs
   * (Curtis and Reid 1972).
   */
  private double[] rowWeights() {
    int[][] entries = new int[values.length][];
    Arrays.setAll(
        entries,
        i ->
            IntStream.range(0, columns)
                .filter(j -> cleaned(values[i][j], sizes[i][j]) != 0)
                .toArray());
    double[] byRow = new double[values.length];
    double[] byColumn = new double[columns];
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
      double[] sums = new double[columns];
      int[] counts = new int[columns];
      for (int i = 0; i < values.length; i++) {
        double[] row = values[i];
        byRow[i] =
            Arrays.stream(entries[i])
                .mapToDouble(j -> Math.log(Math.abs(row[j])) - byColumn[j])
                .average()
                .orElse(0);
        for (int j : entries[i]) {
          sums[j] += Math.log(Math.abs(row[j])) - byRow[i];
          counts[j]++;
        }
      }
      Arrays.setAll(byColumn, j -> sums[j] / Math.max(1, counts[j]));
    }
    return Arrays.stream(byRow).map(log -> Math.exp(-log)).toArray();
  }
}
