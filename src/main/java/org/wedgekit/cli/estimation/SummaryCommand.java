package org.wedgekit.cli.estimation;

import java.nio.file.Path;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.ThreadOption;
import org.wedgekit.estimation.Run;
import org.wedgekit.report.run.RunSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Summarises a run. */
@Command(
    name = "summary",
    description = "Prints a run's posterior and says whether it has converged.",
    footer = {"", "Example:", "  wedge summary mcmc-output/us"})
public final class SummaryCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "A folder that estimate wrote.")
  private Path folder;

  @Mixin ThreadOption threads;

  @Mixin private Results results;

  @Override
  public void run() {
    results.show("Posterior", folder, new RunSummary(Run.open(folder)));
  }
}
