package org.wedgekit.economy.firms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.expression.Expr;

/**
 * The aggregate conditions in continuous time (González, Nuño, Thaler and Albrizio 2021, 2024).
 * With u = 1/C the marginal utility:
 *
 * <pre>
 * K' = (iota - delta) K             q A' = alpha m Y - R K + [R - delta q - (1 - psi) eta q] A
 * i' = -upsilon (i - rho - phi_pi pi)                 (log C)' = i - pi - rho
 * (u q)' = (rho + delta) u q - u R                    (u pi Y)' = rho u pi Y - u Y gap
 * (u lam)' = (rho - iota + delta) u lam - u (q iota - iota - Xi)
 * Y = (Ez K)^alpha L^(1 - alpha)                      Y (1 - theta pi² / 2) = C + (iota + Xi) K
 * K = gamma A ∫(z > z*) shape                         Ez = E[z | z > z*]
 * </pre>
 *
 * <p>Here gap = (epsilon - 1) / theta (m / steady m - 1). Valuing assets in utility takes the real
 * rate out of all but the Euler equation, so the system stays of index one under any policy.
 */
public final class Equilibrium {
  /** The name of the condition that moves the nominal rate. */
  public static final String TAYLOR_RULE = "the Taylor rule";

  private final Aggregates aggregates;
  private final List<String> unknowns = new ArrayList<>(List.of("K", "C", "q", "iota", "pi"));
  private final List<State> states = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  private final Map<String, Expr> statics = new LinkedHashMap<>();

  /** A predetermined quantity with level' = drift, which is at {@code start} after the surprise. */
  public record State(String name, Expr level, Expr drift, Expr start) {}

  /** A forward-looking quantity with level' = discount level - flow. */
  public record Jump(String name, Expr level, Expr discount, Expr flow) {
    public Expr drift() {
      return discount.times(level).minus(flow);
    }
  }

  public Equilibrium(SteadyState steady, Regime policy) {
    aggregates = new Aggregates(steady);
    unknowns.addAll(List.of("Y", "L"));
    addCapital();
    addGoods();
    if (policy == Regime.FLEXIBLE_PRICES) {
      statics.put("price stability", get("pi"));
      statics.put("the constant markup", get("m").minus(steady.get("m")));
    } else {
      addStickyPrices();
    }
    if (policy == Regime.TAYLOR_RULE) {
      addTaylorRule();
    }
    if (aggregates.isHeterogeneous()) {
      addFirms();
    }
  }

  private void addCapital() {
    Expr growth = aggregates.deviation("iota");
    Expr capital = aggregates.deviation("K").exp();
    states.add(new State("the law of motion of capital", capital, growth.times(capital), Expr.ONE));
    Expr depreciation = get("q").times(aggregates.parameter(Parameter.DEPRECIATION));
    addAsset("the price of capital", get("q"), get("R").minus(depreciation));
    String builder = "the capital producer's condition";
    if (aggregates.steady().calibration().isOn(Parameter.STATIC_Q)) {
      statics.put(builder, get("lam"));
    } else {
      addAsset(builder, get("lam"), aggregates.builderProfit().plus(growth.times(get("lam"))));
    }
  }

  private void addGoods() {
    double alpha = aggregates.parameter(Parameter.CAPITAL_SHARE);
    Expr capital = aggregates.deviation("Ez").plus(aggregates.deviation("K"));
    Expr inputs = capital.times(alpha).plus(aggregates.deviation("L").times(1 - alpha));
    statics.put("the production function", aggregates.deviation("Y").minus(inputs));
    Expr spending = get("C").plus(get("iota").plus(get("Xi")).times(get("K")));
    statics.put("the goods market", spending.over(get("Y")).plus(aggregates.priceCost()).minus(1));
  }

  private void addStickyPrices() {
    unknowns.add("i");
    Expr impatience = aggregates.discountRate().minus(get("r"));
    jumps.add(new Jump("the Euler equation", aggregates.deviation("C"), Expr.ZERO, impatience));
    double slope =
        (aggregates.parameter(Parameter.ELASTICITY) - 1)
            / aggregates.parameter(Parameter.PRICE_ADJUSTMENT);
    Expr gap = get("m").over(aggregates.steady().get("m")).minus(1).times(slope);
    Expr pressure = gap.plus(Aggregates.shock(Shock.Kind.COST));
    Expr output = aggregates.deviation("Y").exp();
    addAsset("the Phillips curve", get("pi").times(output), pressure.times(output));
  }

  private void addTaylorRule() {
    Expr target =
        get("pi")
            .times(aggregates.parameter(Parameter.RULE_SLOPE))
            .plus(Aggregates.shock(Shock.Kind.RULE));
    if (aggregates.steady().calibration().isOn(Parameter.RULE_TRACKS_RHO)) {
      target = target.plus(Aggregates.shock(Shock.Kind.RHO));
    }
    Expr rate = aggregates.deviation("i");
    Expr drift = target.minus(rate).times(aggregates.parameter(Parameter.RULE_SPEED));
    states.add(new State(TAYLOR_RULE, rate, drift, Aggregates.shock(Shock.Kind.RATE)));
  }

  private void addFirms() {
    unknowns.addAll(List.of("A", "zstar", "Ez"));
    Expr profit = aggregates.capitalIncome().minus(get("R").times(get("K"))).over(get("q"));
    Expr netWorth = aggregates.deviation("A").exp();
    Expr drift =
        profit.over(aggregates.steady().get("A")).plus(aggregates.idleGrowth().times(netWorth));
    states.add(new State("the law of motion of net worth", netWorth, drift, Expr.ONE));
    Expr active = FirmSector.expansion(FirmSector.ACTIVE);
    Expr output = FirmSector.expansion(FirmSector.OUTPUT);
    Expr excessDemand = active.over(get("share")).log();
    if (aggregates.steady().isFullyConstrained()) {
      // The cutoff cannot move demand at once. It sets profits so that demand grows with capital.
      Expr gap = aggregates.deviation("A").minus(aggregates.deviation("K"));
      excessDemand = gap.plus(drift.over(netWorth)).minus(aggregates.deviation("iota"));
    }
    statics.put("the capital market", excessDemand);
    statics.put("mean productivity", output.over(active.times(get("Ez"))).log());
  }

  /** The household's valuation of a flow of goods. */
  private void addAsset(String name, Expr value, Expr flow) {
    Expr consumption = aggregates.deviation("C").exp();
    jumps.add(
        new Jump(name, value.over(consumption), aggregates.discountRate(), flow.over(consumption)));
  }

  private Expr get(String name) {
    return aggregates.get(name);
  }

  public Aggregates aggregates() {
    return aggregates;
  }

  public List<String> unknowns() {
    return Collections.unmodifiableList(unknowns);
  }

  public List<State> states() {
    return Collections.unmodifiableList(states);
  }

  public List<Jump> jumps() {
    return Collections.unmodifiableList(jumps);
  }

  /** Expressions that are zero at every instant, by name. */
  public Map<String, Expr> statics() {
    return Collections.unmodifiableMap(statics);
  }
}
