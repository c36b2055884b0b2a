package org.wedgekit.cli.economy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.economy.firms.ramsey.Allocation;
import org.wedgekit.economy.firms.ramsey.Assessment;
import org.wedgekit.economy.firms.ramsey.Claim;
import org.wedgekit.economy.firms.ramsey.Planner;
import org.wedgekit.economy.firms.ramsey.Scenario;
import org.wedgekit.error.InputException;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge firms ramsey}. */
@Command(
    name = "ramsey",
    description = "Optimal policy under commitment, beside complete markets and the Taylor rule.",
    footer = {"", "Example: wedge firms ramsey --calibration spain --experiment zero-bound"})
final class FirmsRamseyCommand implements Runnable {
  private static final List<String> ECONOMIES = List.of("heterogeneous", "complete_markets");
  private static final int QUARTERS = 161;

  @Mixin private FirmsOptions economy;
  @Mixin private ShockOptions shape;
  @Mixin private Output output;

  @Option(
      names = "--experiment",
      paramLabel = "NAME",
      description = "time-0, cost-push, demand or zero-bound (default: all four).")
  private @Nullable String experiment;

  @Option(
      names = "--steps-per-year",
      paramLabel = "N",
      description = "Periods in each of the first twelve years (default: ${DEFAULT-VALUE}).")
  private int stepsPerYear = Planner.DEFAULT_STEPS_PER_YEAR;

  @Override
  public void run() {
    Ranges.within("--steps-per-year", stepsPerYear, 1, 52);
    List<Scenario> scenarios = scenarios();
    SteadyState steady = economy.steadyState();
    FirmsOptions.checkGrid(steady, output);
    if (!economy.hasGrid()) {
      // A plan's error comes from its time step, so half the usual grid is enough.
      steady = steady.onGrid(steady.points() / 2);
    }
    List<Planner> planners =
        List.of(
            new Planner(steady, stepsPerYear),
            new Planner(SteadyState.completeMarkets(economy.calibration()), stepsPerYear));
    Map<String, Object> inflation = new LinkedHashMap<>();
    Table rest = new Table("The planner's steady state", List.of("economy", "inflation, %"));
    for (int n = 0; n < planners.size(); n++) {
      inflation.put(ECONOMIES.get(n), 100 * planners.get(n).steadyInflation());
      rest.row(ECONOMIES.get(n), FirmsOptions.shown(100 * planners.get(n).steadyInflation()));
    }
    Map<String, Object> plans = new LinkedHashMap<>();
    List<Object> text = new ArrayList<>(List.of(rest));
    for (Scenario scenario : scenarios) {
      List<Assessment> both =
          planners.stream().map(planner -> Assessment.of(planner, scenario)).toList();
      Claim claim = Claim.about(scenario, both.get(0).plan(), both.get(1).plan());
      Map<String, Object> entry =
          Json.object(
              "shock", ShockOptions.json(scenario.shock()),
              "published", claim.published(),
              "found", claim.found());
      for (int n = 0; n < both.size(); n++) {
        entry.put(ECONOMIES.get(n), json(both.get(n)));
        String subject = "the plan '%s' (%s): ".formatted(scenario.name(), ECONOMIES.get(n));
        both.get(n).doubts().forEach(doubt -> output.warn(subject + doubt));
      }
      plans.put(scenario.name(), entry);
      text.addAll(List.of(paths(scenario, both), welfare(both)));
      text.add("Published: " + claim.published() + "\nFound:     " + claim.found() + "\n");
    }
    output.print(
        () ->
            Json.object(
                "parameters",
                economy.calibration().byName(),
                "steady_inflation",
                inflation,
                "years",
                Trajectory.quarters(QUARTERS),
                "plans",
                plans),
        () -> text);
  }

  private List<Scenario> scenarios() {
    List<Scenario> named =
        experiment == null ? Scenario.PUBLISHED : List.of(Scenario.named(experiment));
    if (shape.isGiven() && !named.stream().allMatch(Scenario::timeless)) {
      throw new InputException(
          "--size and --persistence need --experiment cost-push, demand or zero-bound.");
    }
    return named.stream().map(one -> one.with(shape.applyTo(one.shock()))).toList();
  }

  private static Map<String, Object> json(Assessment assessment) {
    Allocation plan = assessment.plan();
    Optional<Allocation> rule = assessment.taylorRule();
    return Json.object(
        "response", plan.trajectory().responses(Trajectory.quarters(QUARTERS)),
        "first_year_inflation", plan.firstYear("pi"),
        "lift_off_year", plan.liftOff(),
        "welfare",
            Json.object("plan", plan.welfare(), "taylor_rule", rule.map(Allocation::welfare)),
        "objective",
            Json.object("plan", plan.objective(), "taylor_rule", rule.map(Allocation::objective)),
        "best_deviation", assessment.bestDeviation());
  }

  private static Table paths(Scenario scenario, List<Assessment> both) {
    double[] years = Trajectory.quarters(41);
    Map<String, double[]> shown = new LinkedHashMap<>();
    for (String name : List.of("pi", "i", "Y")) {
      shown.put(name, both.get(0).plan().trajectory().response(name, years));
      shown.put(name + " (CM)", both.get(1).plan().trajectory().response(name, years));
    }
    shown.put("TFP", both.get(0).plan().trajectory().response("TFP", years));
    String cause = scenario.timeless() ? scenario.shock().toString() : "no shock, no promises";
    return FirmsOptions.table(
        "Plan '%s': %s (deviations in per cent; CM is complete markets)"
            .formatted(scenario.name(), cause),
        years,
        shown);
  }

  private static Table welfare(List<Assessment> both) {
    Table table =
        new Table(
            "Gains in per cent of consumption (the objective adds the value of past promises)",
            List.of("economy", "plan: welfare", "objective", "rule: welfare", "objective"));
    for (int n = 0; n < both.size(); n++) {
      Optional<Allocation> rule = both.get(n).taylorRule();
      table.row(
          ECONOMIES.get(n),
          FirmsOptions.shown(both.get(n).plan().welfare()),
          FirmsOptions.shown(both.get(n).plan().objective()),
          rule.map(Allocation::welfare).orElse(Double.NaN),
          rule.map(Allocation::objective).orElse(Double.NaN));
    }
    return table;
  }
}
