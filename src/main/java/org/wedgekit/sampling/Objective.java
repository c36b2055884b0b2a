package org.wedgekit.sampling;

/** A function to maximise. It is negative infinity where it has no value. */
@FunctionalInterface
public interface Objective {
  double NOWHERE = Double.NEGATIVE_INFINITY;

  /** The value; also overwrites {@code gradient}. */
  double at(double[] point, double[] gradient);

  /** The value alone. Override it where that is cheaper. */
  default double at(double[] point) {
    return at(point, new double[point.length]);
  }
}
