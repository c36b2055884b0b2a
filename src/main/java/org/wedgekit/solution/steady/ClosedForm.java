package org.wedgekit.solution.steady;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.SteadyStateSpec;

/** The {@code steady_state_model} block, which sets variables and parameters. It may be empty. */
final class ClosedForm {
  /** The last assignment to each target. */
  final Map<Symbol, SteadyStateSpec.Assignment> assignments = new LinkedHashMap<>();

  /** The variables that it sets to a number. */
  final Map<Symbol, Expr> constants = new HashMap<>();

  private final int[] targets;
  private final Formulas formulas;

  ClosedForm(StaticModel model) {
    model
        .model
        .steadyState()
        .assignments()
        .forEach(assignment -> assignments.put(assignment.target(), assignment));
    List<Expr> values = new ArrayList<>();
    assignments.forEach(
        (target, assignment) -> {
          Expr value =
              assignment
                  .value()
                  .substitute(
                      leaf ->
                          leaf.kind() == Symbol.Kind.PARAMETER
                              ? Expr.of(leaf)
                              : Expr.constant(model.guessOf(leaf.name())));
          values.add(value);
          if (value.isConstant() && target.kind() == Symbol.Kind.VARIABLE) {
            constants.put(target, value);
          }
        });
    targets = assignments.keySet().stream().mapToInt(model::position).toArray();
    formulas = new Formulas(model, values);
  }

  /** The registers of one thread. */
  final class Evaluator {
    private final Formulas.Evaluator evaluator = formulas.newEvaluator();
    private final double[] values = new double[targets.length];
    private final double[] weights = new double[targets.length];

    /** Sets the targets in a point, from the parameters that it holds. */
    void apply(double[] point) {
      if (targets.length > 0) {
        evaluator.evaluate(point, values);
        for (int i = 0; i < targets.length; i++) {
          point[targets[i]] = values[i];
        }
      }
    }

    /** Passes the adjoints of the targets on to the parameters as they were before. */
    void pullBack(double[] parameters, double[] adjoints) {
      if (targets.length > 0) {
        for (int i = 0; i < targets.length; i++) {
          weights[i] = adjoints[targets[i]];
          adjoints[targets[i]] = 0;
        }
        evaluator.pullBack(parameters, values, weights, adjoints);
      }
    }
  }
}
