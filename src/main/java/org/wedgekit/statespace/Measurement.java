package org.wedgekit.statespace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;
import org.wedgekit.solution.Linearization;

/** The data side of a state space: the series, their sizes, their means and their errors. */
final class Measurement {
  final Sample sample;
  final CovarianceEntries errors;

  /** Each series' sample variance. */
  final double[] variances;

  /** What is taken off each series before the model sees it. */
  private final double[] centres;

  /** The trends' clock in the first period. */
  private final double firstTime;

  /** Where the outputs hold each series' constant and then its slope. */
  private final int offset;

  Measurement(Estimation estimation, Sample sample, List<Expr> outputs) {
    this.sample = sample;
    List<Observable> observables = estimation.observables();
    variances = new double[observables.size()];
    centres = new double[observables.size()];
    Map<String, Expr> deviations = new HashMap<>(estimation.errors().deviations());
    offset = outputs.size();
    for (int i = 0; i < observables.size(); i++) {
      Observable observable = observables.get(i);
      double[] seen = Arrays.stream(sample.column(i)).filter(y -> !Double.isNaN(y)).toArray();
      variances[i] = seen.length == 0 ? 0 : StatUtils.variance(seen);
      centres[i] = estimation.prefilter() && seen.length > 0 ? StatUtils.mean(seen) : 0;
      if (observable.errorShare() > 0) {
        double variance = observable.errorShare() * variances[i];
        deviations.put(observable.name(), Expr.constant(Math.sqrt(variance)));
      }
      boolean constant = !estimation.prefilter() && !estimation.noConstant();
      outputs.add(constant ? observable.value().atSteadyState() : Expr.ZERO);
      outputs.add(observable.trend());
    }
    firstTime =
        estimation.prefilter() ? (1 - sample.length()) / 2.0 : estimation.firstObservation();
    Covariance given = estimation.errors();
    errors =
        new CovarianceEntries(
            observables.stream().map(Observable::name).toList(),
            new Covariance(deviations, given.correlations(), given.covariances()),
            outputs);
  }

  /** The slopes of what is observed, on the variables as the solution has them. */
  static Map<Symbol, Expr> slopes(Model model, Observable observable) {
    for (Symbol symbol : observable.value().symbols()) {
      if (symbol.shift() > 0) {
        throw new InputException(
            observable.location(),
            "a measurement cannot look ahead to "
                + symbol
                + ". Define a variable equal to it in"
                + " the model block, and observe that.");
      }
    }
    return Linearization.coefficients(model, observable.value());
  }

  int count() {
    return variances.length;
  }

  /** What the model expects of a series in a period when every deviation is zero. */
  double mean(double[] values, int period, int series) {
    int at = offset + 2 * series;
    return centres[series] + values[at] + values[at + 1] * (firstTime + period);
  }

  /** Writes the data less their means. */
  void deviations(double[][] data, double[] values, Matrix result) {
    for (int t = 0; t < result.rows(); t++) {
      double[] row = data[t];
      for (int i = 0; i < row.length; i++) {
        result.set(t, i, row[i] - mean(values, t, i));
      }
    }
  }

  /** Adds the adjoints of the constants and slopes, from those of the deviations. */
  void pullBack(Matrix adjoints, double[] valueAdjoints) {
    for (int i = 0; i < count(); i++) {
      double level = 0;
      double slope = 0;
      for (int t = 0; t < adjoints.rows(); t++) {
        level += adjoints.get(t, i);
        slope += adjoints.get(t, i) * (firstTime + t);
      }
      valueAdjoints[offset + 2 * i] -= level;
      valueAdjoints[offset + 2 * i + 1] -= slope;
    }
  }
}
