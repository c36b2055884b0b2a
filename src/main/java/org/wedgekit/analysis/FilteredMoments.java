package org.wedgekit.analysis;

import static org.wedgekit.analysis.Propagation.copy;
import static org.wedgekit.analysis.Propagation.times;

import java.util.function.DoubleUnaryOperator;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;

/**
 * Moments of filtered variables: the mean, over Dynare's grid of frequencies w, of the squared gain
 * times the spectrum. With z = exp(iw) the response of the variables to the shocks is
 *
 * <pre>
 * impact + stateImpact inverse(z I - transition) loading
 * </pre>
 */
final class FilteredMoments implements SecondMoments {
  private static final int GRID = 512;

  private final double[][] parts;
  private final Matrix covariance;

  /** The weighted spectrum by frequency and variable. */
  private final double[][] spectrum;

  FilteredMoments(Propagation system, DoubleUnaryOperator gain) {
    int count = system.variables().size();
    parts = new double[system.shocks().size()][count];
    covariance = new Matrix(count, count);
    spectrum = new double[GRID / 2 + 1][count];
    Lu lu = new Lu(system.transition().rows());
    Matrix squared = times(system.transition(), system.transition());
    Matrix advanced = times(system.stateImpact(), system.transition());
    for (int k = 1; k <= GRID / 2; k++) {
      double frequency = frequency(k);
      double weight = Math.pow(gain.applyAsDouble(frequency), 2) * (k == GRID / 2 ? 1 : 2) / GRID;
      if (weight == 0) {
        continue;
      }
      // inverse(z I - A) is (conj(z) I - A) inverse(I - 2 cos(w) A + A A), whose last factor is
      // real.
      Matrix modulus = copy(squared);
      modulus.add(-2 * Math.cos(frequency), system.transition());
      modulus.addToDiagonal(1);
      if (!lu.factor(modulus)) {
        throw new NoAnswerException(
            "the filter leaves a seasonal unit root, so there are no filtered variances");
      }
      Matrix real = copy(advanced.t());
      real.scale(-1);
      real.add(Math.cos(frequency), system.stateImpact().t());
      lu.solveTransposed(real);
      real = times(real.t(), system.loading());
      real.add(1, system.impact());
      accumulate(k, weight, real);
      Matrix imaginary = copy(system.stateImpact().t());
      lu.solveTransposed(imaginary);
      accumulate(
          k, weight * Math.pow(Math.sin(frequency), 2), times(imaginary.t(), system.loading()));
    }
  }

  private static double frequency(int k) {
    return 2 * Math.PI * k / GRID;
  }

  private void accumulate(int k, double weight, Matrix response) {
    covariance.addProduct(weight, response.t(), response);
    for (int shock = 0; shock < parts.length; shock++) {
      for (int i = 0; i < parts[shock].length; i++) {
        double power = weight * response.get(shock, i) * response.get(shock, i);
        parts[shock][i] += power;
        spectrum[k][i] += power;
      }
    }
  }

  @Override
  public double[][] parts() {
    return parts;
  }

  @Override
  public Matrix covariance() {
    return covariance;
  }

  @Override
  public double[][] autocovariances(int lags) {
    double[][] result = new double[lags][covariance.rows()];
    for (int lag = 1; lag <= lags; lag++) {
      for (int k = 0; k < spectrum.length; k++) {
        double cosine = Math.cos(lag * frequency(k));
        for (int i = 0; i < spectrum[k].length; i++) {
          result[lag - 1][i] += cosine * spectrum[k][i];
        }
      }
    }
    return result;
  }
}
