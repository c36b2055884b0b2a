package org.wedgekit.cli.analysis;

import java.nio.file.Path;
import java.util.List;
import org.wedgekit.analysis.inference.RunComparison;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.ThreadOption;
import org.wedgekit.estimation.Run;
import org.wedgekit.report.run.ComparisonSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Compares runs by their marginal likelihoods. */
@Command(
    name = "compare",
    description = "Prints marginal likelihoods, and the odds between runs on the same data.",
    footer = {"", "Example:", "  wedge compare mcmc-output/us mcmc-output/us-no-markup"})
public final class CompareCommand implements Runnable {
  @Parameters(paramLabel = "RUN", arity = "1..*", description = "Folders that estimate wrote.")
  private List<Path> folders;

  @Mixin ThreadOption threads;

  @Mixin private Results results;

  @Override
  public void run() {
    List<Run> runs =
        folders.stream()
            .map(Path::normalize)
            .distinct()
            .map(folder -> RunFolders.open(folder, results))
            .toList();
    RunComparison comparison = results.watch(monitor -> RunComparison.of(runs, monitor));
    results.show(
        "Marginal likelihoods", runs.size() + " run(s)", new ComparisonSection(comparison));
  }
}
