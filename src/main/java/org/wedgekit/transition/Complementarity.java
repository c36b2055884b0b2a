package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wedgekit.error.InputException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;

/**
 * Bounds that are complementary to equations. With residual F = left − right, a variable may rest
 * at its lower bound where F ≥ 0, and at its upper bound where F ≤ 0; between them F = 0. That is
 *
 * <pre>
 * max(x − upper, min(x − lower, F)) = 0
 * </pre>
 */
final class Complementarity {
  private Complementarity() {}

  /** The model with bounds, which are given by the index of their equation. */
  static Model impose(Model model, Map<Integer, List<Planner.Bound>> bounds) {
    List<Equation> equations = new ArrayList<>(model.equations());
    bounds.forEach((index, limits) -> equations.set(index, impose(equations.get(index), limits)));
    return model.withEquations(equations);
  }

  private static Equation impose(Equation equation, List<Planner.Bound> bounds) {
    Expr residual = equation.residual();
    for (Planner.Bound bound : bounds) {
      Expr distance = Expr.variable(bound.variable(), 0).minus(bound.limit());
      residual = Expr.apply(bound.lower() ? Operator.MIN : Operator.MAX, distance, residual);
    }
    for (Planner.Bound low : bounds) {
      for (Planner.Bound high : bounds) {
        Expr room = high.limit().minus(low.limit());
        if (low.lower() && !high.lower() && room.isConstant() && room.value() < 0) {
          throw new InputException(
              equation.location(),
              "the lower bound on " + low.variable() + " is above its upper bound.");
        }
      }
    }
    return new Equation(residual, Expr.ZERO, equation.tags(), equation.location());
  }
}
