package org.wedgekit.economy.firms.ramsey;

import java.util.List;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.error.Names;

/**
 * A question for the planner.
 *
 * @param timeless whether promises made in the steady state bind; otherwise there are none
 * @param bounded whether the nominal rate must not fall below zero
 */
public record Scenario(String name, Shock shock, boolean timeless, boolean bounded) {
  public static final Scenario TIME_ZERO = new Scenario("time-0", Shock.NONE, false, false);

  /** To first order, a fall of a tenth in the elasticity of substitution, at the published one. */
  public static final Scenario COST_PUSH = timeless("cost-push", Shock.Kind.COST, 0.001, false);

  public static final Scenario DEMAND = timeless("demand", Shock.Kind.RHO, -0.01, false);
  public static final Scenario ZERO_BOUND = timeless("zero-bound", Shock.Kind.RHO, -0.04, true);

  /** The experiments of the papers. */
  public static final List<Scenario> PUBLISHED = List.of(TIME_ZERO, COST_PUSH, DEMAND, ZERO_BOUND);

  private static Scenario timeless(String name, Shock.Kind kind, double size, boolean bounded) {
    return new Scenario(name, Shock.usual(kind, size), true, bounded);
  }

  public static Scenario named(String name) {
    List<String> names = PUBLISHED.stream().map(Scenario::name).toList();
    return PUBLISHED.get(Names.indexOf("experiment", name, names));
  }

  public Scenario with(Shock other) {
    return new Scenario(name, other, timeless, bounded);
  }
}
