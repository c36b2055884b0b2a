package org.wedgekit.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.history.SmoothedPaths;
import org.wedgekit.analysis.history.Trace;
import org.wedgekit.data.Sample;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import org.wedgekit.sampling.Vectors;

/** Paths over periods as tables. */
final class PathTables {
  private PathTables() {}

  /** A row for each period and a column for each path. */
  static Table byPeriod(String title, List<String> periods, Map<String, double[]> paths) {
    Table table = new Table(title, Words.header("period", paths.keySet()));
    for (int t = 0; t < periods.size(); t++) {
      int period = t;
      table.row(
          periods.get(t), paths.values().stream().mapToDouble(path -> path[period]).toArray());
    }
    return table;
  }

  /** Every number of some kinds of traces, with a row for each name and period. */
  static Table stacked(List<String> periods, Map<String, Map<String, Trace>> byKind) {
    Table table =
        new Table("", List.of("kind", "name", "period", "expected", "median", "lower", "upper"));
    byKind.forEach(
        (kind, traces) ->
            traces.forEach(
                (name, trace) -> {
                  Band band = trace.band();
                  for (int t = 0; t < periods.size(); t++) {
                    table.row(
                        List.of(
                            kind,
                            name,
                            periods.get(t),
                            trace.expected()[t],
                            band.median()[t],
                            band.lower()[t],
                            band.upper()[t]));
                  }
                }));
    return table;
  }

  /** The variables, observed series and shocks that a focus keeps, by their keys in JSON. */
  static Map<String, Map<String, Trace>> byKind(SmoothedPaths paths, Focus focus) {
    Map<String, Map<String, Trace>> kinds = new LinkedHashMap<>();
    kinds.put("variables", focus.kept(paths.variables()));
    kinds.put("observables", focus.kept(paths.observables()));
    kinds.put("shocks", paths.shocks());
    return kinds;
  }

  /** The JSON of the kinds, after the periods and the number of draws. */
  static Map<String, Object> document(SmoothedPaths paths, Focus focus) {
    Map<String, Object> document =
        Json.object("periods", paths.sample().periods(), "draws", paths.draws());
    byKind(paths, focus)
        .forEach((kind, traces) -> document.put(kind, Words.each(traces, Words::json)));
    return document;
  }

  /** The trace of a variable, or else of the observed series of that name. */
  static Trace find(SmoothedPaths paths, String name) {
    return Objects.requireNonNull(
        paths.variables().getOrDefault(name, paths.observables().get(name)));
  }

  /** A series as a fan, with the data if they measure just that. */
  static Chart fan(SmoothedPaths paths, String name) {
    Sample sample = paths.sample();
    Trace trace = find(paths, name);
    Chart chart =
        Chart.over(name, sample.periods())
            .band(Words.BAND, trace.band().lower(), trace.band().upper())
            .band("50% band", trace.inner().lower(), trace.inner().upper())
            .line("median", trace.band().median());
    Trace observed = paths.observables().get(name);
    if (observed == null) {
      return chart;
    }
    double[] gap = Vectors.plus(observed.expected(), -1, trace.expected());
    boolean same = Vectors.dot(gap, gap) <= 1e-16 * Vectors.dot(trace.expected(), trace.expected());
    return same ? chart.points("data", sample.column(sample.names().indexOf(name))) : chart;
  }
}
