package org.wedgekit.economy.calvo;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** The region of states on which policies are approximated, and its map to [−1, 1]ⁿ. */
record Box(double[] middle, double[] halfWidth) {
  private static final double MARGIN = 1.05;
  private static final double NARROWEST = 1e-4;

  /**
   * A box that holds the states of some points, and some years' standard deviations either side of
   * the steady state, with a margin.
   */
  static Box around(Dynamics dynamics, List<double[]> points, double deviations) {
    double[] middle = new double[dynamics.states()];
    double[] halfWidth = new double[dynamics.states()];
    for (int i = 0; i < middle.length; i++) {
      double low = dynamics.steadyState()[i] - deviations * dynamics.volatility()[i];
      double high = dynamics.steadyState()[i] + deviations * dynamics.volatility()[i];
      for (double[] point : points) {
        low = Math.min(low, point[i]);
        high = Math.max(high, point[i]);
      }
      middle[i] = (low + high) / 2;
      halfWidth[i] = Math.max(NARROWEST, MARGIN * (high - low) / 2);
    }
    return new Box(middle, halfWidth);
  }

  double[] toStates(double[] unit) {
    return MathArrays.ebeAdd(middle, MathArrays.ebeMultiply(halfWidth, unit));
  }

  double[] toUnit(double[] states) {
    return MathArrays.ebeDivide(MathArrays.ebeSubtract(states, middle), halfWidth);
  }
}
