package org.wedgekit.economy.firms.ramsey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.wedgekit.economy.firms.Aggregates;
import org.wedgekit.economy.firms.Dates;
import org.wedgekit.economy.firms.Equilibrium;
import org.wedgekit.economy.firms.Regime;
import org.wedgekit.economy.firms.Scheme;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;

/**
 * The planner's problem, discretised first and then differentiated. With d(t) the product of the
 * earlier periods' discount factors 1 - rho step,
 *
 * <pre>
 * maximise Σ d(t) step(t) l(t),   l = utility + multipliers · conditions + vᵀ M shape
 * </pre>
 *
 * <p>The last term values the growth of net worth at each productivity: see {@link NetWorthValue}.
 * A path holds the economy's unknowns and then one multiplier for each condition.
 */
final class Lagrangian {
  private final Equilibrium economy;
  private final Map<String, Expr> constraints;
  private final List<String> unknowns;
  private final Expr flow;

  Lagrangian(SteadyState steady) {
    economy = new Equilibrium(steady, Regime.OPEN);
    constraints = Scheme.BACKWARD_EULER.equations(economy);
    unknowns = new ArrayList<>(economy.unknowns());
    Aggregates aggregates = economy.aggregates();
    Expr sum = aggregates.utility();
    for (Map.Entry<String, Expr> constraint : constraints.entrySet()) {
      unknowns.add(multiplier(constraint.getKey()));
      sum =
          sum.plus(Expr.variable(multiplier(constraint.getKey()), 0).times(constraint.getValue()));
    }
    flow = aggregates.isHeterogeneous() ? sum.plus(NetWorthValue.ofGrowth(aggregates)) : sum;
  }

  /** The name of a condition's multiplier. */
  static String multiplier(String condition) {
    return "the multiplier of " + condition;
  }

  /** The name of an unknown's first-order condition. */
  static String condition(String unknown) {
    return "the planner's condition for " + unknown;
  }

  Equilibrium economy() {
    return economy;
  }

  List<String> unknowns() {
    return unknowns;
  }

  /** The derivative of l in a given series. */
  Expr derivative(String series) {
    return Derivatives.of(flow, Symbol.shock(series, 0));
  }

  /**
   * The first-order conditions and then the constraints.
   *
   * @param bounded whether the nominal rate must not fall below zero
   */
  Map<String, Expr> equations(boolean bounded) {
    Expr step = Expr.shock(Dates.STEP, 0);
    Expr discount = Expr.ONE.minus(economy.aggregates().discountRate().times(step));
    Expr nextWeight = discount.times(step.shifted(1)).over(step);
    Expr lastWeight = Expr.ONE.over(nextWeight.shifted(-1));
    IntFunction<Expr> weight = shift -> shift == 0 ? Expr.ONE : shift < 0 ? nextWeight : lastWeight;
    Map<Symbol, Expr> gradient =
        Derivatives.gradient(flow, symbol -> symbol.kind() == Symbol.Kind.VARIABLE);
    Map<String, Expr> equations = new LinkedHashMap<>();
    for (String name : economy.unknowns()) {
      Expr gain = Derivatives.overPeriods(gradient, name, weight, 0, -1, 1);
      if (bounded && name.equals("i")) {
        gain = atZeroBound(economy, gain.negate());
      }
      equations.put(condition(name), gain);
    }
    equations.putAll(constraints);
    return equations;
  }

  /** Either the residual is zero, or the nominal rate is zero and the residual is positive. */
  static Expr atZeroBound(Equilibrium economy, Expr residual) {
    return Expr.apply(Operator.MIN, economy.aggregates().get("i"), residual);
  }
}
