package org.wedgekit.economy.firms.ramsey;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.transition.DampedNewton;
import org.wedgekit.transition.NonlinearSystem;

/**
 * Follows the solution of a family of problems from share 0 to share 1 without leaving its branch.
 * The planner's conditions have other solutions, with a burst or a collapse of output and low
 * welfare, and a long Newton step can land on one. So each stage starts on the line through the
 * last two solutions, and counts only if output moves little.
 *
 * @param width the unknowns of one date
 * @param output the place of log output among them
 */
record Branch(int width, int output) {
  private static final DampedNewton NEWTON = new DampedNewton(1e-9, 40);

  /** The change in log output that a stage aims at. Three times as much is refused. */
  private static final double PACE = 0.04;

  private static final double FIRST_STRIDE = 0.02;
  private static final double SHORTEST_STRIDE = 1e-3;
  private static final double FASTEST_GROWTH = 4;

  /**
   * The solution at share 1.
   *
   * @param start the solution at share 0
   * @throws NoAnswerException where the branch ends
   */
  double[] follow(DoubleFunction<NonlinearSystem> problems, double[] start) {
    double[] path = start.clone();
    double[] slope = new double[path.length];
    double reached = 0;
    double stride = FIRST_STRIDE;
    while (reached < 1) {
      double share = Math.min(1, reached + stride);
      double length = share - reached;
      double[] guess = Vectors.plus(path, length, slope);
      try {
        double[] next = NEWTON.solve(problems.apply(share), guess).path();
        stride = length * Math.min(FASTEST_GROWTH, PACE / outputChange(path, next));
        Arrays.setAll(slope, n -> (next[n] - path[n]) / length);
        System.arraycopy(next, 0, path, 0, path.length);
        reached = share;
      } catch (NoAnswerException e) {
        stride = length / 2;
        if (stride < SHORTEST_STRIDE) {
          throw new NoAnswerException(
              String.format(
                      Locale.ROOT,
                      "the plans end %.1f%% of the way from the steady state. Beyond that, %s Try fewer",
                      100 * reached,
                      e.getMessage())
                  + " --steps-per-year.");
        }
      }
    }
    return path;
  }

  private double outputChange(double[] before, double[] after) {
    double largest = 0;
    for (int n = output; n < before.length; n += width) {
      double change = Math.abs(after[n] - before[n]);
      if (change > 3 * PACE) {
        throw new NoAnswerException(
            String.format(
                Locale.ROOT,
                "the planner's conditions make log output jump by %.2g in period %d.",
                change,
                n / width));
      }
      largest = Math.max(largest, change);
    }
    return largest;
  }
}
