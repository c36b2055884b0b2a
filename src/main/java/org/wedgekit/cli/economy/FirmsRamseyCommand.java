package org.wedgekit.cli.economy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.ramsey.Assessment;
import org.wedgekit.economy.firms.ramsey.Planner;
import org.wedgekit.economy.firms.ramsey.Scenario;
import org.wedgekit.error.InputException;
import org.wedgekit.report.economy.firms.RamseySection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge firms ramsey}. */
@Command(
    name = "ramsey",
    description =
        "Finds optimal policy under commitment, beside complete markets and the Taylor rule.",
    footer = {"", "Example: wedge firms ramsey --calibration spain --experiment zero-bound"})
final class FirmsRamseyCommand implements Runnable {
  @Mixin private FirmsOptions economy;
  @Mixin private ShockOptions shape;
  @Mixin private Results results;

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
    steady.doubts().forEach(results::warn);
    if (!economy.hasGrid()) {
      // A plan's error comes from its time step, so half the usual grid is enough.
      steady = steady.onGrid(steady.points() / 2);
    }
    List<Planner> planners =
        List.of(
            new Planner(steady, stepsPerYear),
            new Planner(SteadyState.completeMarkets(economy.calibration()), stepsPerYear));
    results.show(
        "Optimal policy in the firm economy",
        steady.calibration(),
        new RamseySection(steady.calibration(), planners, Assessment.ofEach(planners, scenarios)));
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
}
