package org.wedgekit.report.solution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    int[] periods =
        IntStream.concat(
                Arrays.stream(SHOWN_PERIODS).filter(period -> period < horizon),
                IntStream.of(horizon))
            .toArray();
    double[] axis = IntStream.rangeClosed(1, horizon).asDoubleStream().toArray();
    paths.forEach(
        (shock, byVariable) -> {
          String title =
              "Responses to one standard deviation of " + shock + " (period 1 is the impact)";
          page.table("irf_" + shock + "_summary", table(title, byVariable, periods));
          page.data(
              "irf_" + shock,
              table(title, byVariable, IntStream.rangeClosed(1, horizon).toArray()));
          double peak = byVariable.values().stream().mapToDouble(Vectors::peak).max().orElse(0);
          List<String> moved =
              byVariable.entrySet().stream()
                  .filter(path -> Vectors.peak(path.getValue()) > 1e-10 * peak)
                  .map(Map.Entry::getKey)
                  .toList();
          List<Chart> charts =
              moved.stream()
                  .limit(MOST_CHARTS)
                  .map(
                      name ->
                          Chart.over(name, axis)
                              .axes("period", "")
                              .line(name, Objects.requireNonNull(byVariable.get(name))))
                  .toList();
          String cut =
              moved.size() > MOST_CHARTS
                  ? ": the first " + MOST_CHARTS + " variables that move"
                  : "";
          page.figure("irf_" + shock + "_figure", Figure.of("Responses to " + shock + cut, charts));
        });
  }

  private static Table table(String title, Map<String, double[]> byVariable, int[] periods) {
    Map<String, double[]> rows =
        Json.each(
            byVariable, path -> Arrays.stream(periods).mapToDouble(t -> path[t - 1]).toArray());
    return Tables.of(
        title, "variable", Arrays.stream(periods).mapToObj(Integer::toString).toList(), rows);
  }
}
