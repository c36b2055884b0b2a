package org.wedgekit.cli.economy;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.confirmation.krusellsmith.Trial;
import org.wedgekit.confirmation.krusellsmith.WedgeModel;
import org.wedgekit.economy.krusellsmith.Calibration;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Method;
import org.wedgekit.estimation.Settings;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.confirmation.KrusellSmithPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge confirm krusell-smith}. */
@Command(
    name = "krusell-smith",
    description = "Estimate a wedge model on a simulation of the Krusell-Smith economy.",
    footer = {"", "Example: wedge confirm krusell-smith --experiment adverse"})
final class ConfirmKrusellSmithCommand implements Runnable {
  @Mixin private ConfirmFolder out;
  @Mixin private Output output;

  @Option(
      names = "--experiment",
      paramLabel = "benchmark|adverse",
      description = "Patient, risk-averse households, or less so (default: benchmark).")
  private String experiment = "benchmark";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Change beta, omega, or size (the multiple of the usual aggregate shock).")
  private Map<String, Double> changes = new LinkedHashMap<>();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Kept draws in each of four chains (default: 500).")
  private int draws = 500;

  @Option(names = "--seed", paramLabel = "N", description = "For the data and the sampler.")
  private long seed = 1;

  @Override
  public void run() {
    Calibration calibration = Calibration.named(experiment).with(changes);
    if (draws < 1) {
      throw new InputException("--draws must be 1 or more, not " + draws + ".");
    }
    Settings settings = Settings.of(Method.NUTS).withChains(4).withDraws(draws).withSeed(seed);
    Path folder = out.open("krusell-smith-" + experiment);
    output.err().println("Solving the economy and estimating the linear models...");
    output.err().flush();
    Trial trial = Trial.of(calibration, settings);
    KrusellSmithPage result =
        new KrusellSmithPage(experiment, trial, Trial.bySize(calibration, settings, output::warn));
    Page page = result.page();
    if (Stream.of(trial.withWedges(), trial.withoutWedges())
        .anyMatch(fit -> !fit.estimate().summary().converged())) {
      output.warn("the sampler has not converged, so the estimates are unreliable. Raise --draws.");
    }
    ConfirmFolder.write(folder, WedgeModel.DATA, trial.data().csv());
    ConfirmFolder.write(folder, "without-wedges.mod", trial.withoutWedges().text());
    Path model = ConfirmFolder.write(folder, "wedges.mod", trial.withWedges().text());
    Path report = ConfirmFolder.report(folder, page);
    Map<String, Object> document = result.json();
    document.putAll(Json.object("model", model.toString(), "report", report.toString()));
    output.print(
        () -> document,
        () ->
            Stream.concat(page.terminal().stream(), Stream.of("Wrote " + model + " and " + report))
                .toList());
  }
}
