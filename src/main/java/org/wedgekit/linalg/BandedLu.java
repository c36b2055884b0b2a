package org.wedgekit.linalg;

/**
 * A square band matrix and its LU factors with partial pivoting. Fill it with {@link #add}, call
 * {@link #factor} once, then {@link #solve}. Time and memory are linear in the size. See Golub and
 * Van Loan (2013), "Matrix Computations", section 4.3.
 */
public final class BandedLu {
  private final int size;
  private final int reach;
  private final int width;

  /** Size x width, by rows. Pivoting can double the reach above the diagonal. */
  private final double[] entries;

  private final int[] pivots;

  /** For each row, its last column that may not be zero. */
  private final int[] ends;

  /** A zero matrix whose entries may lie up to {@code reach} places from the diagonal. */
  public BandedLu(int size, int reach) {
    this.size = size;
    this.reach = reach;
    this.width = 3 * reach + 1;
    this.entries = new double[Math.multiplyExact(size, width)];
    this.pivots = new int[size];
    this.ends = new int[size];
  }

  public void add(int row, int column, double value) {
    if (Math.abs(row - column) > reach) {
      throw new IllegalArgumentException(row + ", " + column + " is outside the band");
    }
    entries[origin(row) + column] += value;
    ends[row] = Math.max(ends[row], column);
  }

  /** Replaces the matrix by its factors, and tells whether it is regular and finite. */
  public boolean factor() {
    for (int k = 0; k < size; k++) {
      int last = Math.min(size - 1, k + reach);
      int best = k;
      for (int row = k + 1; row <= last; row++) {
        if (Math.abs(entries[origin(row) + k]) > Math.abs(entries[origin(best) + k])) {
          best = row;
        }
      }
      pivots[k] = best;
      swapRows(k, best);
      int top = origin(k);
      double pivot = entries[top + k];
      if (pivot == 0 || !Double.isFinite(pivot)) {
        return false;
      }
      for (int row = k + 1; row <= last; row++) {
        int own = origin(row);
        if (entries[own + k] != 0) {
          double multiple = entries[own + k] / pivot;
          entries[own + k] = multiple;
          for (int column = k + 1; column <= ends[k]; column++) {
            entries[own + column] -= multiple * entries[top + column];
          }
          ends[row] = Math.max(ends[row], ends[k]);
        }
      }
    }
    return true;
  }

  /** The solution for one right-hand side, in a new array. */
  public double[] solve(double[] right) {
    double[] x = right.clone();
    for (int k = 0; k < size; k++) {
      double value = x[pivots[k]];
      x[pivots[k]] = x[k];
      x[k] = value;
      int last = Math.min(size - 1, k + reach);
      for (int row = k + 1; row <= last; row++) {
        x[row] -= entries[origin(row) + k] * value;
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      int own = origin(k);
      double sum = x[k];
      for (int column = k + 1; column <= ends[k]; column++) {
        sum -= entries[own + column] * x[column];
      }
      x[k] = sum / entries[own + k];
    }
    return x;
  }

  /** Where a row's column 0 would be stored. */
  private int origin(int row) {
    return row * width + reach - row;
  }

  private void swapRows(int top, int other) {
    int end = Math.max(ends[top], ends[other]);
    for (int column = top; column <= end && other != top; column++) {
      double kept = entries[origin(top) + column];
      entries[origin(top) + column] = entries[origin(other) + column];
      entries[origin(other) + column] = kept;
    }
    int kept = ends[top];
    ends[top] = ends[other];
    ends[other] = kept;
  }
}
