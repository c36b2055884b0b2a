package org.wedgekit.cli.analysis;

import org.wedgekit.analysis.history.ShockDecomposition;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.report.run.DecompositionSection;
import org.wedgekit.report.run.ShownSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Splits history by shock. */
@Command(
    name = "decompose",
    description =
        "Splits the path of each variable and observed series by the shocks that caused it.",
    footer = {"", "Example:", "  wedge decompose mcmc-output/us --variable Y --csv tables"})
public final class DecomposeCommand implements Runnable {
  @Mixin private ModelOrRun subject;
  @Mixin private VariableOption variables;
  @Mixin private Results results;

  @Override
  public void run() {
    ModelOrRun.Estimated estimated = subject.estimated(results);
    ShownSeries focus = estimated.focus(variables.names());
    ShockDecomposition parts = ShockDecomposition.of(estimated.posterior(), estimated.ensemble());
    subject.show(
        results,
        "Historical decomposition",
        estimated.ensemble(),
        new DecompositionSection(parts, focus));
  }
}
