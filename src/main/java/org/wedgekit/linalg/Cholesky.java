package org.wedgekit.linalg;

/** The factor U of F = U'U, applied to the columns that stand beside F. */
public final class Cholesky {
  /** A pivot below this share of its diagonal entry is rounding error. */
  private static final double SINGULAR = 1e-12;

  /** One log serves for many factors, while their product stays within this and its inverse. */
  private static final double RANGE = 1e120;

  private Cholesky() {}

  /**
   * Overwrites the rows [F B], where F is square, with [U, inverse(U') B]; what stands below U's
   * diagonal means nothing.
   *
   * @param floors for each row, the pivot must exceed this
   * @return the first row whose pivot is too small, or -1 if F is positive definite
   */
  public static int eliminate(Matrix rows, double[] floors) {
    rows.requireWhole();
    double[] entries = rows.data;
    int step = rows.rowStep;
    for (int i = 0; i < rows.rows; i++) {
      int column = rows.offset + i;
      double diagonal = entries[column + i * step];
      double pivot = diagonal;
      for (int j = 0, p = column; j < i; j++, p += step) {
        pivot = Math.fma(-entries[p], entries[p], pivot);
      }
      if (!(pivot > SINGULAR * diagonal && pivot > floors[i] && pivot < Double.MAX_VALUE)) {
        return i;
      }
      Kernels.BEST.combine(rows, i, 1 / Math.sqrt(pivot), -1, entries, column, step, rows, 0, i);
    }
    return -1;
  }

  /** A new R with R'R equal to a covariance that may be singular, by pivoting on the diagonal. */
  public static Matrix semidefinite(Matrix covariance) {
    int size = covariance.rows;
    Matrix rest = new Matrix(size, size);
    Matrix root = new Matrix(size, size);
    rest.set(covariance);
    for (int k = 0; k < size; k++) {
      int best = -1;
      double largest = SINGULAR;
      for (int i = 0; i < size; i++) {
        if (covariance.get(i, i) > 0 && rest.get(i, i) > largest * covariance.get(i, i)) {
          largest = rest.get(i, i) / covariance.get(i, i);
          best = i;
        }
      }
      if (best < 0) {
        break;
      }
      Matrix row = root.rows(k, 1);
      row.addRow(0, 1 / Math.sqrt(rest.get(best, best)), rest, best);
      rest.addProduct(-1, row.t(), row);
    }
    return root;
  }

  /** The log of U's determinant, from eliminated rows. */
  public static double logDeterminant(Matrix rows) {
    double sum = 0;
    double product = 1;
    for (int i = 0; i < rows.rows; i++) {
      product *= rows.get(i, i);
      if (product < 1 / RANGE || product > RANGE) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return sum + Math.log(product);
  }

  /** Writes the lower triangular inverse(U'), from eliminated rows. */
  public static void whitener(Matrix rows, Matrix result) {
    result.setIdentity();
    for (int i = 0; i < rows.rows; i++) {
      double scale = 1 / rows.get(i, i);
      Kernels.BEST.combine(
          result, i, scale, -1, rows.data, rows.offset + i, rows.rowStep, result, 0, i);
    }
  }
}
