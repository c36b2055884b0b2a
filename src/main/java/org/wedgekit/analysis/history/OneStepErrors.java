package org.wedgekit.analysis.history;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.data.Sample;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.statespace.Filtering;
import smile.stat.distribution.ChiSquareDistribution;
import smile.stat.distribution.GaussianDistribution;
import smile.stat.hypothesis.KSTest;
import smile.stat.hypothesis.TTest;

/**
 * One series against its prediction from earlier periods. If the model is right, the errors over
 * their predicted standard deviations are independent and standard normal.
 *
 * @param predicted not a number where there is no observation, or a trend's level is still unknown
 * @param deviation the predicted standard deviation of the error
 */
public record OneStepErrors(double[] data, double[] predicted, double[] deviation, Tests tests) {
  /**
   * Tests of the standardised errors, as p-values. They take the parameters as known, and are not
   * numbers for fewer than five errors.
   *
   * @param bias Student's test of a zero mean
   * @param variance the two-sided chi-square test of a unit variance
   * @param autocorrelation the test of Ljung and Box, on successive observations
   * @param normality the test of Kolmogorov and Smirnov against the standard normal
   */
  public record Tests(
      int count,
      double mean,
      double rootMeanSquare,
      int lags,
      double bias,
      double variance,
      double autocorrelation,
      double normality) {
    private static final int FEWEST = 5;
    private static final int MOST_LAGS = 8;

    static Tests of(double[] errors) {
      int count = errors.length;
      double mean = StatUtils.mean(errors);
      double squares = Vectors.dot(errors, errors);
      double size = Math.sqrt(squares / count);
      if (count < FEWEST || StatUtils.variance(errors) == 0) {
        return new Tests(count, mean, size, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
      }
      int lags = Math.min(MOST_LAGS, count / FEWEST);
      double below = new ChiSquareDistribution(count).cdf(squares);
      return new Tests(
          count,
          mean,
          size,
          lags,
          TTest.test(errors, 0).pvalue,
          2 * Math.min(below, 1 - below),
          1 - new ChiSquareDistribution(lags).cdf(ljungBox(errors, mean, lags)),
          KSTest.test(errors.clone(), GaussianDistribution.getInstance()).pvalue);
    }

    private static double ljungBox(double[] errors, double mean, int lags) {
      int count = errors.length;
      double[] centred = Arrays.stream(errors).map(error -> error - mean).toArray();
      double squares = Vectors.dot(centred, centred);
      double sum = 0;
      for (int lag = 1; lag <= lags; lag++) {
        double correlation =
            Vectors.dot(Arrays.copyOfRange(centred, lag, count), centred) / squares;
        sum += correlation * correlation / (count - lag);
      }
      return count * (count + 2.0) * sum;
    }
  }

  /** Each series' errors at the ensemble's centre. The tests leave out the presample. */
  public static Map<String, OneStepErrors> of(Posterior posterior, Ensemble ensemble) {
    Sample sample = posterior.sample();
    Filtering.Predictions predictions =
        new SmootherWorkspace(ensemble, posterior.estimation(), sample)
            .smoother
            .filtering()
            .predictions();
    Map<String, OneStepErrors> errors = new LinkedHashMap<>();
    for (int i = 0; i < sample.names().size(); i++) {
      double[] data = sample.column(i);
      double[] predicted = SmootherWorkspace.column(predictions.means(), i, 0);
      double[] deviation =
          Arrays.stream(SmootherWorkspace.column(predictions.variances(), i, 0))
              .map(Math::sqrt)
              .toArray();
      double[] standard =
          IntStream.range(posterior.estimation().presample(), data.length)
              .mapToDouble(t -> (data[t] - predicted[t]) / deviation[t])
              .filter(Double::isFinite)
              .toArray();
      errors.put(
          sample.names().get(i), new OneStepErrors(data, predicted, deviation, Tests.of(standard)));
    }
    return errors;
  }
}
