package org.wedgekit.report.solution;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Summary;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.prior.Prior;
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
        : marginals(marginal -> marginal.mean());
  }

  private Map<String, Double> marginals(Function<Marginal, Double> statistic) {
    return Tables.each(
        List.copyOf(summary.parameters().keySet()),
        name -> statistic.apply(Objects.requireNonNull(summary.parameters().get(name))));
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> document =
        Json.object("estimates", estimates(), "run", folder.map(Path::toString));
    document.putAll(fit().json());
    return document;
  }

  private ModeFit fit() {
    return new ModeFit(posterior.names(), posterior.hasPrior(), mode, summary);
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
          new Table("Posterior", List.of("parameter", "mean", "s.d.", "5%", "95%", "R-hat"));
      summary
          .parameters()
          .forEach(
              (name, draws) ->
                  table.row(
                      name, draws.mean(), draws.sd(), draws.q05(), draws.q95(), draws.rhat()));
      page.table("posterior", table);
    }
    folder.ifPresent(path -> page.text("The draws and their report are in " + path + "."));
  }

  private Table posteriorMode() {
    Table table =
        new Table(
            "Posterior mode",
            List.of("parameter", "prior mean", "mode", "s.d.", "prior", "prior s.d."));
    for (int i = 0; i < mode.point().length; i++) {
      EstimatedParameter row = posterior.parameters().get(i);
      Prior prior = row.prior().orElseThrow();
      String shape = prior.row().substring(0, prior.row().indexOf("_pdf"));
      table.row(
          List.of(
              row.name(),
              prior.mean(),
              mode.point()[i],
              mode.standardErrors()[i],
              shape,
              prior.standardDeviation()));
    }
    return table;
  }

  private Table maximumLikelihood() {
    Table table =
        new Table("Maximum likelihood", List.of("parameter", "estimate", "s.d.", "t-stat"));
    for (int i = 0; i < mode.point().length; i++) {
      table.row(
          posterior.names().get(i),
          mode.point()[i],
          mode.standardErrors()[i],
          mode.point()[i] / mode.standardErrors()[i]);
    }
    return table;
  }
}
