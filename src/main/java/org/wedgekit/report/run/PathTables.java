package org.wedgekit.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.analysis.history.SmoothedPaths;
import org.wedgekit.analysis.history.Trace;
import org.wedgekit.data.Sample;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;

/** Paths over periods as tables. */
final class PathTables {
  private PathTables() {}

  /** Every number of some kinds of traces, with a row for each name and period. */
  static Table stacked(List<String> periods, Map<String, Map<String, Trace>> byKind) {
    Table table = new Table("", "kind", "name", "period", "expected", "median", "lower", "upper");
    byKind.forEach(
        (kind, traces) ->
            traces.forEach(
                (name, trace) -> {
                  double[] median = trace.band().median();
                  double[] lower = trace.band().lower();
                  double[] upper = trace.band().upper();
                  for (int t = 0; t < periods.size(); t++) {
                    table.rowOf(
                        kind,
                        name,
                        periods.get(t),
                        trace.expected()[t],
                        median[t],
                        lower[t],
                        upper[t]);
                  }
                }));
    return table;
  }

  /** The variables, observed series and shocks that a focus keeps, by their keys in JSON. */
  static Map<String, Map<String, Trace>> byKind(SmoothedPaths paths, ShownSeries focus) {
    Map<String, Map<String, Trace>> kinds = new LinkedHashMap<>();
    kinds.put("variables", focus.kept(paths.variables()));
    kinds.put("observables", focus.keptSeries(paths.observables()));
    kinds.put("shocks", paths.shocks());
    return kinds;
  }

  /** The JSON of the kinds, after the periods and the number of draws. */
  static Json document(SmoothedPaths paths, ShownSeries focus) {
    return Json.of("periods", paths.sample().periods())
        .and("draws", paths.draws())
        .and(Json.each(byKind(paths, focus), traces -> Json.each(traces, Words::json)));
  }

  /** The trace that a name means. */
  static Trace find(SmoothedPaths paths, ShownSeries focus, String name) {
    return focus.meaning(name).in(paths.variables(), paths.observables());
  }

  static List<String> openLevels(SmoothedPaths paths, ShownSeries focus) {
    return focus.openLevels(paths.variables(), paths.observables(), Trace::open);
  }

  /** A trace with its bands, or the expected path where it has none. */
  static Chart fan(String title, List<String> periods, Trace trace) {
    return trace.open()
        ? Chart.over(title + " (level not determined)", periods)
            .dashed("expected", trace.expected())
        : Chart.over(title, periods)
            .band(Words.BAND, trace.band().lower(), trace.band().upper())
            .band("50% band", trace.inner().lower(), trace.inner().upper())
            .line("median", trace.band().median());
  }

  /** A variable as a fan, or a series with its data. */
  static Chart fan(SmoothedPaths paths, ShownSeries focus, String name) {
    Sample sample = paths.sample();
    Chart chart = fan(name, sample.periods(), find(paths, focus, name));
    return focus.meaning(name).observed()
        ? chart.points("data", sample.column(sample.names().indexOf(name)))
        : chart;
  }
}
