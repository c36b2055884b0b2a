package org.wedgekit.cli.analysis;

import java.nio.file.Path;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.ThreadOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a run's report again, and its tables and figures as files. */
@Command(
    name = "report",
    description = "Writes a run's report again, or its tables and figures for a paper.",
    footer = {"", "Example:", "  wedge report mcmc-output/us --latex tables --svg figures"})
public final class ReportCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "A folder that estimate wrote.")
  private Path folder;

  @Mixin ThreadOption threads;

  @Mixin private Results results;

  @Override
  public void run() {
    results.showReport(RunFolders.open(folder, results));
  }
}
