package org.wedgekit.economy.firms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wedgekit.expression.Expr;

/**
 * The economy's aggregate quantities as expressions in the unknowns of a path. Each unknown is a
 * deviation from the steady state: in levels for i, pi and iota, and in logs for the rest.
 */
public final class Aggregates {
  private final SteadyState steady;
  private final Map<String, Expr> levels = new LinkedHashMap<>();

  public Aggregates(SteadyState steady) {
    this.steady = steady;
    for (String name : List.of("Y", "C", "K", "L", "q", "zstar", "Ez")) {
      levels.put(name, deviation(name).exp().times(steady.get(name)));
    }
    double alpha = parameter(Parameter.CAPITAL_SHARE);
    Expr netInvestment = deviation("iota");
    Expr adjustment = netInvestment.times(parameter(Parameter.CAPITAL_ADJUSTMENT));
    levels.put("iota", netInvestment.plus(parameter(Parameter.DEPRECIATION)));
    levels.put("Xi", adjustment.times(netInvestment).over(2));
    levels.put("lam", adjustment.plus(1).minus(get("q")));
    levels.put("I", get("iota").times(get("K")));
    levels.put("TFP", get("Ez").pow(alpha));
    levels.put("wedge", get("zstar").over(get("Ez")));
    levels.put("w", get("L").times(get("C")).times(steady.get("Upsilon")));
    levels.put("m", get("w").times(get("L")).over(get("Y").times(1 - alpha)));
    levels.put("R", get("wedge").times(capitalIncome()).over(get("K")));
    levels.put("varphi", get("R").over(get("zstar")));
    levels.put("pi", deviation("pi"));
    levels.put("i", deviation("i").plus(steady.get("i")));
    levels.put("r", get("i").minus(get("pi")));
    if (isHeterogeneous()) {
      levels.put("A", deviation("A").exp().times(steady.get("A")));
      levels.put("share", get("K").over(get("A").times(parameter(Parameter.LEVERAGE))));
    }
  }

  public SteadyState steady() {
    return steady;
  }

  public boolean isHeterogeneous() {
    return steady.distribution().isPresent();
  }

  public double parameter(Parameter parameter) {
    return steady.calibration().get(parameter);
  }

  /** An unknown. Complete markets fix the two that describe productivity. */
  public Expr deviation(String name) {
    boolean fixed = !isHeterogeneous() && (name.equals("zstar") || name.equals("Ez"));
    return fixed ? Expr.ZERO : Expr.variable(name, 0);
  }

  /** A quantity in levels. */
  public Expr get(String name) {
    return Objects.requireNonNull(levels.get(name), name);
  }

  /** The quantities that also have a steady value, in levels. */
  public Map<String, Expr> reported() {
    Map<String, Expr> reported = new LinkedHashMap<>(levels);
    reported.keySet().retainAll(steady.values().keySet());
    return reported;
  }

  /** The household's discount rate, with its shock. */
  public Expr discountRate() {
    return shock(Shock.Kind.RHO).plus(parameter(Parameter.DISCOUNT_RATE));
  }

  public static Expr shock(Shock.Kind kind) {
    return Expr.shock(kind.key(), 0);
  }

  /** The household's utility, less its steady value. */
  public Expr utility() {
    Expr effort = get("L").times(get("L")).minus(1).times(steady.get("Upsilon") / 2);
    return deviation("C").minus(effort);
  }

  /** alpha m Y. */
  Expr capitalIncome() {
    return get("m").times(get("Y")).times(parameter(Parameter.CAPITAL_SHARE));
  }

  /** The share of output lost to changing prices. */
  Expr priceCost() {
    return get("pi").times(get("pi")).times(parameter(Parameter.PRICE_ADJUSTMENT) / 2);
  }

  /** The capital producer's profit per unit of capital. */
  Expr builderProfit() {
    return get("q").minus(1).times(get("iota")).minus(get("Xi"));
  }

  /** The growth of an inactive firm's net worth, net of exit. */
  public Expr idleGrowth() {
    double drain = parameter(Parameter.DEPRECIATION) + steady.calibration().payoutRate();
    return get("R").over(get("q")).minus(drain);
  }

  /** The extra growth of net worth per unit of productivity above the cutoff. */
  public Expr growthSlope() {
    return get("varphi").over(get("q")).times(parameter(Parameter.LEVERAGE));
  }
}
