package org.wedgekit.confirmation.firms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wedgekit.confirmation.Folder;
import org.wedgekit.confirmation.Template;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.economy.firms.Parameter;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;

/** Writes the firm economy's wedge model as an ordinary model file. */
final class ModelFile {
  private static final List<Parameter> USED =
      List.of(
          Parameter.DISCOUNT_RATE,
          Parameter.DEPRECIATION,
          Parameter.EXIT_RATE,
          Parameter.BEQUEST,
          Parameter.CAPITAL_SHARE,
          Parameter.CAPITAL_ADJUSTMENT,
          Parameter.ELASTICITY,
          Parameter.PRICE_ADJUSTMENT,
          Parameter.RULE_SLOPE,
          Parameter.RULE_SPEED,
          Parameter.RULE_TRACKS_RHO);

  private ModelFile() {}

  /** The model, with what estimates it on the data that {@link Simulation} writes. */
  static String of(SteadyState steady, List<WedgeRule> rules) {
    Map<String, Double> values = new LinkedHashMap<>();
    USED.forEach(parameter -> values.put(parameter.key(), steady.calibration().get(parameter)));
    values.put("wedge_ss", steady.get("wedge"));
    values.put("investment_share", steady.get("I") / steady.get("Y"));
    for (Shock.Kind kind : List.of(Shock.Kind.RHO, Shock.Kind.COST, Shock.Kind.RULE)) {
      values.put(persistence(kind), Shock.USUAL_PERSISTENCE);
    }
    Stream<String> wedges = rules.stream().map(rule -> "  " + rule.declaration(rule.wedge()));
    boolean myopic = steady.calibration().isOn(Parameter.STATIC_Q);
    String names = "parameters\n  " + String.join(" ", values.keySet()) + ";\n";
    Map<String, Object> slots = new HashMap<>();
    slots.put("parameters", names + Template.assignments(values));
    slots.put("lam", myopic ? "lam = 0;" : "lam(+1) = lam + (lam_dot + lam_dot(+1))/8;");
    slots.put("wedges", wedges.collect(Collectors.joining("\n")));
    slots.put("loadings", Template.assignments(WedgeRule.allLoadings(rules)));
    slots.put("deviation", Simulation.SHOCK_DEVIATION);
    slots.put("error_share", Simulation.ERROR_SHARE);
    slots.put("data", Folder.DATA);
    return Template.fill("firms", slots);
  }

  /** The model's parameter for a shock's persistence. */
  static String persistence(Shock.Kind kind) {
    return "persistence_" + kind.key();
  }

  /** The model's innovation for a shock. */
  static String innovation(Shock.Kind kind) {
    return "e_" + kind.key();
  }
}
