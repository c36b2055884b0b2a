package org.wedgekit.report.inequality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.economy.inequality.Regime;
import org.wedgekit.economy.inequality.Response;
import org.wedgekit.economy.inequality.Shock;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;

/** The responses of the economy of unequal households, beside its representative twin's. */
public final class ResponsesPage {
  private static final List<String> TABULATED =
      List.of(
          "nominal_rate",
          "real_rate",
          "inflation",
          "tax",
          "output",
          "wage",
          "transfers",
          "consumption_variance");

  /** Percentage points below this are the solver's rounding. */
  private static final double ROUNDING = 1e-7;

  private ResponsesPage() {}

  /** The page, with a sentence on where the households came from. */
  public static Page of(
      Regime policy, Shock shock, Response unequal, Response twin, String origin) {
    List<Chart> charts = new ArrayList<>();
    for (String variable : Response.variables()) {
      double[] path = shown(unequal, variable);
      charts.add(
          Chart.overHorizon(variable, path.length)
              .axes("years", "%")
              .line("Unequal households", path)
              .dashed("Representative household", shown(twin, variable)));
    }
    String title = "Responses to an adverse " + shock + " shock";
    return new Page(title, "One standard deviation, under the " + policy + " policy")
        .text(origin)
        .text(
            String.format(
                Locale.ROOT,
                "Without the shock, the labour tax would be %.1f%% in that year, and %.1f%% with a representative household.",
                unequal.baseline("tax")[0],
                twin.baseline("tax")[0]))
        .figure("responses", Figure.of("The difference that the shock makes", charts))
        .table("unequal", table(title + " (%), unequal households", unequal))
        .table("representative", table(title + " (%), representative household", twin));
  }

  private static double[] shown(Response response, String variable) {
    return Arrays.stream(response.of(variable)).map(x -> Math.abs(x) < ROUNDING ? 0 : x).toArray();
  }

  private static Table table(String title, Response response) {
    Table table = new Table(title, Stream.concat(Stream.of("year"), TABULATED.stream()).toList());
    List<double[]> paths = TABULATED.stream().map(variable -> shown(response, variable)).toList();
    IntStream.range(0, paths.get(0).length)
        .forEach(
            year ->
                table.row(
                    String.valueOf(year),
                    paths.stream().mapToDouble(path -> path[year]).toArray()));
    return table;
  }
}
