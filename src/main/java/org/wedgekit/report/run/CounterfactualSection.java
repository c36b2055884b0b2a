package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.history.Counterfactual;
import org.wedgekit.analysis.history.SeriesName;
import org.wedgekit.analysis.history.Trace;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/** History with channels shut. */
public record CounterfactualSection(Counterfactual result, ShownSeries focus) implements Result {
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
        Words.each(result.variables(), Counterfactual.Outcome::actual),
        "variables",
        Words.each(result.variables(), outcome -> Words.json(outcome.path())),
        "change",
        Words.each(result.variables(), outcome -> Words.json(outcome.change())),
        "observables",
        Words.each(
            result.observables(),
            outcome ->
                Json.object(
                    "actual",
                    outcome.actual(),
                    "without",
                    Words.json(outcome.path()),
                    "change",
                    Words.json(outcome.change()))));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            Words.warnings(result.shutdown(), result.withoutSolution(), result.draws()).stream(),
            focus
                .openLevels(
                    result.variables(), result.observables(), outcome -> outcome.path().open())
                .stream())
        .toList();
  }

  @Override
  public void addTo(Page page) {
    String title = "History without " + result.shutdown().label();
    Map<String, double[]> columns = new LinkedHashMap<>();
    List<Chart> charts = new ArrayList<>();
    for (String name : focus.main(MOST_SHOWN)) {
      Counterfactual.Outcome outcome =
          focus.meaning(name).in(result.variables(), result.observables());
      columns.put(name + " actual", outcome.actual());
      columns.put(name + " without", outcome.path().band().median());
      charts.add(chart(name, result, focus.meaning(name)));
    }
    Words.describe(result.shutdown(), page);
    page.table("counterfactual", PathTables.byPeriod(title, result.periods(), columns));
    page.figure("counterfactual-paths", Figure.of(title, charts));
    Map<String, Map<String, Trace>> kinds = new TreeMap<>();
    for (SeriesName name : focus.everything()) {
      Counterfactual.Outcome outcome = name.in(result.variables(), result.observables());
      kinds
          .computeIfAbsent(
              name.observed() ? "observables" : "variables", kind -> new LinkedHashMap<>())
          .put(name.name(), outcome.path());
      kinds
          .computeIfAbsent(
              name.observed() ? "observables_change" : "change", kind -> new LinkedHashMap<>())
          .put(name.name(), outcome.change());
    }
    page.data("counterfactual-all", PathTables.stacked(result.periods(), kinds));
  }

  static Chart chart(String title, Counterfactual result, SeriesName name) {
    Counterfactual.Outcome outcome = name.in(result.variables(), result.observables());
    Band band = outcome.path().band();
    return Chart.over(title, result.periods())
        .band(Words.BAND, band.lower(), band.upper())
        .line("channel shut", band.median())
        .dashed("actual", outcome.actual());
  }
}
