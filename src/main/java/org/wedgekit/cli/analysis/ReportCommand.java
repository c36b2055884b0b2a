package org.wedgekit.cli.analysis;

import java.nio.file.Path;
import java.util.List;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.PageFiles;
import org.wedgekit.estimation.Run;
import org.wedgekit.report.Json;
import org.wedgekit.report.run.RunReport;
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

  @Mixin private PageFiles files;
  @Mixin private Output output;

  @Override
  public void run() {
    Run run = Run.open(folder);
    boolean converged = run.summary().converged();
    if (!converged) {
      output.warn(run.summary().verdict());
    }
    Path file = files.html().orElse(RunReport.fileOf(run));
    RunReport.write(
        run,
        output::warn,
        page -> {
          files.write(() -> page);
          if (files.html().isEmpty()) {
            page.writeHtml(file);
          }
        });
    output.print(
        () -> Json.object("report", file.toString(), "converged", converged),
        () -> List.of("Wrote " + file));
  }
}
