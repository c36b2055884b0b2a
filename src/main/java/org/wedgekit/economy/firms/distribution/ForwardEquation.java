package org.wedgekit.economy.firms.distribution;

/**
 * The law of motion of net worth over x = log z, between reflecting barriers:
 *
 * <pre>
 * W' = growth(x) W + reversion ∂x(x W) + (sigma² / 2) ∂xx W,   on the grid   H W' = M W
 * </pre>
 *
 * <p>H is the diagonal of the nodes' masses and M is tridiagonal. The flows between nodes are those
 * of Scharfetter and Gummel (1969): they conserve mass, keep W positive and are of second order.
 */
public final class ForwardEquation {
  private final Grid grid;

  /** The flow from node j to j + 1 is up[j] W[j] - down[j] W[j + 1]. */
  private final double[] up;

  private final double[] down;

  public ForwardEquation(Grid grid, double reversion, double sigma) {
    this.grid = grid;
    up = new double[grid.size()];
    down = new double[grid.size()];
    double diffusion = sigma * sigma / 2;
    for (int j = 0; j + 1 < grid.size(); j++) {
      double width = grid.node(j + 1) - grid.node(j);
      double peclet = -reversion * (grid.node(j) + width / 2) * width / diffusion;
      up[j] = diffusion / width * bernoulli(-peclet);
      down[j] = diffusion / width * bernoulli(peclet);
    }
  }

  private static double bernoulli(double x) {
    return x == 0 ? 1 : x / Math.expm1(x);
  }

  public Grid grid() {
    return grid;
  }

  /** M W. */
  public double[] change(Growth growth, double[] density) {
    return change(diagonal(growth), density);
  }

  /** The part of M that growth gives. */
  double[] diagonal(Growth growth) {
    double[] diagonal = new double[grid.size()];
    for (int j = 0; j < diagonal.length; j++) {
      diagonal[j] = growth.common() * grid.mass(j);
    }
    growth.cut().addProfitWeights(growth.slope(), diagonal);
    return diagonal;
  }

  double[] change(double[] diagonal, double[] density) {
    int last = density.length - 1;
    double[] change = new double[density.length];
    double inflow = 0;
    for (int j = 0; j <= last; j++) {
      double outflow = j == last ? 0 : up[j] * density[j] - down[j] * density[j + 1];
      change[j] = inflow - outflow + diagonal[j] * density[j];
      inflow = outflow;
    }
    return change;
  }

  /** Solves (shift H - M) x = b, overwriting b. */
  void solve(double shift, double[] diagonal, double[] b) {
    eliminate(shift, diagonal, up, down, b);
  }

  /** Solves (shift H - M)ᵀ x = b, overwriting b. */
  public void solveTransposed(double shift, Growth growth, double[] b) {
    eliminate(shift, diagonal(growth), down, up, b);
  }

  /**
   * Whether net worth dies out: the leading root is negative just when all pivots of -M are not.
   */
  boolean shrinks(Growth growth) {
    return eliminate(0, diagonal(growth), up, down, new double[grid.size()]);
  }

  /** Thomas's algorithm. It tells whether all pivots were positive. */
  private boolean eliminate(
      double shift, double[] diagonal, double[] below, double[] above, double[] b) {
    int size = b.length;
    double[] inverses = new double[size];
    boolean positive = true;
    // A pivot is kept as its excess over the upward flow, which avoids cancellation on fine grids.
    double carried = 0;
    for (int j = 0; j < size; j++) {
      double excess = shift * grid.mass(j) - diagonal[j] + carried;
      double pivot = excess + up[j];
      positive &= pivot > 0;
      inverses[j] = 1 / pivot;
      carried = down[j] * excess * inverses[j];
      if (j > 0) {
        b[j] += below[j - 1] * inverses[j - 1] * b[j - 1];
      }
    }
    b[size - 1] *= inverses[size - 1];
    for (int j = size - 2; j >= 0; j--) {
      b[j] = (b[j] + above[j] * b[j + 1]) * inverses[j];
    }
    return positive;
  }
}
