package org.wedgekit.prior;

import org.apache.commons.rng.UniformRandomProvider;

/** The law of origin + scale z, where z has a standard shape. */
record ScaledPrior(Shape shape, double origin, double scale, double logScale, String row)
    implements Prior {
  ScaledPrior(Shape shape, double origin, double scale, String row) {
    this(shape, origin, scale, Math.log(scale), row);
  }

  @Override
  public double logDensity(double x) {
    return shape.logDensity((x - origin) / scale) - logScale;
  }

  @Override
  public double logDensitySlope(double x) {
    return shape.slope((x - origin) / scale) / scale;
  }

  @Override
  public double quantile(double probability) {
    return origin + scale * shape.quantile(probability);
  }

  @Override
  public double mean() {
    return origin + scale * shape.mean();
  }

  @Override
  public double standardDeviation() {
    return scale * Math.sqrt(shape.variance());
  }

  @Override
  public double sample(UniformRandomProvider random) {
    return origin + scale * shape.sample(random);
  }
}
