package org.wedgekit.linalg;

/** Tells whether a symmetric matrix is positive semidefinite, up to rounding. Reusable. */
public final class CovarianceCheck {
  /** The variances are raised by this share, so that a singular covariance passes. */
  private static final double SLACK = 1e-9;

  private final Matrix copy;
  private final double[] floors;

  public CovarianceCheck(int size) {
    copy = new Matrix(size, size);
    floors = new double[size];
  }

  public boolean accepts(Matrix covariance) {
    copy.set(covariance);
    for (int i = 0; i < floors.length; i++) {
      double variance = copy.get(i, i);
      if (variance == 0 && copy.largestInRow(i) != 0) {
        return false;
      }
      copy.set(i, i, variance == 0 ? 1 : variance * (1 + SLACK));
    }
    return Cholesky.eliminate(copy, floors) < 0;
  }
}
