package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.UnitRoots;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;

/**
 * A sample as one multivariate normal vector, written as a moving average of a long past plus a
 * regression on the unit roots' levels. It shares no code with the filter.
 */
final class BruteForce {
  private static final int PAST = 70;

  private final RandomSystem system;
  private final Solution solution;
  private final int shocks;
  private final int width;
  private final int roots;

  /** Each period's variables, as loadings on all shocks and then on the unit roots' levels. */
  private final List<SimpleMatrix> variables = new ArrayList<>();

  private final SimpleMatrix shockCovariance;
  private final List<int[]> seen = new ArrayList<>();
  private final SimpleMatrix loadings;
  private final SimpleMatrix covariance;
  private final SimpleMatrix data;

  /** For the periods before the end. */
  BruteForce(RandomSystem system, int end) {
    this.system = system;
    solution = Solver.of(system.model()).solve();
    shocks = system.model().shocks().size();
    width = (PAST + RandomSystem.PERIODS) * shocks;
    UnitRoots finder = new UnitRoots(solution.states().size());
    roots = finder.find(Matrix.of(solution.transition()));
    DMatrixRMaj basis = finder.basis().rows(0, roots).t().toEjml();
    SimpleMatrix state = new SimpleMatrix(basis.numRows, width + roots);
    for (int t = -PAST; t < RandomSystem.PERIODS; t++) {
      if (t == -10 && roots > 0) {
        state.insertIntoThis(0, width, SimpleMatrix.wrap(basis));
      }
      SimpleMatrix now = shock(t);
      variables.add(
          wrap(solution.stateLoading()).mult(state).plus(wrap(solution.shockLoading()).mult(now)));
      state =
          wrap(solution.transition())
              .mult(state)
              .plus(wrap(solution.stateShockLoading()).mult(now));
    }
    shockCovariance = SimpleMatrix.identity(width / shocks).kron(wrap(solution.shockCovariance()));
    for (int t = 0; t < end; t++) {
      for (int i = 0; i < system.sample().names().size(); i++) {
        if (!Double.isNaN(system.sample().values()[t][i])) {
          seen.add(new int[] {t, i});
        }
      }
    }
    loadings = new SimpleMatrix(seen.size(), width + roots);
    data = new SimpleMatrix(seen.size(), 1);
    for (int k = 0; k < seen.size(); k++) {
      int[] at = seen.get(k);
      loadings.insertIntoThis(k, 0, observable(at[0], at[1]));
      data.set(k, system.sample().values()[at[0]][at[1]] - mean(at[0], at[1]));
    }
    covariance = covariance(loadings, loadings).plus(errors());
  }

  private static SimpleMatrix wrap(DMatrixRMaj matrix) {
    return SimpleMatrix.wrap(matrix);
  }

  private SimpleMatrix errors() {
    SimpleMatrix errors = new SimpleMatrix(seen.size(), seen.size());
    List<String> names = system.sample().names();
    for (int k = 0; k < seen.size(); k++) {
      for (int j = 0; j < seen.size(); j++) {
        Expr entry =
            system
                .estimation()
                .errors()
                .entry(names.get(seen.get(k)[1]), names.get(seen.get(j)[1]));
        errors.set(k, j, seen.get(k)[0] == seen.get(j)[0] ? value(entry) : 0);
      }
    }
    return errors;
  }

  SimpleMatrix shock(int period) {
    SimpleMatrix chosen = new SimpleMatrix(shocks, width + roots);
    chosen.insertIntoThis(0, (PAST + period) * shocks, SimpleMatrix.identity(shocks));
    return chosen;
  }

  SimpleMatrix variables(int period) {
    return variables.get(PAST + period);
  }

  SimpleMatrix observable(int period, int series) {
    Expr value = system.estimation().observables().get(series).value();
    SimpleMatrix row = new SimpleMatrix(1, width + roots);
    for (Symbol symbol : value.symbols()) {
      if (symbol.isDynamic()) {
        int index = system.model().variables().indexOf(symbol.name());
        row =
            row.plus(
                value(Derivatives.of(value, symbol)),
                variables(period + symbol.shift()).getRow(index));
      }
    }
    return row;
  }

  double mean(int period, int series) {
    Observable observable = system.estimation().observables().get(series);
    return value(observable.value())
        + value(observable.trend()) * (system.sample().first() + period);
  }

  double value(Expr expression) {
    Model model = system.model();
    return expression.evaluate(
        symbol ->
            symbol.isDynamic()
                ? solution.steadyState()[model.variables().indexOf(symbol.name())]
                : model.parameters().get(symbol.name()));
  }

  private SimpleMatrix covariance(SimpleMatrix first, SimpleMatrix second) {
    return first.cols(0, width).mult(shockCovariance).mult(second.cols(0, width).transpose());
  }

  /** The regressors of the unit roots' levels, in the directions that the data see. */
  private SimpleMatrix regressors(SimpleMatrix rows) {
    SimpleMatrix x = loadings.cols(width, width + roots);
    org.ejml.simple.SimpleSVD<SimpleMatrix> svd = x.svd();
    int rank = (int) Arrays.stream(svd.getSingularValues()).filter(size -> size > 1e-8).count();
    return rows.cols(width, width + roots).mult(svd.getV().cols(0, rank));
  }

  double logLikelihood() {
    double deviance = seen.size() * Math.log(2 * Math.PI) + Math.log(covariance.determinant());
    SimpleMatrix residual = data;
    if (roots > 0) {
      SimpleMatrix x = regressors(loadings);
      SimpleMatrix information = x.transpose().mult(covariance.solve(x));
      residual = data.minus(x.mult(information.solve(x.transpose().mult(covariance.solve(data)))));
      deviance += Math.log(information.determinant());
    }
    return -(deviance + residual.dot(covariance.solve(residual))) / 2;
  }

  /** The means of some loadings given the data, and in a second column their variances. */
  SimpleMatrix conditional(SimpleMatrix rows) {
    SimpleMatrix cross = covariance(loadings, rows);
    SimpleMatrix weights = covariance.solve(cross);
    if (roots > 0) {
      SimpleMatrix x = regressors(loadings);
      SimpleMatrix scaled = covariance.solve(x);
      SimpleMatrix missed = regressors(rows).transpose().minus(x.transpose().mult(weights));
      weights = weights.plus(scaled.mult(x.transpose().mult(scaled).solve(missed)));
    }
    SimpleMatrix variance =
        covariance(rows, rows)
            .plus(weights.transpose().mult(covariance.mult(weights).minus(cross.scale(2))));
    SimpleMatrix result = new SimpleMatrix(rows.getNumRows(), 2);
    result.insertIntoThis(0, 0, weights.transpose().mult(data));
    IntStream.range(0, rows.getNumRows()).forEach(i -> result.set(i, 1, variance.get(i, i)));
    return result;
  }
}
