package org.wedgekit.linalg;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Searches by halving, for functions of which only the sign can be trusted. */
public final class Bisection {
  private Bisection() {}

  /** The root of an increasing function between 1e-300 and 1e15. */
  public static double positiveRoot(DoubleUnaryOperator increasing) {
    return root(increasing, 1e-300, 1e15);
  }

  /** The root between positive bounds, to the last bit, by halving the count of doubles between. */
  public static double root(DoubleUnaryOperator increasing, double lower, double upper) {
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

  /**
   * The point nearest the edge of a condition at which it was seen to hold.
   *
   * @param inside where it holds; it may lie on either side of {@code outside}, where it does not
   * @param precision the gap at which to stop, given the latest point inside
   */
  public static double edge(
      DoublePredicate holds, double inside, double outside, DoubleUnaryOperator precision) {
    double in = inside;
    double out = outside;
    while (Math.abs(out - in) > precision.applyAsDouble(in)) {
      double middle = (in + out) / 2;
      if (holds.test(middle)) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return in;
  }
}
