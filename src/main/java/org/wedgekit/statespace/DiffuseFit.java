package org.wedgekit.statespace;

import org.wedgekit.linalg.Matrix;
import org.wedgekit.solution.Scales;

/**
 * Integrates out the diffuse part of the first state. The standardised innovations are v + X d, for
 * d with an infinite variance; with S = X'X, the fit is d = -inverse(S) X'v. Directions about which
 * the data say nothing are left out.
 */
final class DiffuseFit {
  private static final int SWEEPS = 30;

  /** Information below this share of the most in any direction is rounding error. */
  private static final double RANK = 1e-13;

  /** The directions are scaled so that S is at most 1. This much of that counts as some. */
  private static final double LEAST_INFORMATION = 1e-7;

  private static final double CANCELLATION = 1e4;

  /** The cross products of [v X]. */
  final Matrix moments;

  /** Its first row is [1, d']; the others are [0, a square root of inverse(S)]. */
  final Matrix mixing;

  private final int size;
  private final Matrix rotated;
  private final Matrix vectors;
  private double cutoff;

  DiffuseFit(int size) {
    this.size = size;
    moments = new Matrix(size + 1, size + 1);
    mixing = new Matrix(size + 1, size + 1);
    rotated = new Matrix(size, size);
    vectors = new Matrix(size, size);
  }

  void add(Matrix innovations) {
    moments.addProduct(1, innovations.t(), innovations);
  }

  /** Fits d, and returns the residual sum of squares plus the log determinant of S. */
  double fit() {
    diagonalise();
    cutoff = RANK * Math.max(rotated.largest(), LEAST_INFORMATION);
    mixing.clear();
    mixing.set(0, 0, 1);
    double total = moments.get(0, 0);
    for (int k = 0; k < size; k++) {
      double information = rotated.get(k, k);
      if (information > cutoff) {
        double pull = 0;
        for (int j = 0; j < size; j++) {
          pull += vectors.get(k, j) * moments.get(0, j + 1);
        }
        total += Math.log(information) - pull * pull / information;
        for (int j = 0; j < size; j++) {
          mixing.add(0, j + 1, -vectors.get(k, j) * pull / information);
          mixing.set(k + 1, j + 1, vectors.get(k, j) / Math.sqrt(information));
        }
      }
    }
    return total;
  }

  /** The number of directions that the data determine. */
  int rank() {
    int rank = 0;
    for (int k = 0; k < size; k++) {
      rank += rotated.get(k, k) > cutoff ? 1 : 0;
    }
    return rank;
  }

  /**
   * Writes orthonormal combinations in rows, first those that the data leave open, and counts
   * those.
   */
  int sort(Matrix combinations) {
    int open = 0;
    for (int k = 0, last = size; k < size; k++) {
      boolean determined = rotated.get(k, k) > cutoff;
      int row = determined ? --last : open++;
      for (int j = 0; j < size; j++) {
        double entry = vectors.get(k, j);
        combinations.set(row, j, determined || Math.abs(entry) > Scales.NEGLIGIBLE ? entry : 0);
      }
    }
    return open;
  }

  /** Whether the fit's residual is the difference of far larger numbers. */
  boolean cancels(int observations) {
    return moments.get(0, 0) > CANCELLATION * (mixing.dot(0, moments, 0) + observations);
  }

  /** Whether the data so far determine this row's combination of the diffuse directions. */
  boolean determines(Matrix innovations, int row) {
    for (int k = 0; k < size; k++) {
      double exposure = 0;
      for (int j = 0; j < size; j++) {
        exposure += vectors.get(k, j) * innovations.get(row, j + 1);
      }
      if (!(rotated.get(k, k) > cutoff) && exposure * exposure > 1e3 * cutoff) {
        return false;
      }
    }
    return true;
  }

  /** Jacobi's rotations, which keep small eigenvalues accurate and allocate nothing. */
  private void diagonalise() {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rotated.set(i, j, moments.get(i + 1, j + 1));
      }
    }
    vectors.setIdentity();
    boolean changed = true;
    for (int sweep = 0; sweep < SWEEPS && changed; sweep++) {
      changed = false;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          double off = rotated.get(i, j);
          if (off * off > 1e-32 * Math.abs(rotated.get(i, i) * rotated.get(j, j))) {
            double angle = Math.atan(2 * off / (rotated.get(i, i) - rotated.get(j, j))) / 2;
            rotate(rotated, i, j, angle);
            rotate(rotated.t(), i, j, angle);
            rotate(vectors, i, j, angle);
            rotated.set(i, j, 0);
            rotated.set(j, i, 0);
            changed = true;
          }
        }
      }
    }
  }

  private static void rotate(Matrix matrix, int i, int j, double angle) {
    double cosine = Math.cos(angle);
    double sine = Math.sin(angle);
    for (int k = 0; k < matrix.columns(); k++) {
      double first = matrix.get(i, k);
      double second = matrix.get(j, k);
      matrix.set(i, k, cosine * first + sine * second);
      matrix.set(j, k, cosine * second - sine * first);
    }
  }
}
