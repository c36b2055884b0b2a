package org.wedgekit.report.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** Impulse responses, by shock and then variable. */
public record ResponseSection(Map<String, Map<String, double[]>> paths, int horizon)
    implements Result {
  private static final int MOST_CHARTS = 24;
  private static final int[] SHOWN_PERIODS = {1, 2, 3, 4, 8, 12, 20};

  /** Of those of the chosen shocks that have a variance. */
  public static ResponseSection of(
      ImpulseResponses responses, List<String> shocks, List<String> variables) {
    List<String> active = shocks.stream().filter(responses.shocks()::contains).toList();
    return new ResponseSection(
        Json.each(active, shock -> Json.each(variables, name -> responses.response(shock, name))),
        responses.horizon());
  }

  @Override
  public Json json() {
    return Json.of("irf", paths);
  }

  @Override
  public void addTo(Page page) {
    paths.forEach((shock, byVariable) -> addShock(page, shock, byVariable));
  }

  private void addShock(Page page, String shock, Map<String, double[]> byVariable) {
    IntStream early = Arrays.stream(SHOWN_PERIODS).filter(period -> period < horizon);
    int[] shown = IntStream.concat(early, IntStream.of(horizon)).toArray();
    int[] all = IntStream.rangeClosed(1, horizon).toArray();
    String title = "Responses to one standard deviation of " + shock + " (period 1 is the impact)";
    page.table("irf_" + shock + "_summary", table(title, byVariable, shown));
    page.data("irf_" + shock, table(title, byVariable, all));
    double peak = byVariable.values().stream().mapToDouble(Vectors::peak).max().orElse(0);
    double[] axis = Vectors.of(horizon, t -> t + 1);
    List<Chart> charts = new ArrayList<>();
    byVariable.forEach(
        (name, path) -> {
          if (Vectors.peak(path) > 1e-10 * peak) {
            charts.add(Chart.over(name, axis).axes("period", "").line(name, path));
          }
        });
    String cut =
        charts.size() > MOST_CHARTS ? ": the first " + MOST_CHARTS + " variables that move" : "";
    List<Chart> first = charts.stream().limit(MOST_CHARTS).toList();
    page.figure("irf_" + shock + "_figure", Figure.of("Responses to " + shock + cut, first));
  }

  private static Table table(String title, Map<String, double[]> byVariable, int[] periods) {
    Map<String, double[]> rows =
        Json.each(
            byVariable, path -> Arrays.stream(periods).mapToDouble(t -> path[t - 1]).toArray());
    return Tables.of(
        title, "variable", Arrays.stream(periods).mapToObj(Integer::toString).toList(), rows);
  }
}
