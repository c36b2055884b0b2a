package org.wedgekit.report.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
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
  public Json json() {
    Trajectory path = result.path();
    return Json.of("periods", dates().toArray())
        .and("path", series(reported))
        .and("exogenous", path.shocks())
        .and("residual", path.residual())
        .and("iterations", path.iterations())
        .andIfPresent("perspective", result.perspective().map(Perspective::key))
        .andIfPresent(
            "multipliers", result.perspective().map(from -> series(result.multipliers())));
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
    if (result.perspective().isPresent()) {
      page.text(
          result.perspective().get() == Perspective.TIME_0
              ? "The planner starts at time 0, with no past promises."
              : "The planner keeps the steady state's promises (the timeless perspective).");
    }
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
    return Json.each(names, name -> Objects.requireNonNull(result.path().variables().get(name)));
  }

  private Table table(Map<String, double[]> series, IntStream periods) {
    Columns<Integer> columns = Columns.of("period", periods.boxed().toList());
    series.forEach((name, path) -> columns.and(name, t -> path[t - result.path().first()]));
    return columns.table("Path, in levels");
  }
}
