package org.wedgekit.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Settings;
import org.wedgekit.estimation.Summary;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/** What {@code summary} and {@code estimate} print about a run. */
public record RunSummary(Run run) implements Result {
  private ModeFit fit() {
    return new ModeFit(run.allDraws().names(), run.hasPrior(), run.mode(), run.summary());
  }

  @Override
  public List<String> warnings() {
    return fit().warnings();
  }

  @Override
  public Map<String, Object> json() {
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
            "parameters", parameters);
    document.putAll(fit().json());
    return document;
  }

  @Override
  public void addTo(Page page) {
    page.text(run.summary().verdict()).table("posterior", ParameterTable.of(run, title()));
    fit().addTo(page);
    if (!page.isTerminal() && run.allDraws().length() > 0) {
      new PosteriorPart(run).addDensities(page);
      new PosteriorPart(run).addTraces(page);
    }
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
}
