package org.wedgekit.cli.model;

import java.nio.file.Path;
import java.util.Optional;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.SourceOptions;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.report.Result;
import org.wedgekit.report.solution.InitialValueSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code wedge likelihood}. */
@Command(
    name = "likelihood",
    description = "Prints the log likelihood and log prior at the estimation's initial values.",
    footer = "%nExample: wedge likelihood models/us.mod")
public final class LikelihoodCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "A .mod file with an estimation statement.")
  private Path path;

  @Mixin private SourceOptions source;

  @Mixin private Results results;

  @Override
  public void run() {
    Posterior posterior = source.read(path, results).problem().posterior();
    Result fit = InitialValueSection.of(posterior, Optional.empty());
    if (posterior.hasPrior()) {
      posterior.requireLogPrior(posterior.initial());
    }
    results.show("Likelihood", path, fit);
  }
}
