package org.wedgekit.cli.economy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.Progress;
import org.wedgekit.confirmation.inequality.InequalityConfirmation;
import org.wedgekit.economy.inequality.Experiment;
import org.wedgekit.economy.inequality.Households;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.confirmation.Comparisons;
import org.wedgekit.report.confirmation.InequalityPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code wedge confirm inequality}. */
@Command(
    name = "inequality",
    description =
        "Fit a wedge model to the economy of unequal households under a Taylor rule, and measure its error.",
    footer = {"", "Example: wedge confirm inequality --out unequal"})
final class ConfirmInequalityCommand implements Runnable {
  private static final int YEARS = 16;

  @Mixin private InequalityOptions economy;
  @Mixin private ConfirmFolder out;
  @Mixin private Output output;

  @Override
  public void run() {
    Experiment.Settings settings = economy.settings(200, 2, InequalityOptions.YEAR, YEARS, 0);
    Households households = economy.households(20_000);
    Path folder = out.open("inequality");
    InequalityConfirmation result;
    try (Progress bar = new Progress(output.err())) {
      bar.progress("Simulating", 0);
      result =
          InequalityConfirmation.run(
              economy.calibration(),
              households,
              settings,
              share -> bar.progress("Simulating", share));
    }
    Path model = ConfirmFolder.write(folder, "model.mod", result.model().text());
    Page page = InequalityPage.of(result, economy.origin());
    Path report = ConfirmFolder.report(folder, page);
    List<String> variables = InequalityConfirmation.VARIABLES;
    output.print(
        () ->
            Json.object(
                "error", Comparisons.json(result.heldOut(), variables),
                "fitted", Comparisons.jsonOfEach(result.fitted(), variables),
                "held_out", Comparisons.jsonOfEach(result.heldOut(), variables),
                "sizes", Comparisons.jsonOfEach(result.sizes(), variables),
                "model", model.toString(),
                "report", report.toString()),
        () ->
            Stream.concat(
                    page.terminal().stream(), Stream.of("Wrote " + report + " and " + model + "."))
                .toList());
  }
}
