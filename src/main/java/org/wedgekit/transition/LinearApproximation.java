package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;

/** Replaces expressions and equations by their first-order Taylor expansions. */
public final class LinearApproximation {
  private LinearApproximation() {}

  /** The expansion in the variables and shocks, at a point that gives every symbol a value. */
  public static Expr tangent(Expr expression, ToDoubleFunction<Symbol> point) {
    Expr sum = Expr.constant(expression.evaluate(point));
    for (var slope : Derivatives.gradient(expression, Symbol::isDynamic).entrySet()) {
      Expr deviation = Expr.of(slope.getKey()).minus(point.applyAsDouble(slope.getKey()));
      sum = sum.plus(deviation.times(slope.getValue().evaluate(point)));
    }
    return sum;
  }

  /** The model expanded at constant levels of its variables and shocks, which are 0 if absent. */
  static Model of(Model model, Map<String, Double> levels) {
    ToDoubleFunction<Symbol> point =
        symbol ->
            (symbol.kind() == Symbol.Kind.PARAMETER ? model.parameters() : levels)
                .getOrDefault(symbol.name(), 0.0);
    List<Equation> equations = new ArrayList<>();
    for (Equation equation : model.equations()) {

      Expr linear = tangent(equation.residual(), point);
      equations.add(new Equation(linear, Expr.ZERO, equation.tags(), equation.location()));
    }
    return model.withEquations(equations);
  }
}
