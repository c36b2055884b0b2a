package org.wedgekit.cli.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wedgekit.analysis.confidence.ConfidenceSets;
import org.wedgekit.analysis.inference.Quantity;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.ThreadOption;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.report.run.ConfidenceSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Computes confidence sets from profile likelihoods. */
@Command(
    name = "confidence",
    description = "Finds confidence sets that hold even if parameters are not identified.",
    footer = {
      "",
      "Examples:",
      "  wedge confidence mcmc-output/us --level 0.95",
      "  wedge confidence mcmc-output/us --of multiplier:Y:4 --of rho_g"
    })
public final class ConfidenceCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "A folder that estimate wrote.")
  private Path folder;

  @Option(
      names = "--of",
      paramLabel = "QUANTITY",
      description =
          "A parameter, a formula, or multiplier:VARIABLE:PERIOD, with its profile and all three procedures."
              + " Repeatable. Otherwise every parameter and the multiplier, by procedures 1 and 3.")
  private List<String> of = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "P",
      description = "The coverage (default: ${DEFAULT-VALUE}).")
  private double level = 0.9;

  @Mixin ThreadOption threads;

  @Mixin private Results results;

  @Override
  public void run() {
    Run run = RunFolders.open(folder, results);
    Posterior posterior = run.problem().posterior();
    ConfidenceSets.Request request =
        of.isEmpty()
            ? ConfidenceSets.Request.everything(posterior, level)
            : new ConfidenceSets.Request(
                of.stream().distinct().map(text -> Quantity.parse(text, posterior)).toList(),
                level,
                true);
    ConfidenceSets sets =
        results.watch(
            monitor -> ConfidenceSets.of(posterior, run.mode(), run.draws(), request, monitor));
    results.show("Confidence sets", folder, new ConfidenceSection(sets));
    RunFolders.keep(run, results, kept -> kept.keep(sets, request.detailed()));
  }
}
