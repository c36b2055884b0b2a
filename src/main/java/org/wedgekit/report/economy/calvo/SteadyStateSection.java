package org.wedgekit.report.economy.calvo;

import java.util.List;
import java.util.Map;
import org.wedgekit.economy.calvo.CalvoEconomy;
import org.wedgekit.economy.calvo.LinearPolicy;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** The steady state and the linear approximation around it. */
public record SteadyStateSection(CalvoEconomy economy) implements Result {
  @Override
  public Json json() {
    LinearPolicy linear = economy.linearPolicy();

    List<?> roots =
        linear.roots().stream()
            .map(r -> Json.of("real", r.real()).and("imaginary", r.imaginary()))
            .toList();
    Map<String, ?> policy =
        Json.each(linear.jumps(), jump -> Json.named(linear.states(), slopes(jump)));
    return Json.of("parameters", economy.calibration().byName())
        .and("steady_state", economy.steadyState())
        .and("roots", roots)
        .and("linear_policy", policy);
  }

  @Override
  public void addTo(Page page) {
    Table levels = new Table("Steady state (rates are a year)", "name", "value");
    economy.steadyState().forEach(levels::row);
    LinearPolicy linear = economy.linearPolicy();
    Table roots =
        new Table("Roots of the linear approximation, a year", "root", "real", "imaginary");
    linear
        .roots()
        .forEach(r -> roots.row(r.real() < 0 ? "stable" : "unstable", r.real(), r.imaginary()));
    Table policy =
        new Table(
            "Linear policy: the slope of each jump variable in each state",
            "jump",
            linear.states());
    linear.jumps().forEach(jump -> policy.row(jump, slopes(jump)));
    List<Chart> charts =
        linear.jumps().stream()
            .map(jump -> Chart.over(jump, linear.states()).bars("Slope", slopes(jump)))
            .toList();
    page.table("steady_state", levels)
        .table("roots", roots)
        .table("linear_policy", policy)
        .figure("slopes", Figure.of(policy.title(), charts));
  }

  private double[] slopes(String jump) {
    return economy.linearPolicy().slopes()[economy.linearPolicy().jumps().indexOf(jump)];
  }
}
