package org.wedgekit.report.solution;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.model.Estimation;
import org.wedgekit.report.ComputedAt;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/**
 * The fit at an estimation's initial values.
 *
 * @param estimates what an estimation statement leaves to the statements after it
 * @param marginal the log likelihood of Francke, Koopman and de Vos, if there are unit roots
 * @param logPrior NaN where there are no priors
 */
public record InitialValueSection(
    Optional<Map<String, Double>> estimates,
    double logLikelihood,
    OptionalDouble marginal,
    double logPrior)
    implements Result {

  public static Result of(Posterior posterior, Optional<Map<String, Double>> estimates) {
    double[] start = posterior.initial();
    Ensemble values = Ensemble.initial(posterior).inLevels();
    double fit = posterior.explain(start);
    OptionalDouble marginal = OptionalDouble.empty();
    if (posterior.isDiffuse()) {
      double[] all = posterior.allValues(start);
      marginal = OptionalDouble.of(posterior.likelihood(Estimation.Diffuse.MARGINAL).require(all));
    }
    double prior = posterior.hasPrior() ? posterior.newEvaluator().logPrior(start) : Double.NaN;
    return ComputedAt.before(values, new InitialValueSection(estimates, fit, marginal, prior));
  }

  @Override
  public Json json() {
    return Json.of("log_likelihood", logLikelihood)
        .and("log_likelihood_marginal", marginal.orElse(logLikelihood))
        .and("log_prior", logPrior)
        .andIfPresent("estimates", estimates);
  }

  @Override
  public void addTo(Page page) {
    Table table =
        new Table("Fit, with no search for the mode", "measure", "value")
            .row("log likelihood", logLikelihood);
    marginal.ifPresent(value -> table.row("the same with diffuse_likelihood=marginal", value));
    if (!Double.isNaN(logPrior)) {
      table.row("log prior", logPrior).row("log posterior", logLikelihood + logPrior);
    }
    page.table("fit", table);
  }
}
