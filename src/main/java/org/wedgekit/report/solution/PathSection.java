package org.wedgekit.report.solution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.transition.PathTask;
import org.wedgekit.transition.Perspective;
import org.wedgekit.transition.Trajectory;

/**
 * A perfect-foresight path. Tables for reading show ever fewer periods; JSON and CSV have them all.
 *
 * @param reported the variables that the user declared
 */
public record PathSection(List<String> reported, PathTask.Result result) implements Result {
  private static final int COLUMNS = 8;

  @Override
  public Map<String, Object> json() {
    Trajectory path = result.path();
    Map<String, Object> json =
        Json.object(
            "periods", dates().toArray(),
            "path", series(reported),
            "exogenous", path.shocks(),
            "residual", path.residual(),
            "iterations", path.iterations());
    result
        .perspective()
        .ifPresent(
            from ->
                json.putAll(
                    Json.object(
                        "perspective", from.key(), "multipliers", series(result.multipliers()))));
    return json;
  }

  @Override
  public void addTo(Page page) {
    Trajectory path = result.path();
    page.text(
        String.format(
            Locale.ROOT,
            "Solved %d periods in %d Newton steps; the largest relative residual is %.1e.",
            path.periods(),
            path.iterations(),
            path.residual()));
    result
        .perspective()
        .ifPresent(
            from ->
                page.text(
                    from == Perspective.TIME_0
                        ? "The planner starts at time 0, with no past promises."
                        : "The planner keeps the steady state's promises (the timeless perspective)."));
    for (int from = 0; from < reported.size(); from += COLUMNS) {
      List<String> names = reported.subList(from, Math.min(reported.size(), from + COLUMNS));
      page.table(
          "path_summary_" + (from / COLUMNS + 1),
          table(series(names), dates().filter(this::isShown)));
    }
    Map<String, double[]> all = series(reported);
    all.putAll(path.shocks());
    all.putAll(series(result.multipliers()));
    page.data("path", table(all, dates()));
    double[] axis = dates().asDoubleStream().toArray();
    List<Chart> charts = new ArrayList<>();
    series(reported)
        .forEach(
            (name, values) ->
                charts.add(Chart.over(name, axis).axes("period", "").line("Level", values)));
    page.figure("path_figure", Figure.of("The path under perfect foresight", charts));
  }

  private IntStream dates() {
    Trajectory path = result.path();
    return IntStream.range(0, path.variables().values().iterator().next().length)
        .map(k -> k + path.first());
  }

  private boolean isShown(int period) {
    int stride =
        period <= 12
            ? 1
            : period <= 40
                ? 4
                : period <= 200 ? 20 : (int) Math.pow(10, Math.floor(Math.log10(period)));
    return period % stride == 0 || period >= result.path().periods();
  }

  private Map<String, double[]> series(List<String> names) {
    Map<String, double[]> series = new LinkedHashMap<>();
    names.forEach(
        name -> series.put(name, Objects.requireNonNull(result.path().variables().get(name))));
    return series;
  }

  private Table table(Map<String, double[]> series, IntStream periods) {
    Table table =
        new Table(
            "Path, in levels",
            Stream.concat(Stream.of("period"), series.keySet().stream()).toList());
    periods.forEach(
        period ->
            table.row(
                String.valueOf(period),
                series.values().stream()
                    .mapToDouble(values -> values[period - result.path().first()])
                    .toArray()));
    return table;
  }
}
