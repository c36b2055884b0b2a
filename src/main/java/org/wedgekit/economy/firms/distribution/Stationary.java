package org.wedgekit.economy.firms.distribution;

import java.util.Arrays;
import org.wedgekit.linalg.Bisection;

/**
 * The distribution of net worth that neither grows nor shrinks.
 *
 * @param shape its density over log z, by node, with integral one
 */
public record Stationary(ForwardEquation law, Growth growth, double[] shape) {
  /** How far below the lowest log productivity the cutoff is sought. */
  private static final double DEPTH = 40;

  /** Inverse iteration this near the root of zero needs only a few passes. */
  private static final double SHIFT = 1e-9;

  private static final int INVERSE_ITERATIONS = 4;

  /**
   * Finds by bisection the cutoff at which the law's leading root is zero.
   *
   * @param common the growth of inactive firms, which must be negative
   * @param leveredRent the slope of growth times the cutoff, which must be positive
   */
  public static Stationary of(ForwardEquation law, double common, double leveredRent) {
    Grid grid = law.grid();
    double logCutoff =
        Bisection.edge(
            log -> law.shrinks(growth(grid, log, common, leveredRent)),
            grid.node(grid.size() - 1),
            grid.node(0) - DEPTH,
            log -> 4 * Math.ulp(Math.max(1, Math.abs(log))));
    Growth growth = growth(grid, logCutoff, common, leveredRent);
    double[] shape = new double[grid.size()];
    Arrays.fill(shape, 1);
    for (int pass = 0; pass < INVERSE_ITERATIONS; pass++) {
      Arrays.setAll(shape, j -> grid.mass(j) * shape[j]);
      law.solve(SHIFT, law.diagonal(growth), shape);
      double total = grid.total(shape);
      Arrays.setAll(shape, j -> shape[j] / total);
    }
    return new Stationary(law, growth, shape);
  }

  private static Growth growth(Grid grid, double logCutoff, double common, double leveredRent) {
    double cutoff = Math.exp(logCutoff);
    return new Growth(common, leveredRent / cutoff, grid.cut(cutoff));
  }

  public Grid grid() {
    return law.grid();
  }

  public Cut cut() {
    return growth.cut();
  }

  /** The growth rate of total net worth, which is zero but for rounding. */
  public double residual() {
    return Arrays.stream(law.change(growth, shape)).sum();
  }
}
