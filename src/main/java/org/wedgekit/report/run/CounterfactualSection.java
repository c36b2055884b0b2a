package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.history.Counterfactual;
import org.wedgekit.analysis.history.SeriesName;
import org.wedgekit.analysis.history.Trace;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/** History with channels shut. */
public record CounterfactualSection(Counterfactual result, ShownSeries focus) implements Result {
  private static final int MOST_SHOWN = 4;

  @Override
  public Json json() {
    return Json.of("periods", result.periods())
        .and("draws", result.draws())
        .and("without", result.shutdown().names())
        .and("zeroed", result.shutdown().zeroed())
        .and("silenced", result.shutdown().silenced())
        .and("share_without_solution", result.shareWithoutSolution())
        .and("actual", Json.each(result.variables(), Counterfactual.Outcome::actual))
        .and("variables", Json.each(result.variables(), outcome -> Words.json(outcome.path())))
        .and("change", Json.each(result.variables(), outcome -> Words.json(outcome.change())))
        .and("observables", Json.each(result.observables(), CounterfactualSection::json));
  }

  private static Json json(Counterfactual.Outcome outcome) {
    return Json.of("actual", outcome.actual())
        .and("without", Words.json(outcome.path()))
        .and("change", Words.json(outcome.change()));
  }

  @Override
  public List<String> warnings() {
    List<String> all = Words.warnings(result.shutdown(), result.withoutSolution(), result.draws());
    all.addAll(
        focus.openLevels(result.variables(), result.observables(), one -> one.path().open()));
    return all;
  }

  @Override
  public void addTo(Page page) {
    String title = "History without " + result.shutdown().label();
    Columns<String> columns = Columns.of("period", result.periods());
    List<Chart> charts = new ArrayList<>();
    for (String name : focus.main(MOST_SHOWN)) {
      Counterfactual.Outcome outcome =
          focus.meaning(name).in(result.variables(), result.observables());
      columns.and(name + " actual", outcome.actual());
      columns.and(name + " without", outcome.path().expected());
      charts.add(chart(name, result, focus.meaning(name)));
    }
    Words.describe(result.shutdown(), page);
    page.table("counterfactual", columns.table(title));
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
        .line("channel shut", outcome.path().expected())
        .dashed("actual", outcome.actual());
  }
}
