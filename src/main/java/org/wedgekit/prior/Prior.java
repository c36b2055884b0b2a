package org.wedgekit.prior;

import org.apache.commons.rng.UniformRandomProvider;

/** The prior of one parameter. Implementations are immutable and allocate nothing per call. */
public interface Prior {
  /** The normalised log density; negative infinity outside the support. */
  double logDensity(double x);

  /** The derivative of the log density, inside the support. */
  double logDensitySlope(double x);

  /** The value below which the given probability lies; the support's ends at 0 and 1. */
  double quantile(double probability);

  double mean();

  /** May be infinite. */
  double standardDeviation();

  double sample(UniformRandomProvider random);

  /** The shape and arguments as a row of {@code estimated_params} has them. */
  String row();
}
