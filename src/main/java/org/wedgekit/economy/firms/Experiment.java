package org.wedgekit.economy.firms;

import java.util.List;
import org.wedgekit.error.Names;

/**
 * A shock that users can name, with the economy in which it is meant to strike.
 *
 * @param ruleTracksRho whether it switches on that parameter
 */
public record Experiment(String name, Shock shock, Regime policy, boolean ruleTracksRho) {
  private static final List<Experiment> ALL =
      List.of(
          sticky("rate_cut_1bp", Shock.Kind.RATE, -1e-4),
          sticky("rate_cut_100bp", Shock.Kind.RATE, -0.01),
          sticky("patience_1bp", Shock.Kind.RHO, -1e-4),
          sticky("cost_push_1bp", Shock.Kind.COST, 1e-4),
          new Experiment(
              "patience_1bp_rule_tracks_rho",
              Shock.usual(Shock.Kind.RHO, -1e-4),
              Regime.TAYLOR_RULE,
              true),
          new Experiment(
              "patience_100bp_flexible_prices",
              Shock.usual(Shock.Kind.RHO, -0.01),
              Regime.FLEXIBLE_PRICES,
              false),
          sticky("rate", Shock.Kind.RATE, -1e-4),
          sticky("rho", Shock.Kind.RHO, -1e-4),
          sticky("cost", Shock.Kind.COST, 1e-4),
          sticky("rule", Shock.Kind.RULE, -1e-4));

  private static Experiment sticky(String name, Shock.Kind kind, double size) {
    return new Experiment(name, Shock.usual(kind, size), Regime.TAYLOR_RULE, false);
  }

  public static Experiment named(String name) {
    return ALL.get(Names.indexOf("shock", name, ALL.stream().map(Experiment::name).toList()));
  }
}
