package org.wedgekit.cli.estimation;

import java.nio.file.Path;
import java.util.List;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.estimation.Run;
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

  @Mixin private Output output;

  @Override
  public void run() {
    new RunSummary(Run.open(folder)).print(output, List.of());
  }
}
