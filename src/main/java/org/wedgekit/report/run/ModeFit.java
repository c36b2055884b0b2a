package org.wedgekit.report.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wedgekit.estimation.Summary;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.sampling.mode.Mode;

/**
 * The mode of an estimation and how well it fits, for a run and for a statement alike.
 *
 * @param laplace the heading of that row: Dynare's for a statement
 */
public record ModeFit(
    List<String> names, boolean hasPrior, Mode mode, Summary summary, String laplace)
    implements Result {

  @Override
  public Json json() {
    Json atMode =
        Json.of("log_posterior", hasPrior ? mode.logPosterior() : Double.NaN)
            .and("log_likelihood", mode.logLikelihood())
            .and("parameters", Json.named(names, mode.point()))
            .and("standard_errors", Json.named(names, mode.standardErrors()))
            .and("laplace", hasPrior ? mode.laplace() : Double.NaN);
    Optional<Json> marginal =
        summary
            .evidence()
            .map(
                evidence ->
                    Json.of("log", evidence.logMarginalLikelihood())
                        .and("standard_error", evidence.standardError())
                        .and("prior_share_with_solution", evidence.priorShare()));
    return Json.of("converged", summary.converged())
        .and("mode", atMode)
        .andIfPresent("marginal_likelihood", marginal);
  }

  @Override
  public void addTo(Page page) {
    Table fit =
        new Table("Fit", "measure", "value")
            .row("log likelihood at the mode", mode.logLikelihood());
    if (hasPrior) {
      fit.row("log posterior at the mode", mode.logPosterior()).row(laplace, mode.laplace());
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
