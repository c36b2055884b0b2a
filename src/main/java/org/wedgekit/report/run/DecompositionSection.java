package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.analysis.history.ShockDecomposition;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** The historical decomposition by shock. */
public record DecompositionSection(ShockDecomposition result, ShownSeries focus) implements Result {
  private static final int MOST_CHARTED = 4;

  /** A measurement error below this share of its series is rounding, and is not drawn. */
  private static final double ROUNDING = 1e-10;

  @Override
  public Json json() {
    return Json.of("periods", result.periods())
        .and("variables", Json.each(focus.kept(result.variables()), DecompositionSection::json))
        .and(
            "observables",
            Json.each(focus.keptSeries(result.observables()), DecompositionSection::json));
  }

  private static Json json(ShockDecomposition.Parts parts) {
    return Json.of("shocks", parts.shocks())
        .and("initial_state", parts.initialState())
        .and("steady_state", parts.steadyState())
        .and("measurement_error", parts.measurementError())
        .and("total", parts.total());
  }

  @Override
  public List<String> warnings() {
    return focus.openLevels(
        result.variables(), result.observables(), ShockDecomposition.Parts::open);
  }

  @Override
  public void addTo(Page page) {
    for (String name : focus.main(1)) {
      Columns<String> parts = Columns.of("period", result.periods());
      columns(find(name)).forEach(parts::and);
      page.table("decomposition-" + name, parts.table("What moved " + name));
    }
    addCharts(page);
  }

  void addCharts(Page page) {
    List<Chart> charts = new ArrayList<>();
    for (String name : focus.main(MOST_CHARTED)) {
      ShockDecomposition.Parts parts = find(name);
      Chart chart = Chart.over(name, result.periods());
      parts.shocks().forEach(chart::bars);
      chart.bars("initial state", parts.initialState());
      if (Vectors.peak(parts.measurementError()) > ROUNDING * Vectors.peak(parts.total())) {
        chart.bars("measurement error", parts.measurementError());
      }
      charts.add(chart.line("total", Vectors.plus(parts.total(), -1, parts.steadyState())));
    }
    page.figure(
        "decomposition",
        new Figure("Deviations from the steady state, by the shock that caused them", 1, charts));
    Table all = new Table("", "kind", "name", "part", "period", "value");
    addRows(all, "variables", focus.kept(result.variables()));
    addRows(all, "observables", focus.keptSeries(result.observables()));
    page.data("decomposition-all", all);
  }

  private void addRows(Table table, String kind, Map<String, ShockDecomposition.Parts> byName) {
    byName.forEach(
        (name, parts) ->
            columns(parts)
                .forEach(
                    (part, path) -> {
                      for (int t = 0; t < path.length; t++) {
                        table.rowOf(kind, name, part, result.periods().get(t), path[t]);
                      }
                    }));
  }

  /** The parts by label. The labels hold a space, so that no shock can have one. */
  private static Map<String, double[]> columns(ShockDecomposition.Parts parts) {
    Map<String, double[]> columns = new LinkedHashMap<>(parts.shocks());
    columns.put("initial state", parts.initialState());
    columns.put("steady state", parts.steadyState());
    columns.put("measurement error", parts.measurementError());
    columns.put("in total", parts.total());
    return columns;
  }

  private ShockDecomposition.Parts find(String name) {
    return focus.meaning(name).in(result.variables(), result.observables());
  }
}
