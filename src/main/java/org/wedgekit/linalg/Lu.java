package org.wedgekit.linalg;

/** Solves A X = B by elimination with scaled partial pivoting, skipping zeros. Reusable. */
public final class Lu {
  /** A pivot this small, beside the terms that cancelled in it, is rounding error. */
  private static final double SINGULAR = 1e-13;

  private final int size;
  private final Matrix upper;

  /** Row i holds the multipliers of the elimination of row i of A, by step. */
  private final Matrix lower;

  /** The row of A that is the pivot at each step. */
  private final int[] order;

  private final int[] swaps;
  private final double[] weights;

  public Lu(int size) {
    this.size = size;
    upper = new Matrix(size, size);
    lower = new Matrix(size, size);
    order = new int[size];
    swaps = new int[size];
    weights = new double[size];
  }

  /** Factors a copy of the matrix; false if it is singular or not finite. */
  public boolean factor(Matrix matrix) {
    upper.set(matrix);
    lower.clear();
    for (int i = 0; i < size; i++) {
      order[i] = i;
      weights[i] = 1 / upper.largestInRow(i);
    }
    double[] entries = upper.data;
    int step = upper.rowStep;
    for (int k = 0; k < size; k++) {
      int best = k;
      double largest = 0;
      for (int i = k; i < size; i++) {
        double candidate = Math.abs(entries[order[i] * step + k]) * weights[order[i]];
        if (candidate > largest) {
          largest = candidate;
          best = i;
        }
      }
      int row = order[best];
      order[best] = order[k];
      order[k] = row;
      swaps[k] = best;
      double pivot = entries[row * step + k];
      if (!(largest > 0 && Math.abs(pivot) > SINGULAR * cancelled(row, k))) {
        return false;
      }
      double inverse = 1 / pivot;
      for (int i = k + 1; i < size; i++) {
        int other = order[i];
        double entry = entries[other * step + k];
        if (entry != 0) {
          lower.data[other * step + k] = entry * inverse;
          int from = k / Matrix.PADDING * Matrix.PADDING;
          Kernels.BEST.add(
              entries,
              other * step + from,
              -entry * inverse,
              entries,
              row * step + from,
              size - from);
        }
      }
    }
    return true;
  }

  private double cancelled(int row, int column) {
    double sum = 0;
    for (int j = 0; j < column; j++) {
      double multiplier = lower.data[row * lower.rowStep + j];
      if (multiplier != 0) {
        sum += Math.abs(multiplier * upper.get(order[j], column));
      }
    }
    return sum;
  }

  /** Overwrites B with the solution of A X = B. */
  public void solve(Matrix b) {
    b.requireWhole();
    for (int k = 0; k < size; k++) {
      if (swaps[k] != k) {
        b.swapRows(k, swaps[k]);
      }
    }
    for (int i = 1; i < size; i++) {
      substitute(b, i, 1, lower, 0, i);
    }
    for (int i = size - 1; i >= 0; i--) {
      substitute(b, i, 1 / upper.get(order[i], i), upper, i + 1, size);
    }
  }

  /** Subtracts from one row of b its other rows, weighted by the nonzero stretch of a factor. */
  private void substitute(Matrix b, int row, double scale, Matrix factor, int from, int to) {
    double[] entries = factor.data;
    int at = factor.index(order[row], 0);
    int first = from;
    int end = to;
    while (first < end && entries[at + first] == 0) {
      first++;
    }
    while (first < end && entries[at + end - 1] == 0) {
      end--;
    }
    if (first < end || scale != 1) {
      Kernels.BEST.combine(b, row, scale, -1, entries, at + first, 1, b, first, end - first);
    }
  }

  /** Overwrites B with the solution of A' X = B. */
  public void solveTransposed(Matrix b) {
    b.requireWhole();
    for (int i = 0; i < size; i++) {
      Kernels.BEST.combine(b, i, 1 / upper.get(order[i], i), 0, weights, 0, 0, b, 0, 0);
      spread(b, i, upper, i + 1, size);
    }
    for (int i = size - 1; i > 0; i--) {
      spread(b, i, lower, 0, i);
    }
    for (int k = size - 1; k >= 0; k--) {
      if (swaps[k] != k) {
        b.swapRows(k, swaps[k]);
      }
    }
  }

  private void spread(Matrix b, int row, Matrix factor, int from, int to) {
    for (int j = from; j < to; j++) {
      double entry = factor.get(order[row], j);
      if (entry != 0) {
        b.addRow(j, -entry, b, row);
      }
    }
  }

  /** The log of the determinant's absolute value. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += Math.log(Math.abs(upper.get(order[i], i)));
    }
    return sum;
  }
}
