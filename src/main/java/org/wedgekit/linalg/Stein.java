package org.wedgekit.linalg;

/**
 * Solves X = C + A X B by doubling the sum of A^k C B^k, as in Smith (1968), "Matrix equation XA +
 * BX = C". The product of the spectral radii of A and B must be under 1. Reusable.
 */
public final class Stein {
  /** 2^50 terms are enough for a product of radii up to about 1 - 1e-13. */
  private static final int DOUBLINGS = 50;

  /** The product of the two powers at which the rest of the sum is below rounding error. */
  private static final double NEGLIGIBLE = 1e-18;

  private final Powers left;
  private final Powers right;
  private final Matrix half;

  /** A solver for X of this shape. */
  public Stein(int rows, int columns) {
    left = new Powers(rows);
    right = new Powers(columns);
    half = new Matrix(rows, columns);
  }

  /** Overwrites C with X; false if the sum does not converge. */
  public boolean solve(Matrix a, Matrix c, Matrix b) {
    return solve(a, c, b, 1);
  }

  /**
   * The same where the units of rows or of columns differ, by a factor of at most {@code spread}.
   */
  public boolean solve(Matrix a, Matrix c, Matrix b, double spread) {
    double negligible = NEGLIGIBLE / (spread * spread);
    left.reset(a);
    right.reset(b);
    for (int k = 0; k < DOUBLINGS; k++) {
      half.product(c, right.current());
      c.addProduct(1, left.current(), half);
      left.square();
      right.square();
      if (vanishes(left.current(), right.current(), negligible)
          || vanishes(right.current(), left.current(), negligible)) {
        return c.isBelow(Double.POSITIVE_INFINITY);
      }
    }
    return false;
  }

  private static boolean vanishes(Matrix small, Matrix other, double negligible) {
    return small.isBelow(Math.sqrt(negligible)) && small.largest() * other.largest() < negligible;
  }
}
