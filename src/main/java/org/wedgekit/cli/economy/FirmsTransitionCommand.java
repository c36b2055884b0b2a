package org.wedgekit.cli.economy;

import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.CheckedTransition;
import org.wedgekit.economy.firms.Experiment;
import org.wedgekit.economy.firms.Parameter;
import org.wedgekit.economy.firms.Regime;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.report.economy.firms.TransitionSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge firms transition}. */
@Command(
    name = "transition",
    description = "Finds the nonlinear path after a surprise, and says why TFP moves along it.",
    footer = {
      "",
      "Example: wedge firms transition --calibration us --shock rho --size -0.005 --persistence 0.5"
    })
final class FirmsTransitionCommand implements Runnable {
  @Mixin private FirmsOptions economy;
  @Mixin private ShockOptions shape;
  @Mixin private Results results;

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
    Ranges.within("--years", years, 1, 1000);
    Experiment experiment = Experiment.named(name);
    Shock shock = shape.applyTo(experiment.shock());
    Regime policy = flexiblePrices ? Regime.FLEXIBLE_PRICES : experiment.policy();
    if (policy == Regime.FLEXIBLE_PRICES && shock.kind() != Shock.Kind.RHO) {
      results.warn("with flexible prices only a shock to rho has any effect.");
    }
    Calibration calibration = economy.calibration();
    if (experiment.ruleTracksRho() && !calibration.isSet(Parameter.RULE_TRACKS_RHO)) {
      calibration = calibration.with(Parameter.RULE_TRACKS_RHO, 1);
    }
    SteadyState steady =
        completeMarkets
            ? SteadyState.completeMarkets(calibration)
            : economy.steadyState(calibration);
    int steps = periods == null ? CheckedTransition.USUAL_PERIODS : periods;
    CheckedTransition path =
        periods == null && !economy.hasGrid()
            ? CheckedTransition.refined(steady, policy, shock)
            : CheckedTransition.of(
                steady, policy, shock, Ranges.within("--periods", steps, 20, 10_000));
    results.show(
        "A transition of the firm economy", calibration, new TransitionSection(path, years));
  }
}
