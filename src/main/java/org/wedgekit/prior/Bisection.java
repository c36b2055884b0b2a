package org.wedgekit.prior;

import java.util.function.DoubleUnaryOperator;

/** Roots of increasing functions to the last bit, whatever their order of magnitude. */
final class Bisection {
  private Bisection() {}

  /** The root between 1e-300 and 1e15. */
  static double positiveRoot(DoubleUnaryOperator increasing) {
    return root(increasing, 1e-300, 1e15);
  }

  /** The root between positive bounds, by halving the count of doubles between them. */
  static double root(DoubleUnaryOperator increasing, double lower, double upper) {
    long below = Double.doubleToLongBits(lower);
    long above = Double.doubleToLongBits(upper);
    while (above - below > 1) {
      long middle = below + (above - below) / 2;
      if (increasing.applyAsDouble(Double.longBitsToDouble(middle)) < 0) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return Double.longBitsToDouble(above);
  }
}
