package org.wedgekit.statespace;

import org.wedgekit.linalg.Matrix;
import org.wedgekit.solution.Scales;

/**
 * The volume that some vectors span apart from others, where the units of their entries may differ
 * by more than a number has digits. Elimination, in which whatever cancels becomes exactly zero,
 * first makes the vectors clearly independent. Gram-Schmidt then measures them. One thread's.
 */
final class Volume {
  /**
   * In rows, the combinations of the given vectors to be measured, which the caller fills. They are
   * overwritten with those that make up {@link #orthonormal}.
   */
  final Matrix combinations;

  /** In rows; zero where one of the vectors that do not count depends on those before it. */
  final Matrix orthonormal;

  /** Each entry of the vectors as it would be if nothing had cancelled. */
  private final Matrix bounds;

  Volume(int count, int length) {
    combinations = new Matrix(count, count);
    orthonormal = new Matrix(count, length);
    bounds = new Matrix(count, length);
  }

  /** The log of the volume of the combinations after the first few; NaN if it is zero. */
  double logarithm(Matrix vectors, int uncounted) {
    int count = combinations.rows();
    orthonormal.product(combinations, vectors);
    bounds.clear();
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < count; j++) {
        addBounds(k, combinations.get(k, j), vectors, j);
      }
    }
    for (int k = 0; k < count; k++) {
      int pivot = cleanAndChoose(k);
      for (int later = k + 1; later < count && pivot >= 0; later++) {
        double factor =
            isClean(later, pivot) ? orthonormal.get(later, pivot) / orthonormal.get(k, pivot) : 0;
        subtract(later, factor, k);
        addBounds(later, factor, orthonormal, k);
      }
    }
    double total = 0;
    for (int k = 0; k < count; k++) {
      for (int earlier = 0; earlier < k; earlier++) {
        subtract(k, orthonormal.dot(k, orthonormal, earlier), earlier);
      }
      double length = Math.sqrt(orthonormal.dot(k, orthonormal, k));
      total += k < uncounted ? 0 : length > 0 ? Math.log(length) : Double.NaN;
      scale(orthonormal, k, length > 0 ? 1 / length : 0);
      scale(combinations, k, length > 0 ? 1 / length : 0);
    }
    return total;
  }

  private static void scale(Matrix matrix, int row, double factor) {
    for (int j = 0; j < matrix.columns(); j++) {
      matrix.set(row, j, factor * matrix.get(row, j));
    }
  }

  private void subtract(int row, double factor, int other) {
    orthonormal.addRow(row, -factor, orthonormal, other);
    combinations.addRow(row, -factor, combinations, other);
  }

  private void addBounds(int row, double factor, Matrix source, int sourceRow) {
    for (int y = 0; y < bounds.columns() && factor != 0; y++) {
      bounds.add(row, y, Math.abs(factor * source.get(sourceRow, y)));
    }
  }

  private boolean isClean(int row, int entry) {
    return Math.abs(orthonormal.get(row, entry)) > Scales.NEGLIGIBLE * bounds.get(row, entry);
  }

  /** Clears a vector of rounding error, and returns its largest entry; -1 if none is left. */
  private int cleanAndChoose(int row) {
    int best = -1;
    for (int y = 0; y < bounds.columns(); y++) {
      if (!isClean(row, y)) {
        orthonormal.set(row, y, 0);
      } else if (best < 0
          || Math.abs(orthonormal.get(row, y)) > Math.abs(orthonormal.get(row, best))) {
        best = y;
      }
    }
    return best;
  }
}
