package org.wedgekit.report.calvo;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.economy.calvo.CalvoEconomy;
import org.wedgekit.economy.calvo.LinearPolicy;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;

/** The steady state and the linear approximation around it. */
public final class SteadyStatePage {
  private SteadyStatePage() {}

  public static Map<String, Object> json(CalvoEconomy economy) {
    LinearPolicy linear = economy.linearPolicy();
    Map<String, Object> policy = Json.object();
    for (int j = 0; j < linear.jumps().size(); j++) {
      Map<String, Object> slopes = Json.object();
      for (int i = 0; i < linear.states().size(); i++) {
        slopes.put(linear.states().get(i), linear.slopes()[j][i]);
      }
      policy.put(linear.jumps().get(j), slopes);
    }
    return Json.object(
        "parameters", economy.calibration().byName(),
        "steady_state", economy.steadyState(),
        "roots",
            linear.roots().stream()
                .map(r -> Json.object("real", r.real(), "imaginary", r.imaginary()))
                .toList(),
        "linear_policy", policy);
  }

  public static Page of(CalvoEconomy economy) {
    Table levels = new Table("Steady state (rates are a year)", List.of("name", "value"));
    economy.steadyState().forEach(levels::row);
    LinearPolicy linear = economy.linearPolicy();
    Table roots =
        new Table(
            "Roots of the linear approximation, a year", List.of("root", "real", "imaginary"));
    linear
        .roots()
        .forEach(r -> roots.row(r.real() < 0 ? "stable" : "unstable", r.real(), r.imaginary()));
    Table policy =
        new Table(
            "Linear policy: the slope of each jump variable in each state",
            Stream.concat(Stream.of("jump"), linear.states().stream()).toList());
    for (int j = 0; j < linear.jumps().size(); j++) {
      policy.row(linear.jumps().get(j), linear.slopes()[j]);
    }
    return new Page("The Calvo economy", "Steady state and linear approximation")
        .table("steady_state", levels)
        .table("roots", roots)
        .table("linear_policy", policy);
  }
}
