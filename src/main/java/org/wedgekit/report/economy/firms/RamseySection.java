package org.wedgekit.report.economy.firms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.economy.firms.ramsey.Allocation;
import org.wedgekit.economy.firms.ramsey.Assessment;
import org.wedgekit.economy.firms.ramsey.Claim;
import org.wedgekit.economy.firms.ramsey.Planner;
import org.wedgekit.economy.firms.ramsey.Scenario;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.report.economy.PathSet;

/**
 * Optimal plans with heterogeneous firms and with complete markets. Each list has the two economies
 * in that order.
 */
public record RamseySection(
    Calibration calibration, List<Planner> planners, Map<Scenario, List<Assessment>> plans)
    implements Result {
  private static final List<String> ECONOMIES = List.of("heterogeneous", "complete_markets");
  private static final List<String> SHOWN = List.of("pi", "i", "Y", "TFP");
  private static final double[] YEARS = Trajectory.quarters(161);
  private static final double[] SHOWN_YEARS = Trajectory.quarters(41);

  @Override
  public Json json() {
    Json entries = new Json();
    plans.forEach((scenario, both) -> entries.put(scenario.name(), json(scenario, both)));
    return Json.of("parameters", calibration.byName())
        .and("steady_inflation", inflation())
        .and("years", YEARS)
        .and("plans", entries);
  }

  private Map<String, Double> inflation() {
    return byEconomy(planners, planner -> 100 * planner.steadyInflation());
  }

  private static <T, R> Map<String, R> byEconomy(List<T> both, Function<T, R> value) {
    return Json.each(ECONOMIES, name -> value.apply(both.get(ECONOMIES.indexOf(name))));
  }

  private static Json json(Scenario scenario, List<Assessment> both) {
    Claim claim = Claim.about(scenario, both.get(0).plan(), both.get(1).plan());
    return Json.of("shock", TransitionSection.json(scenario.shock()))
        .and("published", claim.published())
        .and("found", claim.found())
        .and(byEconomy(both, RamseySection::json));
  }

  private static Json json(Assessment assessment) {
    Allocation plan = assessment.plan();
    Optional<Allocation> rule = assessment.taylorRule();
    return Json.of("response", plan.trajectory().responses(YEARS))
        .and("first_year_inflation", plan.firstYear("pi"))
        .and("lift_off_year", plan.liftOff())
        .and(
            "welfare",
            Json.of("plan", plan.welfare()).and("taylor_rule", rule.map(Allocation::welfare)))
        .and(
            "objective",
            Json.of("plan", plan.objective()).and("taylor_rule", rule.map(Allocation::objective)))
        .and("best_deviation", assessment.bestDeviation());
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>();
    for (Map.Entry<Scenario, List<Assessment>> plan : plans.entrySet()) {
      for (int n = 0; n < ECONOMIES.size(); n++) {
        String subject = "the plan '%s' (%s): ".formatted(plan.getKey().name(), ECONOMIES.get(n));
        plan.getValue().get(n).doubts().forEach(doubt -> all.add(subject + doubt));
      }
    }
    return all;
  }

  @Override
  public void addTo(Page page) {
    Table rest = new Table("The planner's steady state", "economy", "inflation, %");
    inflation().forEach((economy, rate) -> rest.row(economy, shown(rate)));
    page.table("steady_inflation", rest);
    plans.forEach((scenario, both) -> addPlans(page, scenario, both));
  }

  private static void addPlans(Page page, Scenario scenario, List<Assessment> both) {
    String name = scenario.name();
    String cause = scenario.timeless() ? scenario.shock().toString() : "no shock, no promises";
    String title = "Plan '%s': %s (deviations in per cent)".formatted(name, cause);
    PathSet paths = new PathSet("years", SHOWN_YEARS);
    Table welfare =
        new Table(
            "Gains in per cent of consumption (the objective adds the value of past promises)",
            "economy",
            "plan: welfare",
            "objective",
            "rule: welfare",
            "objective");
    for (String economy : ECONOMIES) {
      Assessment one = both.get(ECONOMIES.indexOf(economy));
      paths.with(economy, key -> shown(one.plan().trajectory().response(key, SHOWN_YEARS)));
      double ruleWelfare = one.taylorRule().map(Allocation::welfare).orElse(Double.NaN);
      double ruleObjective = one.taylorRule().map(Allocation::objective).orElse(Double.NaN);
      welfare.row(
          economy, shown(one.plan().welfare(), one.plan().objective(), ruleWelfare, ruleObjective));
    }
    page.section("The plan '" + name + "'").figure(name, paths.figure(title, SHOWN));
    for (String economy : ECONOMIES) {
      page.table(
          name + "-" + economy,
          paths.table(title + ", " + economy, economy, SHOWN, TransitionSection::isShown));
    }
    Claim claim = Claim.about(scenario, both.get(0).plan(), both.get(1).plan());
    page.table(name + "-welfare", welfare);
    page.text("Published: " + claim.published()).text("Found: " + claim.found());
  }

  private static double[] shown(double... values) {
    return PathSet.denoised(TransitionSection.ROUNDING, values);
  }
}
