package org.wedgekit.statespace;

import java.util.Arrays;
import org.wedgekit.linalg.CovarianceCheck;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.solution.ModelValues;
import org.wedgekit.solution.RuleSolver;

/**
 * The matrices of a {@link StateSpace} at one parameter point, and the way from their adjoints back
 * to the parameters. One thread's workspace. The adjoint of a covariance is kept doubled.
 */
final class SystemMatrices {
  final StateSpace space;
  final ModelValues values;
  final RuleSolver ruleSolver;

  /** Each row's loadings on [s(t-1), e(t)], and the two parts. */
  final Matrix rows;

  final Matrix onStates;
  final Matrix onShocks;
  final Matrix shocks;

  /** The covariance of the rows, given s(t-1). */
  final Matrix noise;

  final Matrix errors;

  /** The data, with the sample's gaps. */
  double[][] data;

  /** The data less their means. */
  final Matrix deviations;

  final Matrix rowsAdjoint;
  final Matrix onStatesAdjoint;
  final Matrix noiseAdjoint;
  final Matrix errorsAdjoint;
  final Matrix deviationsAdjoint;
  final Loadings.Adjoints adjoints;

  private final Matrix onShocksAdjoint;
  private final Matrix byShock;
  private final Matrix weighted;
  private final Matrix half;
  private final Matrix shocksAdjoint;
  private final Matrix product;
  private final CovarianceCheck shockCheck;
  private final CovarianceCheck errorCheck;

  SystemMatrices(StateSpace space) {
    this.space = space;
    data = space.measurement.sample.values();
    values = new ModelValues(space.model, space.steadyState, space.program);
    ruleSolver = new RuleSolver(space.system);
    int count = space.loadings.rows();
    int shockCount = space.model.shocks().size();
    int series = space.measurement.count();
    rows = space.loadings.newMatrix();
    rowsAdjoint = space.loadings.newMatrix();
    onStates = rows.columns(0, space.states);
    onShocks = rows.columns(space.states, shockCount);
    onStatesAdjoint = rowsAdjoint.columns(0, space.states);
    onShocksAdjoint = rowsAdjoint.columns(space.states, shockCount);
    shocks = new Matrix(shockCount, shockCount);
    shocksAdjoint = new Matrix(shockCount, shockCount);
    noise = new Matrix(count, count);
    noiseAdjoint = new Matrix(count, count);
    errors = new Matrix(series, series);
    errorsAdjoint = new Matrix(series, series);
    deviations = new Matrix(space.measurement.sample.length(), series);
    deviationsAdjoint = new Matrix(deviations.rows(), series);
    byShock = new Matrix(shockCount, count);
    weighted = new Matrix(shockCount, count);
    half = new Matrix(count, shockCount);
    product = new Matrix(count, shockCount);
    shockCheck = new CovarianceCheck(shockCount);
    errorCheck = new CovarianceCheck(series);
    adjoints =
        new Loadings.Adjoints(
            new double[space.program.outputCount()],
            new Matrix(space.system.size(), rows.columns()));
  }

  /** Solves the model at values of all its parameters; false if there is no unique solution. */
  boolean solve(double[] parameters) {
    if (!values.evaluate(parameters) || !ruleSolver.solve(values.values())) {
      return false;
    }
    space.loadings.evaluate(values.values(), ruleSolver.loadings(), rows);
    return true;
  }

  /**
   * After a solve, fills the covariances; false if a value is not finite or a covariance is none.
   */
  boolean assemble() {
    double[] outputs = values.values();
    for (double output : outputs) {
      if (!Double.isFinite(output)) {
        return false;
      }
    }
    if (!space.shocks.evaluate(outputs, shocks, shockCheck)
        || !space.measurement.errors.evaluate(outputs, errors, errorCheck)) {
      return false;
    }
    byShock.set(onShocks.t());
    weighted.product(shocks, byShock);
    noise.product(onShocks, weighted);

    return true;
  }

  /** The model's variables for each row of [s(t-1), e(t)], in a space that has them all. */
  double[][] variables(Matrix inputs) {
    Matrix turned = new Matrix(inputs.columns(), space.model.variables().size());
    turned.set(ruleSolver.loadings().rows(0, turned.columns()).t());
    Matrix variables = new Matrix(inputs.rows(), turned.columns());
    variables.product(inputs, turned);
    return variables.toArrays();
  }

  void clearAdjoints() {
    rowsAdjoint.clear();
    noiseAdjoint.clear();
    errorsAdjoint.clear();
    deviationsAdjoint.clear();
    adjoints.solution().clear();
    Arrays.fill(adjoints.values(), 0);
  }

  /** Writes the gradient in all the model's parameters; false if it does not exist. */
  boolean pullBack(double[] gradient) {
    half.product(noiseAdjoint, onShocks);
    product.product(half, shocks);
    onShocksAdjoint.add(1, product);
    shocksAdjoint.product(byShock, half);
    space.shocks.pullBack(shocksAdjoint, adjoints.values());
    space.measurement.errors.pullBack(errorsAdjoint, adjoints.values());

    space.loadings.pullBack(rowsAdjoint, values.values(), ruleSolver.loadings(), adjoints);
    if (!ruleSolver.pullBack(adjoints.solution(), adjoints.values())) {
      return false;
    }
    values.pullBack(adjoints.values(), gradient);
    return true;
  }
}
