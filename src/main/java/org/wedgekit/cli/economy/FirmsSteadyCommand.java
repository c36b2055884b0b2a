package org.wedgekit.cli.economy;

import org.wedgekit.cli.shared.Results;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.report.economy.firms.SteadyStateSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge firms steady}. */
@Command(
    name = "steady",
    description =
        "Prints the steady state, with the distributions of net worth and marginal products.",
    footer = {"", "Example: wedge firms steady --calibration us --set gamma=2"})
final class FirmsSteadyCommand implements Runnable {
  @Mixin private FirmsOptions economy;
  @Mixin private Results results;

  @Option(names = "--complete-markets", description = "Remove the collateral constraint.")
  private boolean completeMarkets;

  @Override
  public void run() {
    SteadyState steady =
        completeMarkets
            ? SteadyState.completeMarkets(economy.calibration())
            : economy.steadyState();
    results.show(
        "The steady state of the firm economy",
        steady.calibration(),
        new SteadyStateSection(steady));
  }
}
