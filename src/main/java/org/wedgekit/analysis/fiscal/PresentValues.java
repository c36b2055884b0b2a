package org.wedgekit.analysis.fiscal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Program;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Model;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.solution.LinearSystem;
import org.wedgekit.solution.Linearization;
import org.wedgekit.solution.ModelValues;
import org.wedgekit.solution.RuleSolver;
import org.wedgekit.solution.steady.SteadyStateSolver;

/**
 * The multipliers at any parameter values, with their exact gradient. One thread's workspace. With
 * x and g the responses to the spending shock alone,
 *
 * <pre>
 * multiplier(h) = share(x) sum(j=0..h) x(j)/R^j  /  (share(g) sum(j=0..h) g(j)/R^j)
 * </pre>
 */
public final class PresentValues {
  /** A present value of spending this small beside its largest response is rounding error. */
  private static final double NEGLIGIBLE = 1e-13;

  private final ModelValues values;
  private final RuleSolver ruleSolver;
  private final int[] stateColumns;
  private final int shock;
  private final int spending;
  private final int variableCount;
  private final int[] variables;

  /** The place among the values of the rate, which spending's share and the others follow. */
  private final int rate;

  /** By period: [s(t-1), e(t)], and the response of everything. */
  private final Matrix inputs;

  private final Matrix responses;

  /**
   * The responses are those of the variables as they are declared, whatever {@code loglinear} says.
   */
  public PresentValues(Model written, MultiplierSpec spec, int horizon) {
    Model model = written.inLevels();
    LinearSystem system = LinearSystem.of(model);
    List<Expr> outputs = new ArrayList<>(system.coefficients());
    rate = outputs.size();
    outputs.add(spec.grossRate());
    outputs.add(spec.spendingShare());
    outputs.addAll(spec.shares().values());
    Program program = Program.differentiable(Linearization.inputs(model), outputs, symbol -> true);
    values = new ModelValues(model, SteadyStateSolver.of(model), program);
    ruleSolver = new RuleSolver(system);
    stateColumns = system.stateColumns();
    variableCount = system.variableCount();
    shock = stateColumns.length + model.shocks().indexOf(spec.shock());
    spending = model.variables().indexOf(spec.spending());
    variables = spec.shares().keySet().stream().mapToInt(model.variables()::indexOf).toArray();
    inputs = new Matrix(horizon + 1, ruleSolver.loadings().columns());
    responses = new Matrix(horizon, system.size());
  }

  /**
   * The multipliers by variable and period; empty where the model has no unique stable solution, or
   * the rate or a share is not a usable number. One is NaN while spending has not moved.
   */
  public Optional<double[][]> at(double[] parameters) {
    if (!values.evaluate(parameters) || !usable() || !ruleSolver.solve(values.values())) {
      return Optional.empty();
    }
    double[] outputs = values.values();
    double[][] multipliers = new double[variables.length][responses.rows()];
    double[] sums = new double[responses.columns()];
    double discount = 1;
    inputs.set(0, shock, 1);
    for (int t = 0; t < responses.rows(); t++) {
      for (int i = 0; i < sums.length; i++) {
        responses.set(t, i, inputs.dot(t, ruleSolver.loadings(), i));
      }
      for (int s = 0; s < stateColumns.length; s++) {
        inputs.set(t + 1, s, responses.get(t, stateColumns[s]));
      }
    }
    double least = NEGLIGIBLE * spendingMovement();
    for (int t = 0; t < responses.rows(); t++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += discount * responses.get(t, i);
      }
      double cost = least > 0 && Math.abs(sums[spending]) > least ? sums[spending] : Double.NaN;
      for (int v = 0; v < variables.length; v++) {
        multipliers[v][t] = outputs[rate + 2 + v] * sums[variables[v]] / (outputs[rate + 1] * cost);
      }
      discount /= outputs[rate];
    }
    return Optional.of(multipliers);
  }

  /** How far spending moves; exactly 0 if that is rounding error, in any units. */
  private double spendingMovement() {
    double[] sizes = new double[ruleSolver.scales().quantities()];
    boolean[] moves = new boolean[sizes.length];
    int cause = variableCount + shock - stateColumns.length;
    sizes[cause] = 1;
    moves[cause] = true;
    Arrays.setAll(sizes, i -> i < variableCount ? responses.t().largestInRow(i) : sizes[i]);
    ruleSolver.scales().follow(sizes, moves);
    if (!moves[spending]) {
      // What links it to the shock may not have begun to move within the horizon.
      Matrix later = new Matrix(2, inputs.columns());
      later.setRow(0, inputs, responses.rows());
      for (int t = 0; t < stateColumns.length; t++) {
        for (int i = 0; i < variableCount; i++) {
          sizes[i] = Math.max(sizes[i], Math.abs(later.dot(t % 2, ruleSolver.loadings(), i)));
        }
        for (int s = 0; s < stateColumns.length; s++) {
          later.set(1 - t % 2, s, later.dot(t % 2, ruleSolver.loadings(), stateColumns[s]));
        }
      }
      ruleSolver.scales().follow(sizes, moves);
    }
    return moves[spending] ? sizes[spending] : 0;
  }

  private boolean usable() {
    double[] outputs = values.values();
    return Arrays.stream(outputs, rate, outputs.length).allMatch(Double::isFinite)
        && outputs[rate] > 0
        && outputs[rate + 1] != 0;
  }

  /**
   * Overwrites the gradient in all the parameters of one variable's multiplier in the last period,
   * after a successful {@link #at}; false if it does not exist.
   */
  public boolean pullBack(int variable, double[] gradient) {
    double[] outputs = values.values();
    int row = variables[variable];
    int share = rate + 2 + variable;
    double gain = 0;
    double cost = 0;
    for (int t = 0; t < responses.rows(); t++) {
      gain += responses.get(t, row) * Math.pow(outputs[rate], -t);
      cost += responses.get(t, spending) * Math.pow(outputs[rate], -t);
    }
    double byGain = outputs[share] / (outputs[rate + 1] * cost);
    double byCost = -byGain * gain / cost;
    double[] weights = new double[outputs.length];
    weights[share] = gain / (outputs[rate + 1] * cost);
    weights[rate + 1] = -byGain * gain / outputs[rate + 1];
    Matrix byResponse = new Matrix(responses.rows(), responses.columns());
    Matrix byInput = new Matrix(1, inputs.columns());
    for (int t = responses.rows() - 1; t >= 0; t--) {
      double discount = Math.pow(outputs[rate], -t);
      byResponse.add(t, row, byGain * discount);
      byResponse.add(t, spending, byCost * discount);
      double term = byGain * responses.get(t, row) + byCost * responses.get(t, spending);
      weights[rate] -= term * t * discount / outputs[rate];
      for (int s = 0; s < stateColumns.length; s++) {
        byResponse.add(t, stateColumns[s], byInput.get(0, s));
      }
      byInput.product(byResponse.rows(t, 1), ruleSolver.loadings());
    }
    Matrix byLoading = new Matrix(responses.columns(), inputs.columns());
    byLoading.product(byResponse.t(), inputs.rows(0, responses.rows()));
    if (!ruleSolver.pullBack(byLoading, weights)) {
      return false;
    }
    values.pullBack(weights, gradient);
    return true;
  }
}
