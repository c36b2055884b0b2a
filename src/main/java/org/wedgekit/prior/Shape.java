package org.wedgekit.prior;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.wedgekit.linalg.Bisection;

/** A distribution in standard form, before {@link ScaledPrior} shifts and stretches it. */
interface Shape {
  /** Negative infinity outside the support. */
  double logDensity(double z);

  double slope(double z);

  double quantile(double probability);

  double mean();

  double variance();

  double sample(UniformRandomProvider random);

  /** The standard normal. */
  record Normal() implements Shape {
    private static final double LOG_CONSTANT = -Math.log(2 * Math.PI) / 2;

    @Override
    public double logDensity(double z) {
      return LOG_CONSTANT - z * z / 2;
    }

    @Override
    public double slope(double z) {
      return -z;
    }

    @Override
    public double quantile(double probability) {
      double tail = Math.min(probability, 1 - probability);
      double size =
          tail == 0
              ? Double.POSITIVE_INFINITY
              : tail > 1e-3
                  ? Erf.erfcInv(2 * tail)
                  : Bisection.root(x -> 2 * tail - Erf.erfc(x), 2, 30);
      return Math.copySign(size * Math.sqrt(2), probability - 0.5);
    }

    @Override
    public double mean() {
      return 0;
    }

    @Override
    public double variance() {
      return 1;
    }

    @Override
    public double sample(UniformRandomProvider random) {
      return ZigguratSampler.NormalizedGaussian.of(random).sample();
    }
  }

  /** The density proportional to z^(a-1) (1-z)^(b-1) on [0, 1]; uniform when a = b = 1. */
  record Beta(double a, double b, double logConstant) implements Shape {
    Beta(double a, double b) {
      this(a, b, -org.apache.commons.math3.special.Beta.logBeta(a, b));
    }

    private boolean isUniform() {
      return a == 1 && b == 1;
    }

    @Override
    public double logDensity(double z) {
      if (isUniform() && z >= 0 && z <= 1) {
        return 0;
      }
      return z > 0 && z < 1
          ? logConstant + (a - 1) * Math.log(z) + (b - 1) * Math.log(1 - z)
          : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double slope(double z) {
      return isUniform() ? 0 : (a - 1) / z - (b - 1) / (1 - z);
    }

    @Override
    public double quantile(double probability) {
      if (isUniform() || probability == 0 || probability == 1) {
        return probability;
      }
      return probability <= 0.5
          ? lowerTail(probability, a, b)
          : 1 - lowerTail(1 - probability, b, a);
    }

    private static double lowerTail(double probability, double a, double b) {
      return Bisection.root(
          z -> org.apache.commons.math3.special.Beta.regularizedBeta(z, a, b) - probability,
          1e-300,
          1);
    }

    @Override
    public double mean() {
      return a / (a + b);
    }

    @Override
    public double variance() {
      return mean() * (1 - mean()) / (a + b + 1);
    }

    @Override
    public double sample(UniformRandomProvider random) {
      return ChengBetaSampler.of(random, a, b).sample();
    }
  }
}
