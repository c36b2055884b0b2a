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
 * @param shapes by date, each with integral one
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
    for (int t = 0; t < steps.length; t++) {
      factors[t] = 1;
      if (steps[t] > 0) {
        double[] next = law.change(growth.get(t), shape);
        if (implicitness < 1) {
          double[] before = law.change(t == 0 ? start.growth() : growth.get(t - 1), shape);
          double weight = (1 - implicitness) / implicitness;
          for (int j = 0; j < next.length; j++) {
            next[j] += weight * before[j];
          }
        }
        law.solve(1 / (implicitness * steps[t]), growth.get(t), next);
        factors[t] = law.grid().total(shape) + law.grid().total(next);
        double scale = 1 / factors[t];
        for (int j = 0; j < next.length; j++) {
          next[j] = (shape[j] + next[j]) * scale;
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
