package org.wedgekit.sampling.chain;

import java.io.Serializable;
import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Density.Evaluation;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Spectrum;

/**
 * Learns a better metric from draws. In the coordinates that the present metric standardises, let A
 * be the covariance of the draws and B that of their gradients, each shrunk towards the identity.
 * The new covariance S solves {@code S B S = A}. For a normal density B is the inverse of the true
 * covariance and the sampling errors of A and B cancel, so few draws suffice. Without gradients S
 * is A.
 *
 * <p>The same match of draws and gradients is the basis of the adaptation in the sampler nutpie.
 */
public record MetricEstimate(Scatter positions, Scatter forces) implements Serializable {
  /** Gradients grow without limit at the edge of stability, so the longest are shortened. */
  private static final double LONGEST_FORCE = 10;

  private static final double LEAST_EIGENVALUE = 1e-12;

  /**
   * Running sums, changed in place: the count, the mean, and the products of deviations (size x
   * size), by the updates of Welford (1962).
   */
  public record Scatter(long[] count, double[] mean, double[][] products) implements Serializable {
    static Scatter empty(int size) {
      return new Scatter(new long[1], new double[size], new double[size][size]);
    }

    Scatter copy() {
      double[][] rows = Arrays.stream(products).map(double[]::clone).toArray(double[][]::new);
      return new Scatter(count.clone(), mean.clone(), rows);
    }

    void add(double[] values) {
      double share = 1.0 / ++count[0];
      double[] deviation = Vectors.plus(values, -1, mean);
      Vectors.addTo(mean, share, deviation);
      for (int i = 0; i < mean.length; i++) {
        Vectors.addTo(products[i], (1 - share) * deviation[i], deviation);
      }
    }

    SimpleMatrix covariance(double priorDraws) {
      SimpleMatrix identity = SimpleMatrix.identity(mean.length);
      return new SimpleMatrix(products).plus(priorDraws, identity).divide(count[0] + priorDraws);
    }
  }

  public static MetricEstimate empty(int size) {
    return new MetricEstimate(Scatter.empty(size), Scatter.empty(size));
  }

  MetricEstimate copy() {
    return new MetricEstimate(positions.copy(), forces.copy());
  }

  /** Counts a draw, in place. */
  public void add(Evaluation evaluation, Metric metric) {
    positions.add(metric.standardise(evaluation.position()));
    if (evaluation.gradient().length > 0) {
      double[] force = metric.force(evaluation.gradient());
      double excess = Vectors.dot(force, force) / (LONGEST_FORCE * (force.length + 2));
      forces.add(excess > 1 ? Vectors.times(1 / Math.sqrt(excess), force) : force);
    }
  }

  /** The better metric, in which the present one weighs as much as {@code priorDraws} draws. */
  public Metric improve(Metric metric, double priorDraws) {
    SimpleMatrix spread = positions.covariance(priorDraws);
    if (forces.count[0] == 0) {
      return Metric.ofRoot(metric.root().mult(power(Spectrum.of(spread), 0.5)));
    }
    Spectrum steepness = Spectrum.of(forces.covariance(priorDraws));
    SimpleMatrix half = power(steepness, 0.5);
    SimpleMatrix middle = power(Spectrum.of(half.mult(spread).mult(half)), 0.25);
    return Metric.ofRoot(metric.root().mult(power(steepness, -0.5)).mult(middle));
  }

  private static SimpleMatrix power(Spectrum spectrum, double exponent) {
    return spectrum.map(value -> Math.pow(Math.max(value, LEAST_EIGENVALUE), exponent));
  }
}
