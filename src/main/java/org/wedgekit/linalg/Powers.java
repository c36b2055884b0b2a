package org.wedgekit.linalg;

/** The powers A, A^2, A^4, ... of a square matrix, and what they prove about its roots. */
public final class Powers {
  /** The power 2^30 proves a root inside down to about 1e-8 from the circle. */
  private static final int SQUARINGS = 30;

  /** After more squarings, rounding can make a repeated unit root look explosive. */
  private static final int TRUSTED = 12;

  private Matrix current;
  private Matrix previous;

  /** Where the roots lie. */
  public enum Radius {
    /** Every root is inside the circle. */
    INSIDE,
    /** Some root is outside it. */
    OUTSIDE,
    /** A root is too close to it to tell. */
    UNDECIDED
  }

  public Powers(int size) {
    current = new Matrix(size, size);
    previous = new Matrix(size, size);
  }

  /** Starts again from a copy of the matrix. */
  public void reset(Matrix matrix) {
    current.set(matrix);
  }

  public Matrix current() {
    return current;
  }

  /** The power before the last squaring. */
  public Matrix previous() {
    return previous;
  }

  public void square() {
    Matrix next = previous;
    next.product(current, current);
    previous = current;
    current = next;
  }

  /**
   * Compares the roots with a circle. A power with a norm under 1 proves them inside, and one with
   * a trace over the size proves one outside.
   */
  public Radius compare(Matrix matrix, double radius) {
    int size = matrix.rows();
    reset(matrix);
    current.scale(1 / radius);
    for (int k = 0; k <= SQUARINGS; k++) {
      if (current.isBelow(0.5 / size)) {
        return Radius.INSIDE;
      }
      double trace = Math.abs(current.trace());
      if (trace > 2 * size) {
        return Double.isFinite(trace) && k <= TRUSTED ? Radius.OUTSIDE : Radius.UNDECIDED;
      }
      square();
    }
    return Radius.UNDECIDED;
  }
}
