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

  /** Each series' sample mean. */
  final double[] averages;

  /** Where the outputs hold each series' constant and then its slope. */
  private final int offset;

  Measurement(Estimation estimation, Sample sample, List<Expr> outputs) {
    this.sample = sample;
    List<Observable> observables = estimation.observables();
    variances = new double[observables.size()];
    averages = new double[observables.size()];
    Map<String, Expr> deviations = new HashMap<>(estimation.errors().deviations());
    offset = outputs.size();
    for (int i = 0; i < observables.size(); i++) {
      Observable observable = observables.get(i);
      double[] seen = Arrays.stream(sample.column(i)).filter(y -> !Double.isNaN(y)).toArray();
      variances[i] = seen.length == 0 ? 0 : StatUtils.variance(seen);
      averages[i] = seen.length > 0 ? StatUtils.mean(seen) : 0;
      if (observable.errorShare() > 0) {
        double variance = observable.errorShare() * variances[i];
        deviations.put(observable.name(), Expr.constant(Math.sqrt(variance)));
      }
      outputs.add(estimation.prefilter() ? Expr.ZERO : observable.value().atSteadyState());
      outputs.add(observable.trend());
    }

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

  /** The position of a series' constant among the program's outputs. */
  int constant(int series) {
    return offset + 2 * series;
  }

  /** That of its trend's slope. */
  int slope(int series) {
    return constant(series) + 1;
  }
}
