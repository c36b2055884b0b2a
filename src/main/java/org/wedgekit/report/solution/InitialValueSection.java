package org.wedgekit.report.solution;

import java.util.List;
import java.util.Map;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** The outcome of an {@code estimation} statement that neither searches nor draws. */
public record InitialValueSection(
    Map<String, Double> estimates, double logLikelihood, double logPrior) implements Result {
  /** The log prior is NaN where there are no priors. */
  public static InitialValueSection of(Posterior posterior) {
    double[] start = posterior.initial();
    double logLikelihood = posterior.explain(start);
    double logPrior = posterior.hasPrior() ? posterior.newEvaluator().logPrior(start) : Double.NaN;
    return new InitialValueSection(posterior.valuesAt(start), logLikelihood, logPrior);
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "estimates", estimates, "log_likelihood", logLikelihood, "log_prior", logPrior);
  }

  @Override
  public void addTo(Page page) {
    page.table(
        "fit",
        new Table("At the initial values, with no search for the mode", List.of("measure", "value"))
            .row("log likelihood", logLikelihood)
            .row("log prior", logPrior)
            .row("log posterior", logLikelihood + logPrior));
  }
}
