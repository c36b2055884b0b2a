package org.wedgekit.cli.economy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Experiment;
import org.wedgekit.economy.firms.Identities;
import org.wedgekit.economy.firms.Parameter;
import org.wedgekit.economy.firms.Regime;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.TfpDecomposition;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.economy.firms.Transition;
import org.wedgekit.error.InputException;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge firms transition}. */
@Command(
    name = "transition",
    description = "The nonlinear path after a surprise, and why TFP moves along it.",
    footer = {
      "",
      "Example: wedge firms transition --calibration us --shock rho --size -0.005 --persistence 0.5"
    })
final class FirmsTransitionCommand implements Runnable {
  private static final double WANTED_ERROR = 0.005;
  private static final int USUAL_PERIODS = 300;
  private static final long MOST_CELLS = 20_000_000;
  private static final List<String> SHOWN =
      List.of("Y", "C", "I", "TFP", "pi", "i", "r", "K", "zstar", "dispersion");

  @Mixin private FirmsOptions economy;
  @Mixin private ShockOptions shape;
  @Mixin private Output output;

  @Option(
      names = "--shock",
      required = true,
      paramLabel = "NAME",
      description =
          "rate, rho, cost or rule; or a preset: rate_cut_1bp, rate_cut_100bp, patience_1bp,"
              + " cost_push_1bp, patience_1bp_rule_tracks_rho, patience_100bp_flexible_prices.")
  private String name = "";

  @Option(names = "--flexible-prices", description = "Hold inflation at zero, without the rule.")
  private boolean flexiblePrices;

  @Option(names = "--complete-markets", description = "Remove the collateral constraint.")
  private boolean completeMarkets;

  @Option(
      names = "--periods",
      paramLabel = "N",
      description = "Time steps, short at first and then longer (default: as accuracy needs).")
  private @Nullable Integer periods;

  @Option(
      names = "--years",
      paramLabel = "N",
      description = "Years to report, by quarter (default: ${DEFAULT-VALUE}).")
  private int years = 40;

  @Override
  public void run() {
    double[] quarters = Trajectory.quarters(4 * Ranges.within("--years", years, 1, 1000) + 1);

    Experiment experiment = Experiment.named(name);
    Shock shock = shape.applyTo(experiment.shock());
    Regime policy = flexiblePrices ? Regime.FLEXIBLE_PRICES : experiment.policy();
    if (policy == Regime.FLEXIBLE_PRICES && shock.kind() != Shock.Kind.RHO) {
      output.warn("with flexible prices only a shock to rho has any effect.");
    }
    Calibration calibration = economy.calibration();
    if (experiment.ruleTracksRho() && !economy.sets(Parameter.RULE_TRACKS_RHO)) {
      calibration = calibration.with(Parameter.RULE_TRACKS_RHO, 1);
    }
    SteadyState steady =
        completeMarkets
            ? SteadyState.completeMarkets(calibration)
            : economy.steadyState(calibration);
    int steps = periods == null ? USUAL_PERIODS : Ranges.within("--periods", periods, 20, 10_000);
    if ((long) steps * steady.points() > MOST_CELLS) {
      throw new InputException("--grid times --periods may be at most " + MOST_CELLS + ".");
    }
    Transition transition = Transition.solve(steady, policy, shock, steps);
    double error = transition.discretisationError();
    boolean automatic = periods == null && !economy.hasGrid();
    while (automatic && !(error < WANTED_ERROR) && canDouble(steady.points(), steps)) {
      steady = steady.onGrid(2 * steady.points());
      steps *= 2;
      transition = Transition.solve(steady, policy, shock, steps);
      error = transition.discretisationError();
    }
    if (!(error < 2 * WANTED_ERROR)) {
      String doubt =
          Double.isNaN(error)
              ? "the accuracy is unknown, as half the grid and periods give no path."
              : "the paths may err by %.2g%% of their peaks.".formatted(100 * error);
      output.warn(
          doubt + " Try more than --grid %d --periods %d.".formatted(steady.points(), steps));
    }
    print(transition, shock, quarters, error);
  }

  private static boolean canDouble(int points, int steps) {
    return steps < 4 * USUAL_PERIODS && 4L * points * steps <= MOST_CELLS / 4;
  }

  private void print(Transition transition, Shock shock, double[] quarters, double error) {
    Trajectory path = transition.trajectory();
    Map<String, double[]> responses = path.responses(quarters);
    Map<String, Object> document =
        Json.object(
            "parameters", path.steady().calibration().byName(),
            "shock", ShockOptions.json(shock),
            "steady_state", path.steady().values(),
            "years", quarters,
            "response", responses);
    Map<String, double[]> shown = new LinkedHashMap<>();
    SHOWN.stream()
        .filter(responses::containsKey)
        .forEach(key -> shown.put(key, responses.get(key)));
    String title = "Response to " + shock + " (per cent; pi, i and r in points a year)";
    List<Table> tables = new ArrayList<>(List.of(FirmsOptions.table(title, quarters, shown)));
    if (!completeMarkets) {
      TfpDecomposition tfp = new TfpDecomposition(transition);
      Map<String, double[]> channels = tfp.byChannel(quarters);
      Map<String, double[]> prices = tfp.byPrice(quarters);
      document.putAll(Json.object("tfp_by_channel", channels, "tfp_by_price", prices));
      tables.add(FirmsOptions.table("TFP if one channel acted alone", quarters, channels));
      tables.add(FirmsOptions.table("TFP if one price moved alone", quarters, prices));
    }
    Identities identities = Identities.of(transition);
    Map<String, Object> checks =
        Json.object(
            "newton_residual", transition.residual(),
            "walras", identities.walras(),
            "mass", identities.mass(),
            "discretisation_error", error);
    document.put("checks", checks);
    Table table = new Table("Checks (relative errors)", List.of("check", "largest"));
    checks.forEach((check, value) -> table.row(List.of(check, value)));
    tables.add(table);
    output.print(() -> document, () -> tables);
  }
}
