package org.wedgekit.cli.estimation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Settings;
import org.wedgekit.estimation.Summary;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import org.wedgekit.report.run.ParameterTable;
import org.wedgekit.sampling.mode.Mode;

/** What {@code summary} and {@code estimate} print about a run. */
record RunSummary(Run run) {
  /** Prints the summary, and each warning that has not been shown yet. */
  void print(Output output, List<String> shown) {
    run.summary().warnings().stream()
        .filter(warning -> !shown.contains(warning))
        .forEach(output::warn);
    output.print(
        () -> {
          if (!run.summary().converged()) {
            output.warn(run.summary().verdict());
          }
          return document();
        },
        this::text);
  }

  Map<String, Object> document() {
    Summary summary = run.summary();
    Map<String, Object> parameters = new LinkedHashMap<>();
    summary
        .parameters()
        .forEach(
            (name, marginal) ->
                parameters.put(
                    name,
                    Json.object(
                        "mean",
                        marginal.mean(),
                        "sd",
                        marginal.sd(),
                        "q05",
                        marginal.q05(),
                        "q50",
                        marginal.q50(),
                        "q95",
                        marginal.q95(),
                        "rhat",
                        marginal.rhat(),
                        "ess_bulk",
                        marginal.essBulk(),
                        "ess_tail",
                        marginal.essTail())));
    Mode mode = run.mode();
    Map<String, Object> document =
        Json.object(
            "converged", summary.converged(),
            "problems", summary.problems(),
            "warnings", summary.warnings(),
            "run", run.folder().toString(),
            "sampler", run.settings().sampler().toString(),
            "chains", run.settings().chains(),
            "draws", run.allDraws().length(),
            "seed", run.settings().seed(),
            "divergences", summary.divergences(),
            "parameters", parameters,
            "mode",
                Json.object(
                    "log_posterior", run.hasPrior() ? mode.logPosterior() : Double.NaN,
                    "log_likelihood", mode.logLikelihood(),
                    "parameters", byName(mode.point()),
                    "standard_errors", byName(mode.standardErrors()),
                    "laplace", laplace()));
    summary
        .evidence()
        .ifPresent(
            evidence ->
                document.put(
                    "marginal_likelihood",
                    Json.object(
                        "log", evidence.logMarginalLikelihood(),
                        "standard_error", evidence.standardError(),
                        "prior_share_with_solution", evidence.priorShare())));
    return document;
  }

  private List<Object> text() {
    Summary summary = run.summary();
    Mode mode = run.mode();
    List<Object> parts = new ArrayList<>(List.of(summary.verdict(), ""));
    parts.add(ParameterTable.of(run, title()));
    Table fit = new Table("Fit", List.of("measure", "value"));
    fit.row("log likelihood at the mode", mode.logLikelihood());
    if (run.hasPrior()) {
      fit.row("log posterior at the mode", mode.logPosterior());
      fit.row("log marginal likelihood, Laplace", laplace());
    }
    summary
        .evidence()
        .ifPresent(
            evidence ->
                fit.row("log marginal likelihood, SMC", evidence.logMarginalLikelihood())
                    .row("  its standard error", evidence.standardError())
                    .row("share of the prior with a solution", evidence.priorShare()));
    parts.add(fit);
    return parts;
  }

  private String title() {
    if (run.summary().parameters().isEmpty()) {
      return (run.hasPrior() ? "Posterior mode of " : "Maximum likelihood of ") + run.name();
    }
    Settings settings = run.settings();
    return "Posterior of "
        + run.name()
        + ": "
        + settings.chains()
        + " x "
        + run.allDraws().length()
        + " draws by "
        + settings.sampler()
        + ", seed "
        + settings.seed();
  }

  private double laplace() {
    return run.hasPrior() ? run.mode().laplace() : Double.NaN;
  }

  private Map<String, Double> byName(double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    run.allDraws().names().forEach(name -> named.put(name, values[named.size()]));
    return named;
  }
}
