package org.wedgekit.report.economy.firms;

import java.util.List;
import org.wedgekit.economy.firms.MarginalProducts;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.distribution.Stationary;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** The steady state, with the distributions of net worth and marginal products if firms differ. */
public record SteadyStateSection(SteadyState steady) implements Result {
  private static final int[] PERCENTILES = {5, 25, 50, 75, 95};

  @Override
  public Json json() {
    Json document =
        Json.of("parameters", steady.calibration().byName())
            .and("steady_state", steady.values())
            .and("discretisation_error", steady.discretisationError());
    if (steady.distribution().isPresent()) {
      Stationary worth = steady.distribution().get();
      MarginalProducts mrpk = MarginalProducts.of(steady);
      document.put("net_worth", Json.of("log_z", nodes(worth)).and("density", worth.shape()));
      document.put(
          "mrpk",
          Json.of("value", mrpk.values())
              .and("density", mrpk.density())
              .and("cumulative", mrpk.cumulative()));
    }
    return document;
  }

  @Override
  public List<String> warnings() {
    return steady.doubts();
  }

  @Override
  public void addTo(Page page) {
    Table levels = new Table("Steady state (rates are a year)", "name", "value");
    steady.values().forEach(levels::row);
    page.table("steady_state", levels);
    steady.distribution().ifPresent(worth -> addDistributions(page, worth));
  }

  private void addDistributions(Page page, Stationary worth) {
    MarginalProducts mrpk = MarginalProducts.of(steady);
    Table quantiles =
        new Table("Marginal revenue product of capital", "share of capital", "at most");
    for (int percent : PERCENTILES) {
      quantiles.row(percent + "%", mrpk.quantile(percent / 100.0));
    }
    page.table("mrpk", quantiles.row("100%", mrpk.values()[mrpk.values().length - 1]));
    Chart wealth = Chart.over("Net worth", nodes(worth)).axes("log productivity", "");
    Chart capital = Chart.over("Capital", mrpk.values()).axes("marginal revenue product", "");
    wealth.line("Density", worth.shape());
    capital.line("Density", mrpk.density());
    page.figure(
        "distributions", Figure.of("How net worth and capital are spread", wealth, capital));
  }

  private static double[] nodes(Stationary worth) {
    return Vectors.of(worth.grid().size(), worth.grid()::node);
  }
}
