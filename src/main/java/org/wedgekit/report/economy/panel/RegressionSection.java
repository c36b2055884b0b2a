package org.wedgekit.report.economy.panel;

import java.util.List;
import org.wedgekit.economy.panel.InvestmentRegression;
import org.wedgekit.economy.panel.PanelRegression;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** The regression of firms' investment on their marginal products times monetary shocks. */
public record RegressionSection(InvestmentRegression.Found found) implements Result {
  /** With fewer, clustered errors are known to be too small. */
  private static final int FEW_CLUSTERS = 30;

  @Override
  public Json json() {
    PanelRegression fit = found.regression();

    return Json.of("coefficients", Json.each(fit.coefficients(), RegressionSection::json))
        .and("observations", fit.observations())
        .and("firms", fit.firms())
        .and("clusters", fit.clusters())
        .and("r_squared", fit.rSquared())
        .and("left_out", found.leftOut());
  }

  private static Json json(PanelRegression.Coefficient one) {
    return Json.of("estimate", one.estimate())
        .and("standard_error", one.standardError())
        .and("p_value", one.pValue());
  }

  @Override
  public List<String> warnings() {
    int clusters = found.regression().clusters();
    return clusters < FEW_CLUSTERS
        ? List.of("with only " + clusters + " clusters, the standard errors are unreliable.")
        : List.of();
  }

  @Override
  public void addTo(Page page) {
    PanelRegression fit = found.regression();
    Table table =
        new Table(
            "Log growth of capital, with firm and sector-year effects",
            "regressor",
            "coefficient",
            "standard error",
            "p value");
    fit.coefficients()
        .forEach((name, c) -> table.row(name, c.estimate(), c.standardError(), c.pValue()));
    page.table("coefficients", table);
    page.text(
        "%s observations of %s firms, in %s clusters. R squared %s. A positive shock is a cut in the rate."
            .formatted(
                fit.observations(), fit.firms(), fit.clusters(), Table.format(fit.rSquared())));
    found
        .leftOut()
        .forEach((why, rows) -> page.text("Rows left out because " + why + ": " + rows + "."));
    double[] ratios =
        fit.coefficients().values().stream()
            .mapToDouble(c -> c.estimate() / c.standardError())
            .toArray();
    Chart chart = Chart.over("", List.copyOf(fit.coefficients().keySet())).bars("t ratio", ratios);
    page.figure("t-ratios", Figure.of("Each coefficient over its standard error", chart));
  }
}
