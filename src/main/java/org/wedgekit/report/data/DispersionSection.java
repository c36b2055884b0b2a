package org.wedgekit.report.data;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wedgekit.data.Period;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.survey.Dispersion;
import org.wedgekit.survey.WeightedMoments;

/** Cross-sectional variances by period. */
public record DispersionSection(Dispersion dispersion, Dispersion.Found found) implements Result {
  @Override
  public Json json() {
    Json periods = new Json();
    for (List<Object> row : table().rows()) {
      periods.put(
          row.get(0).toString(),
          Json.of("variance", row.get(1))
              .and("standard_error", row.get(2))
              .and("mean", row.get(3))
              .and("rows", row.get(4)));
    }
    return Json.of("periods", periods).and("left_out", found.leftOut());
  }

  @Override
  public List<String> warnings() {
    return found.leftOut().entrySet().stream()
        .map(rows -> "rows left out because " + rows.getKey() + ": " + rows.getValue() + ".")
        .toList();
  }

  @Override
  public void addTo(Page page) {
    Table table = table();
    List<String> periods = table.rows().stream().map(row -> row.get(0).toString()).toList();
    Chart chart = Chart.over("", periods).band("Two standard errors", shifted(-2), shifted(2));
    page.figure("variance-chart", Figure.of(table.title(), chart.points("Variance", shifted(0))));
    page.table("variance", table);
  }

  private double[] shifted(int standardErrors) {
    return found.periods().values().stream()
        .map(dispersion::estimate)
        .mapToDouble(variance -> variance.value() + standardErrors * variance.standardError())
        .toArray();
  }

  private Table table() {
    String measure = dispersion.measure().name().toLowerCase(Locale.ROOT);
    Table table =
        new Table(
            "Variance of the " + measure + " of " + dispersion.value(),
            "period",
            "variance",
            "standard error",
            "mean",
            "rows");
    for (Map.Entry<Period, WeightedMoments> period : found.periods().entrySet()) {
      Object label = dispersion.period().isEmpty() ? "all" : period.getKey();
      WeightedMoments moments = period.getValue();
      WeightedMoments.Estimate variance = dispersion.estimate(moments);
      table.rowOf(
          label, variance.value(), variance.standardError(), moments.mean(), moments.count());
    }
    return table;
  }
}
