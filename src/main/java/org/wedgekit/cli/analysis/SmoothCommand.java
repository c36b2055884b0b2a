package org.wedgekit.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.analysis.history.Counterfactual;
import org.wedgekit.analysis.history.OneStepErrors;
import org.wedgekit.analysis.history.SmoothedPaths;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.report.run.CounterfactualSection;
import org.wedgekit.report.run.ShownSeries;
import org.wedgekit.report.run.SmoothSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Estimates the paths of the variables, or replays them with channels shut. */
@Command(
    name = "smooth",
    description = "Estimates every variable's path over the sample, and tests the one-step errors.",
    footer = {
      "",
      "Examples:",
      "  wedge smooth mcmc-output/us --variable Bcon --svg figures",
      "  wedge smooth mcmc-output/us --without markup"
    })
public final class SmoothCommand implements Runnable {
  @Mixin private ModelOrRun subject;

  @Option(
      names = "--without",
      paramLabel = "CHANNEL[:SHOCK]",
      description = "Replay history with a channel shut. Repeatable.")
  private List<String> without = new ArrayList<>();

  @Mixin private VariableOption variables;
  @Mixin private Results results;

  @Override
  public void run() {
    ModelOrRun.Estimated estimated = subject.estimated(results);
    Posterior posterior = estimated.posterior();
    Ensemble ensemble = estimated.ensemble();
    ShownSeries focus = estimated.focus(variables.names());
    if (without.isEmpty()) {
      SmoothedPaths paths = SmoothedPaths.of(posterior, ensemble, subject.draws());
      subject.show(
          results,
          "Smoothed paths",
          ensemble,
          new SmoothSection(paths, OneStepErrors.of(posterior, ensemble), focus));
      return;
    }

    Counterfactual history =
        Counterfactual.of(
            posterior,
            ensemble,
            Shutdown.of(posterior.model(), without),
            focus.everything(),
            subject.draws());
    subject.show(
        results, "Historical counterfactual", ensemble, new CounterfactualSection(history, focus));
  }
}
