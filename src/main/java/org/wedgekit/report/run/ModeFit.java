package org.wedgekit.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.estimation.Summary;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.sampling.mode.Mode;

/** The mode of an estimation and how well it fits, for a run and for a statement alike. */
public record ModeFit(List<String> names, boolean hasPrior, Mode mode, Summary summary)
    implements Result {

  @Override
  public Map<String, Object> json() {
    Map<String, Object> document =
        Json.object(
            "converged",
            summary.converged(),
            "mode",
            Json.object(
                "log_posterior",
                hasPrior ? mode.logPosterior() : Double.NaN,
                "log_likelihood",
                mode.logLikelihood(),
                "parameters",
                byName(mode.point()),
                "standard_errors",
                byName(mode.standardErrors()),
                "laplace",
                hasPrior ? mode.laplace() : Double.NaN));
    summary
        .evidence()
        .ifPresent(
            evidence ->
                document.put(
                    "marginal_likelihood",
                    Json.object(
                        "log",
                        evidence.logMarginalLikelihood(),
                        "standard_error",
                        evidence.standardError(),
                        "prior_share_with_solution",
                        evidence.priorShare())));
    return document;
  }

  private Map<String, Double> byName(double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    names.forEach(name -> named.put(name, values[named.size()]));
    return named;
  }

  @Override
  public void addTo(Page page) {
    Table fit =
        new Table("Fit", List.of("measure", "value"))
            .row("log likelihood at the mode", mode.logLikelihood());
    if (hasPrior) {
      fit.row("log posterior at the mode", mode.logPosterior())
          .row("log marginal likelihood, Laplace", mode.laplace());
    }
    summary
        .evidence()
        .ifPresent(
            evidence ->
                fit.row("log marginal likelihood, SMC", evidence.logMarginalLikelihood())
                    .row("  its standard error", evidence.standardError())
                    .row("share of the prior with a solution", evidence.priorShare()));
    page.table("fit", fit);
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            summary.warnings().stream(),
            Stream.of(summary.verdict()).filter(verdict -> !summary.converged()))
        .toList();
  }
}
