package org.wedgekit.cli.economy;

import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.ThreadOption;
import org.wedgekit.economy.inequality.Calibration;
import org.wedgekit.economy.inequality.Experiment;
import org.wedgekit.economy.inequality.Households;
import org.wedgekit.economy.inequality.Parameter;
import org.wedgekit.economy.inequality.Regime;
import org.wedgekit.economy.inequality.Response;
import org.wedgekit.economy.inequality.Shock;
import org.wedgekit.error.InputException;
import org.wedgekit.report.economy.inequality.ResponsesSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge inequality responses}. */
@Command(
    name = "responses",
    description =
        "Finds the responses under a Taylor rule or a Ramsey plan, beside a representative household's.",
    footer = {
      "",
      "Example: wedge inequality responses --policy monetary-fiscal --shock productivity --html plan.html"
    })
final class InequalityResponsesCommand implements Runnable {
  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "taylor, monetary (the default) or monetary-fiscal.")
  private Regime policy = Regime.MONETARY;

  @Option(
      names = "--shock",
      required = true,
      paramLabel = "NAME",
      description = "productivity or markup: an adverse shock of one standard deviation.")
  private Shock shock = Shock.PRODUCTIVITY;

  @Option(
      names = "--hand-to-mouth",
      description = "Keep 40%% of households out of the bond market.")
  private boolean handToMouth;

  @Option(
      names = "--year",
      paramLabel = "N",
      description = "The year of the shock, from 0 (default: 5).")
  private int year = InequalityOptions.YEAR;

  @Option(names = "--horizon", paramLabel = "N", description = "Years to report (default: 15).")
  private int horizon = 15;

  @Option(names = "--order", paramLabel = "1|2", description = "Of the expansion (default: 2).")
  private int order = 2;

  @Option(
      names = "--histories",
      paramLabel = "N",
      description =
          "Average over N random histories of other aggregate shocks (default: none occur).")
  private int histories;

  @Mixin private InequalityOptions economy;
  @Mixin ThreadOption threads;

  @Mixin private Results results;

  @Override
  public void run() {
    Calibration calibration = economy.calibration();
    if (policy == Regime.MONETARY_FISCAL && calibration.isSet(Parameter.TAX)) {
      throw new InputException(
          "the monetary-fiscal plan chooses the tax. Leave out --set tax, or use --policy monetary.");
    }
    Experiment.Settings settings =
        economy.settings(
            1000,
            Ranges.within("--order", order, 1, 2),
            Ranges.within("--year", year, 0, 50),
            Ranges.within("--horizon", horizon, 1, 50),
            Ranges.within("--histories", histories, 0, 1000));
    Households all = economy.households(100_000);
    Experiment experiment =
        new Experiment(calibration, policy, handToMouth ? all.withHandToMouth() : all, settings);
    Response unequal =
        results.watch(
            bar ->
                experiment.respond(
                    shock,
                    Experiment.counter(
                        settings.expansions(1), share -> bar.progress("Simulating", share))));
    Response twin =
        Experiment.representative(calibration, policy, settings).respond(shock, () -> {});
    results.show(
        "Responses to an adverse " + shock + " shock",
        "One standard deviation, under the " + policy + " policy",
        new ResponsesSection(policy, shock, unequal, twin, economy.origin()));
  }
}
