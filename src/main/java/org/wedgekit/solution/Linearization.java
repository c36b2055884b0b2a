package org.wedgekit.solution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;

/** First-order expansions about the steady state, with exact coefficients as expressions. */
public final class Linearization {
  private Linearization() {}

  /** What coefficients depend on: the parameters, then the variables' and shocks' steady states. */
  public static List<Symbol> inputs(Model model) {
    List<Symbol> inputs = new ArrayList<>();
    model.parameters().keySet().forEach(name -> inputs.add(Symbol.parameter(name)));
    model.variables().forEach(name -> inputs.add(Symbol.steadyState(name)));
    model.shocks().forEach(name -> inputs.add(Symbol.steadyState(name)));
    return inputs;
  }

  /**
   * The nonzero coefficient of each dated variable and shock in each equation, on log deviations if
   * the model says so. Future shocks are expected to be zero, and are left out.
   */
  public static List<Map<Symbol, Expr>> equations(Model model) {
    return model.equations().stream()
        .map(equation -> coefficients(model, equation.residual()))
        .toList();
  }

  /** The coefficients of any expression in the model's variables and shocks. */
  public static Map<Symbol, Expr> coefficients(Model model, Expr expression) {
    Map<Symbol, Expr> slopes =
        Derivatives.gradient(
            expression,
            at -> at.kind() == Symbol.Kind.VARIABLE || (at.isDynamic() && at.shift() <= 0));
    slopes.replaceAll(
        (at, slope) -> slope.atSteadyState().times(inLogs(model, at) ? level(at) : Expr.ONE));
    slopes.values().removeIf(Expr::isZero);
    return slopes;
  }

  /** The values of those coefficients at a solution. */
  public static Map<Symbol, Double> slopes(Solution solution, Expr expression) {
    Map<Symbol, Double> slopes = new LinkedHashMap<>();
    coefficients(solution.model(), expression)
        .forEach((at, slope) -> slopes.put(at, value(solution, slope)));
    return slopes;
  }

  /** The value of an expression at a solution's parameters and steady state. */
  public static double value(Solution solution, Expr expression) {
    Model model = solution.model();
    return expression.evaluate(
        leaf -> {
          int variable = model.variables().indexOf(leaf.name());
          if (variable < 0) {
            return model
                .parameters()
                .getOrDefault(
                    leaf.name(), model.steadyState().guesses().getOrDefault(leaf.name(), 0.0));
          }
          double level = solution.steadyState()[variable];
          return inLogs(model, Symbol.variable(leaf.name(), 0)) ? Math.exp(level) : level;
        });
  }

  /** Whether results give this symbol in logs. */
  static boolean inLogs(Model model, Symbol symbol) {
    return model.logLinear()
        && symbol.kind() == Symbol.Kind.VARIABLE
        && !model.auxiliary().contains(symbol.name());
  }

  private static Expr level(Symbol symbol) {
    return Expr.of(Symbol.steadyState(symbol.name()));
  }
}
