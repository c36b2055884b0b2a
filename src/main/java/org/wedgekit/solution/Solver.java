package org.wedgekit.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Printer;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.CovarianceCheck;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Model;
import org.wedgekit.solution.steady.SteadyStateSolver;

/** Solves one model to first order, at any parameter values. One thread's workspace. */
public final class Solver {
  private final Model model;
  private final LinearSystem system;
  private final List<Expr> outputs;
  private final ModelValues values;
  private final RuleSolver ruleSolver;

  private Solver(Model model) {
    this.model = model;
    system = LinearSystem.of(model);
    outputs = new ArrayList<>(system.coefficients());
    for (String first : model.shocks()) {
      model.shocks().forEach(second -> outputs.add(model.shockCovariance().entry(first, second)));
    }
    Program program = Program.compile(Linearization.inputs(model), outputs);
    values = new ModelValues(model, SteadyStateSolver.of(model), program);
    ruleSolver = new RuleSolver(system);
  }

  public static Solver of(Model model) {
    return new Solver(model);
  }

  /** The solution at the model's own parameter values. */
  public Solution solve() {
    return solve(Map.of());
  }

  /**
   * The solution with some parameters changed.
   *
   * @throws NoAnswerException naming the cause, if there is no steady state or no unique stable
   *     solution
   */
  public Solution solve(Map<String, Double> changes) {
    Model used = evaluate(changes);
    if (!ruleSolver.solve(values.values()) && !ruleSolver.solveByQz(values.values())) {
      throw new NoAnswerException(
          roots(changes).fault().orElse("no unique solution: the equations are nearly dependent."));
    }
    int count = model.variables().size();
    int[] states = system.stateColumns();
    Matrix impact = new Matrix(states.length, model.shocks().size());
    Coefficients.gather(ruleSolver.shockLoading(), states, impact);
    return new Solution(
        used,
        steadyState(),
        system.states(),
        ruleSolver.stateLoading().rows(0, count).toEjml(),
        ruleSolver.shockLoading().rows(0, count).toEjml(),
        ruleSolver.transition().toEjml(),
        impact.toEjml(),
        shockCovariance(),
        ruleSolver.scales().copy());
  }

  /** The roots at the model's own parameter values. */
  public Roots roots() {
    return roots(Map.of());
  }

  /** The roots with some parameters changed. */
  public Roots roots(Map<String, Double> changes) {
    evaluate(changes);
    return ruleSolver.roots(values.values()).orElseThrow();
  }

  private Model evaluate(Map<String, Double> changes) {
    if (!values.evaluate(model.withParameters(changes).parameterValues())) {
      throw values.failure();
    }
    requirePositiveLevels();
    Map<String, Double> updated = new HashMap<>();
    model
        .parameters()
        .keySet()
        .forEach(name -> updated.put(name, values.parameters()[updated.size()]));
    Model used = model.withParameters(updated);
    for (int i = 0; i < outputs.size(); i++) {
      if (!Double.isFinite(values.values()[i])) {
        throw notFinite(used, i);
      }
    }
    return used;
  }

  private RuntimeException notFinite(Model used, int output) {
    boolean coefficient = output < system.entries().size();
    String place =
        coefficient
            ? model.equations().get(system.entries().get(output).row()).label() + ": a derivative"
            : "the covariance of the shocks";
    for (Symbol symbol : outputs.get(output).symbols()) {
      if (Double.isNaN(used.parameters().getOrDefault(symbol.name(), 0.0))) {
        return new InputException(
            place + " needs the parameter '" + symbol.name() + "', which has no value. Set it.");
      }
    }
    return new NoAnswerException(
        place
            + " is "
            + values.values()[output]
            + " at the steady state. Look for a division by zero, or a log, root or power of a"
            + " number that is not positive.");
  }

  private void requirePositiveLevels() {
    for (int i = 0; i < model.variables().size(); i++) {
      String name = model.variables().get(i);
      if (Linearization.inLogs(model, Symbol.variable(name, 0)) && !(values.levels()[i] > 0)) {
        throw new NoAnswerException(
            "loglinear needs a positive steady state, but that of '"
                + name
                + "' is "
                + Printer.number(values.levels()[i])
                + ". Drop the option, or rewrite the variable.");
      }
    }
  }

  private double[] steadyState() {
    double[] levels = Arrays.copyOf(values.levels(), model.variables().size());
    Arrays.setAll(
        levels,
        i ->
            Linearization.inLogs(model, Symbol.variable(model.variables().get(i), 0))
                ? Math.log(levels[i])
                : levels[i]);
    return levels;
  }

  private DMatrixRMaj shockCovariance() {
    int count = model.shocks().size();
    double[] entries = Arrays.copyOfRange(values.values(), system.entries().size(), outputs.size());
    DMatrixRMaj covariance = DMatrixRMaj.wrap(count, count, entries);
    if (!new CovarianceCheck(count).accepts(Matrix.of(covariance))) {
      throw new NoAnswerException(
          "the shocks' correlations contradict each other: their covariance matrix is not positive"
              + " semidefinite. Make the correlations smaller.");
    }
    return covariance;
  }
}
