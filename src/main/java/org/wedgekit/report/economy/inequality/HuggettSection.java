package org.wedgekit.report.economy.inequality;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.economy.inequality.huggett.Accuracy;
import org.wedgekit.economy.inequality.huggett.GlobalSolution;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** The errors of the expansion to first and to second order, by the name of the measure. */
public record HuggettSection(double beta, Map<String, Double> first, Map<String, Double> second)
    implements Result {
  public static HuggettSection of(GlobalSolution global) {
    return new HuggettSection(
        global.huggett().discount(),
        new Accuracy(global, 1).byName(),
        new Accuracy(global, 2).byName());
  }

  @Override
  public Json json() {
    return Json.of("beta", beta).and("first_order", first).and("second_order", second);
  }

  @Override
  public void addTo(Page page) {
    Table table =
        new Table(
            "The expansion against the global solution (%)",
            "measure", "first order", "second order");
    first.forEach((name, value) -> table.row(name, value, second.getOrDefault(name, Double.NaN)));
    Chart chart =
        Chart.over("", List.of("low", "median", "high")).axes("wage shock", "% of households");
    chart.line("Second order", byShock(second)).dashed("First order", byShock(first));
    page.table("accuracy", table)
        .text(
            "The global solution's interest rate is 2%, at beta = "
                + new Table.Rounded(beta, 7)
                + ".")
        .text(
            "share_accurate: households whose consumption is within 0.1% of it. Low and high shocks are 2.5 standard deviations.")
        .figure("share-accurate", Figure.of("Households whose consumption is within 0.1%", chart));
  }

  private static double[] byShock(Map<String, Double> measures) {
    return Stream.of("low", "median", "high")
        .mapToDouble(
            shock -> measures.getOrDefault("share_accurate_" + shock + "_shock", Double.NaN))
        .toArray();
  }
}
