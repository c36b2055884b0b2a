package org.wedgekit.transition;

/** Equations F(x) = 0, as many as unknowns, in an order of their own. Often x is a whole path. */
public interface NonlinearSystem {
  /** Writes F at the path. A path outside the equations' domain gives NaN in some row. */
  void residuals(double[] path, double[] residuals);

  /**
   * Writes the solution of F'(path) step = residuals, using whatever structure F' has. The last
   * call of {@link #residuals} was at the same path, so its workings may be reused. Neither input
   * may be changed.
   *
   * @return false if F' is singular
   */
  boolean solve(double[] path, double[] residuals, double[] step);

  /** The equation and date of a row, such as "the Euler equation in period 12". */
  String describe(int row);

  /** The positive size against which a row's residual is judged. {@link #solve} may revise it. */
  default double scale(int row) {
    return 1;
  }
}
