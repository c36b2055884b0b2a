package org.wedgekit.prior;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.wedgekit.linalg.Bisection;

/**
 * The law of z = g^power, where g is gamma with unit scale. A power of 1 gives the gamma, -1 the
 * ordinary inverse gamma and -1/2 that of type 1; a shape of 1 gives the Weibull.
 *
 * <pre>
 * log f(z) = (shape/power - 1) log z - z^(1/power) - log Gamma(shape) - log |power|
 * </pre>
 */
record PoweredGamma(double shape, double power, double logConstant) implements Shape {
  PoweredGamma(double shape, double power) {
    this(shape, power, -Gamma.logGamma(shape) - Math.log(Math.abs(power)));
  }

  private double gammaAt(double z) {
    return power == 1 ? z : power == -0.5 ? 1 / (z * z) : Math.pow(z, 1 / power);
  }

  @Override
  public double logDensity(double z) {
    return z > 0 && z < Double.POSITIVE_INFINITY
        ? logConstant + (shape / power - 1) * Math.log(z) - gammaAt(z)
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double slope(double z) {
    return ((shape - gammaAt(z)) / power - 1) / z;
  }

  @Override
  public double quantile(double probability) {
    if (probability == 0 || probability == 1) {
      return probability == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double tail = Math.min(probability, 1 - probability);
    boolean lowerTail = (probability <= 0.5) == (power > 0);
    DoubleUnaryOperator gap =
        g ->
            lowerTail
                ? Gamma.regularizedGammaP(shape, g) - tail
                : tail - Gamma.regularizedGammaQ(shape, g);
    return Math.pow(Bisection.root(gap, 1e-300, 2 * shape + 2000), power);
  }

  private double moment(int order) {
    double raised = shape + order * power;
    return raised > 0
        ? Math.exp(Gamma.logGamma(raised) - Gamma.logGamma(shape))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double mean() {
    return power == 1 ? shape : moment(1);
  }

  @Override
  public double variance() {
    if (power == 1) {
      return shape;
    }
    // Past this shape the moments cancel, and the first term of the expansion is more accurate.
    return shape > 1e5
        ? power * power * Math.pow(shape, 2 * power - 1)
        : moment(2) - mean() * mean();
  }

  @Override
  public double sample(UniformRandomProvider random) {
    return Math.pow(AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample(), power);
  }
}
