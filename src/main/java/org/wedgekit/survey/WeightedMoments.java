package org.wedgekit.survey;

import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * A weighted variance and its standard error, in one pass and constant memory.
 *
 * <p>With d = x - m and W the sum of weights, the variance is v = sum(w d^2)/W. Its standard error
 * is that of a sample drawn with replacement, by linearisation: the square root of n/(n-1)
 * sum(z^2), where z = w (d^2 - v)/W. For the variance of x/m, which is v/m^2, z = w (d^2 - v - 2 v
 * d/m)/(W m^2).
 */
public final class WeightedMoments {
  /** Sums of w times the powers 0 to 2 of the distance from the centre. */
  private final double[] weighted = new double[3];

  /** Sums of w^2 times the powers 0 to 4. */
  private final double[] squareWeighted = new double[5];

  private double centre;
  private long count;

  /** An estimate and its standard error. */
  public record Estimate(double value, double standardError) {}

  /** Adds an observation with a positive weight. */
  public void add(double x, double weight) {
    centre = count == 0 ? x : centre;
    double term = weight;
    for (int power = 0; power < squareWeighted.length; power++) {
      if (power < weighted.length) {
        weighted[power] += term;
      }
      squareWeighted[power] += weight * term;
      term *= x - centre;
    }
    // Sums about a centre near the mean lose no digits when the mean is taken out.
    if (Long.bitCount(++count) == 1) {
      recentre();
    }
  }

  /** Adds the observations of another. */
  public void add(WeightedMoments other) {
    centre = count == 0 ? other.centre : centre;
    double[] more = shifted(other.weighted, centre - other.centre);
    double[] moreSquared = shifted(other.squareWeighted, centre - other.centre);
    Arrays.setAll(weighted, power -> weighted[power] + more[power]);
    Arrays.setAll(squareWeighted, power -> squareWeighted[power] + moreSquared[power]);
    count += other.count;
  }

  private void recentre() {
    double shift = mean() - centre;
    System.arraycopy(shifted(weighted, shift), 0, weighted, 0, weighted.length);
    System.arraycopy(shifted(squareWeighted, shift), 0, squareWeighted, 0, squareWeighted.length);
    centre += shift;
  }

  /** Sums of powers about a centre that is further on by a shift. */
  private static double[] shifted(double[] sums, double shift) {
    double[] moved = new double[sums.length];
    for (int power = 0; power < sums.length; power++) {
      for (int k = 0; k <= power; k++) {
        moved[power] +=
            CombinatoricsUtils.binomialCoefficientDouble(power, k)
                * Math.pow(-shift, power - k)
                * sums[k];
      }
    }
    return moved;
  }

  public long count() {
    return count;
  }

  public double mean() {
    return centre + weighted[1] / weighted[0];
  }

  /** The variance of x. */
  public Estimate variance() {
    return estimate(0, 1);
  }

  /** The variance of x over its mean. */
  public Estimate varianceOfShares() {
    return estimate(2 / mean(), mean() * mean());
  }

  private Estimate estimate(double slopePerVariance, double divisor) {
    double shift = weighted[1] / weighted[0];
    double v = Math.max(0, shifted(weighted, shift)[2] / weighted[0]);
    double[] q = shifted(squareWeighted, shift);
    double s = slopePerVariance * v;
    double squares = q[4] - 2 * s * q[3] + (s * s - 2 * v) * q[2] + 2 * s * v * q[1] + v * v * q[0];
    return new Estimate(
        v / divisor, Math.sqrt(Math.max(0, squares) * count / (count - 1)) / weighted[0] / divisor);
  }
}
