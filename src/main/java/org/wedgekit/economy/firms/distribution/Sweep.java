package org.wedgekit.economy.firms.distribution;

import java.util.Arrays;
import java.util.List;

/**
 * The path of the distribution under a path of growth rates, one tridiagonal solve a date:
 *
 * <pre>
 * H (W(t) - W(t-1)) = step(t) [implicitness M(t) W(t) + (1 - implicitness) M(t-1) W(t-1)]
 * </pre>
 *
 * <p>W is stored as its shape and the growth of its total, so that it cannot overflow.
 *
 * @param shapes by date and then node, each with integral one
 * @param factors total net worth at each date over that at the date before
 */
public record Sweep(List<Growth> growth, double[][] shapes, double[] factors) {

  /**
   * Starts from a stationary distribution.
   *
   * @param steps the time that leads up to each date; a first step of zero leaves W as it is
   * @param implicitness 1/2 for the trapezoid rule and 1 for backward Euler
   */
  public static Sweep forward(
      Stationary start, List<Growth> growth, double[] steps, double implicitness) {
    ForwardEquation law = start.law();
    double[][] shapes = new double[steps.length][];
    double[] factors = new double[steps.length];
    double[] shape = start.shape();
    double[] diagonal = law.diagonal(start.growth());
    for (int t = 0; t < steps.length; t++) {
      double[] mixed = diagonal;
      diagonal = law.diagonal(growth.get(t));
      factors[t] = 1;
      if (steps[t] > 0) {
        for (int j = 0; j < mixed.length; j++) {
          mixed[j] += implicitness * (diagonal[j] - mixed[j]);
        }
        // Solving for the change in W, and not for W, keeps rounding in proportion to it.
        double[] next = law.change(mixed, shape);
        law.solve(1 / (implicitness * steps[t]), diagonal, next);
        factors[t] = 1 + law.grid().total(next) / implicitness;
        double kept = 1 / factors[t];
        double added = kept / implicitness;
        for (int j = 0; j < next.length; j++) {
          next[j] = kept * shape[j] + added * next[j];
        }
        shape = next;
      }
      shapes[t] = shape;
    }
    return new Sweep(growth, shapes, factors);
  }

  public Cut cut(int date) {
    return growth.get(date).cut();
  }

  /** Total net worth at each date, relative to the start. */
  public double[] totals() {
    double[] totals = factors.clone();
    Arrays.parallelPrefix(totals, (before, factor) -> before * factor);
    return totals;
  }
}
