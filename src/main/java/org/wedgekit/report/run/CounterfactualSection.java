package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.history.Counterfactual;
import org.wedgekit.analysis.history.Trace;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/** History with channels shut. */
public record CounterfactualSection(Counterfactual result, Focus focus) implements Result {
  private static final int MOST_SHOWN = 4;

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "periods",
        result.periods(),
        "draws",
        result.draws(),
        "without",
        result.shutdown().names(),
        "zeroed",
        result.shutdown().zeroed(),
        "silenced",
        result.shutdown().silenced(),
        "share_without_solution",
        result.shareWithoutSolution(),
        "actual",
        result.actual(),
        "variables",
        Words.each(result.variables(), Words::json),
        "change",
        Words.each(result.changes(), Words::json));
  }

  @Override
  public List<String> warnings() {
    return Words.warnings(result.shutdown(), result.withoutSolution(), result.draws());
  }

  @Override
  public void addTo(Page page) {
    String title = "History without " + result.shutdown().label();
    Map<String, double[]> columns = new LinkedHashMap<>();
    List<Chart> charts = new ArrayList<>();
    for (String name : focus.main(MOST_SHOWN)) {
      columns.put(name + " actual", Objects.requireNonNull(result.actual().get(name)));
      columns.put(
          name + " without", Objects.requireNonNull(result.variables().get(name)).band().median());
      charts.add(chart(name, result, name));
    }
    Words.describe(result.shutdown(), page);
    page.table("counterfactual", PathTables.byPeriod(title, result.periods(), columns));
    page.figure("counterfactual-paths", Figure.of(title, charts));
    Map<String, Map<String, Trace>> kinds =
        new TreeMap<>(Map.of("variables", result.variables(), "change", result.changes()));
    page.data("counterfactual-all", PathTables.stacked(result.periods(), kinds));
  }

  static Chart chart(String title, Counterfactual result, String variable) {
    Band band = Objects.requireNonNull(result.variables().get(variable)).band();
    return Chart.over(title, result.periods())
        .band(Words.BAND, band.lower(), band.upper())
        .line("channel shut", band.median())
        .dashed("actual", Objects.requireNonNull(result.actual().get(variable)));
  }
}
