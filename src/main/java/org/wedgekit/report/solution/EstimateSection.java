package org.wedgekit.report.solution;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Summary;
import org.wedgekit.prior.Prior;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.report.run.ModeFit;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.sampling.mode.Mode;

/**
 * The outcome of an {@code estimation} statement, in Dynare's tables.
 *
 * @param summary without parameters if nothing was drawn
 * @param folder where the draws are, if they were kept
 */
public record EstimateSection(
    Posterior posterior, Mode mode, Summary summary, Optional<Path> folder) implements Result {
  /**
   * The values that later statements use: as in Dynare, the mean of any draws, or else the mode.
   */
  public Map<String, Double> estimates() {
    return summary.parameters().isEmpty()
        ? posterior.valuesAt(mode.point())
        : Json.each(summary.parameters(), Marginal::mean);
  }

  @Override
  public Json json() {
    return Json.of("estimates", estimates())
        .and("run", folder.map(Path::toString))
        .and(fit().json());
  }

  private ModeFit fit() {
    return new ModeFit(
        posterior.names(), posterior.hasPrior(), mode, summary, "log data density (Laplace)");
  }

  @Override
  public List<String> warnings() {
    return fit().warnings();
  }

  @Override
  public void addTo(Page page) {
    if (summary.converged()) {
      page.text(summary.verdict());
    } else {
      page.warning(summary.verdict());
    }
    page.table("mode", posterior.hasPrior() ? posteriorMode() : maximumLikelihood());
    fit().addTo(page);
    if (!summary.parameters().isEmpty()) {
      Table table =
          Columns.of("parameter", summary.parameters())
              .and("mean", Marginal::mean)
              .and("s.d.", Marginal::sd)
              .and("5%", Marginal::q05)
              .and("95%", Marginal::q95)
              .and("R-hat", Marginal::rhat)
              .table("Posterior");
      page.table("posterior", table);
    }
    folder.ifPresent(path -> page.text("The draws and their report are in " + path + "."));
  }

  private Table posteriorMode() {
    Map<String, Prior> priors = new LinkedHashMap<>();
    posterior.parameters().forEach(row -> priors.put(row.name(), row.prior().orElseThrow()));
    return Columns.of("parameter", priors)
        .and("prior mean", Prior::mean)
        .and("mode", mode.point())
        .and("s.d.", mode.standardErrors())
        .and("prior", prior -> prior.row().substring(0, prior.row().indexOf("_pdf")))
        .and("prior s.d.", Prior::standardDeviation)
        .table("Posterior mode");
  }

  private Table maximumLikelihood() {
    Table table = new Table("Maximum likelihood", "parameter", "estimate", "s.d.", "t-stat");
    for (int i = 0; i < mode.point().length; i++) {
      double estimate = mode.point()[i];
      double error = mode.standardErrors()[i];
      table.row(posterior.names().get(i), estimate, error, estimate / error);
    }
    return table;
  }
}
