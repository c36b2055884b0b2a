package org.wedgekit.report.run;

import java.util.List;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Summary;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.sampling.diagnostics.Marginal;

/** What {@code summary} and {@code estimate} print about a run. */
public record RunSummary(Run run) implements Result {
  private ModeFit fit() {
    return new ModeFit(
        run.allDraws().names(),
        run.hasPrior(),
        run.mode(),
        run.summary(),
        "log marginal likelihood, Laplace");
  }

  @Override
  public List<String> warnings() {
    return fit().warnings();
  }

  @Override
  public Json json() {
    Summary summary = run.summary();

    return Json.of("converged", summary.converged())
        .and("problems", summary.problems())
        .and("warnings", summary.warnings())
        .and("run", run.folder().toString())
        .and("sampler", run.settings().sampler().toString())
        .and("chains", run.settings().chains())
        .and("draws", run.allDraws().length())
        .and("seed", run.settings().seed())
        .and("divergences", summary.divergences())
        .and("parameters", Json.each(summary.parameters(), RunSummary::json))
        .and(fit().json());
  }

  private static Json json(Marginal marginal) {
    return Json.of("mean", marginal.mean())
        .and("sd", marginal.sd())
        .and("q05", marginal.q05())
        .and("q50", marginal.q50())
        .and("q95", marginal.q95())
        .and("rhat", marginal.rhat())
        .and("ess_bulk", marginal.essBulk())
        .and("ess_tail", marginal.essTail());
  }

  @Override
  public void addTo(Page page) {
    PosteriorPart part = new PosteriorPart(run);
    page.text(run.summary().verdict()).table("posterior", part.table(title()));
    fit().addTo(page);
    if (!page.isTerminal() && run.allDraws().length() > 0) {
      part.addDensities(page);
      part.addTraces(page);
    }
  }

  private String title() {
    if (run.summary().parameters().isEmpty()) {
      return (run.hasPrior() ? "Posterior mode of " : "Maximum likelihood of ") + run.name();
    }
    return "Posterior of " + run.name() + ": " + Words.draws(run);
  }
}
