package org.wedgekit.statespace;

import java.util.Arrays;
import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Matrix;

/** What the data up to each period say about its observations, read off a pass of the filter. */
public final class Filtering {
  /**
   * The mean and variance of each observation given earlier periods, by period and series. They are
   * NaN where there is no observation, or it depends on a unit root's level that is not yet known.
   */
  public record Predictions(double[][] means, double[][] variances) {}

  private final SystemMatrices matrices;
  private final StateSpace space;
  private final KalmanFilter filter;
  private final int lead;
  private final int periods;

  /** After a forward pass that kept its results. */
  Filtering(SystemMatrices matrices, KalmanFilter filter) {
    this.matrices = matrices;
    this.filter = filter;
    space = matrices.space;
    lead = space.schedule.lead;
    periods = space.measurement.sample.length();
  }

  /** The one-step predictions. */
  public Predictions predictions() {

    double[][] data = space.measurement.sample.values();
    Predictions predictions = new Predictions(blank(), blank());
    DiffuseFit fit = new DiffuseFit(filter.fit.mixing.rows() - 1);
    for (int t = 0; t < periods; t++) {
      Step step = filter.step(t + lead);
      Step.Result result = filter.result(t + lead);
      fit.fit();
      for (int i = 0; i < step.observed; i++) {
        Matrix error = new Matrix(1, step.means);
        double variance = 0;
        for (int j = 0; j <= i; j++) {
          error.addRow(0, result.rows.get(j, i), result.innovations, j);
          variance += result.rows.get(j, i) * result.rows.get(j, i);
        }
        double deviation = Math.sqrt(variance);
        error.scale(1 / deviation);
        if (fit.determines(error, 0)) {
          for (int k = 1; k < step.means; k++) {
            variance += Math.pow(deviation * error.dot(0, fit.mixing, k), 2);
          }
          int series = step.series[i];
          predictions.means[t][series] = data[t][series] + deviation * error.dot(0, fit.mixing, 0);
          predictions.variances[t][series] = variance;
        }
      }
      fit.add(result.innovations);
    }
    return predictions;
  }

  /**
   * Each observation without its measurement error, given the data up to its own period; NaN where
   * there is no observation.
   */
  public double[][] filtered() {

    double[][] filtered = blank();
    DiffuseFit fit = new DiffuseFit(filter.fit.mixing.rows() - 1);
    for (int t = 0; t < periods; t++) {
      Step step = filter.step(t + lead);
      Step.Result result = filter.result(t + lead);
      fit.add(result.innovations);
      fit.fit();
      Matrix surprise = new Matrix(1, step.observed);
      surprise.product(fit.mixing.rows(0, 1), result.innovations.t());
      Matrix whitener = new Matrix(step.observed, step.observed);
      Cholesky.whitener(result.rows, whitener);
      for (int i = 0; i < step.observed; i++) {
        int series = step.series[i];
        filtered[t][series] = matrices.data[t][series];
        for (int j = 0; j < step.observed; j++) {
          filtered[t][series] +=
              matrices.errors.get(series, step.series[j]) * surprise.dot(0, whitener.t(), j);
        }
      }
    }
    return filtered;
  }

  private double[][] blank() {
    double[][] values = new double[periods][space.measurement.count()];
    Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
    return values;
  }
}
