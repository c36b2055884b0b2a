package org.wedgekit.cli.analysis;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.draws.VarianceBands;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.report.run.ShownSeries;
import org.wedgekit.report.run.VarianceSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Decomposes variances by shock. */
@Command(
    name = "variance",
    description = "Splits each variable's variance by shock.",
    footer = {"", "Example:", "  wedge variance models/spain.mod --horizon 8"})
public final class VarianceCommand implements Runnable {
  private static final int LONGEST = 100_000;

  @Mixin private ModelOrRun subject;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description = "Split the error of a forecast N periods ahead; 1 is the period of impact.")
  private @Nullable Integer horizon;

  @Mixin private VariableOption variables;
  @Mixin private Results results;

  @Override
  public void run() {
    OptionalInt ahead =
        horizon == null
            ? OptionalInt.empty()
            : OptionalInt.of(Ranges.within("--horizon", horizon, 1, LONGEST));
    Ensemble ensemble = subject.solvable(results, Ensemble.USUAL_DRAWS);
    ShownSeries focus = new ShownSeries(ensemble.model(), List.of(), variables.names());
    subject.show(
        results,
        "Variance decomposition",
        ensemble,
        new VarianceSection(VarianceBands.of(ensemble, ahead), focus));
  }
}
