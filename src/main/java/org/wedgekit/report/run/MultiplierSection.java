package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.fiscal.Multipliers;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/**
 * The multipliers under one counterfactual, or none.
 *
 * @param unit what the periods are called
 */
public record MultiplierSection(Multipliers multipliers, String unit) implements Result {
  @Override
  public Json json() {
    return Json.of("multiplier", Json.each(multipliers.bands(), Words::json))
        .and("share_without_solution", multipliers.shareWithoutSolution())
        .and("draws", multipliers.draws())
        .and("without", multipliers.shutdown().names())
        .and("zeroed", multipliers.shutdown().zeroed())
        .and("silenced", multipliers.shutdown().silenced())
        .and("change", Json.each(multipliers.changes(), Words::json));
  }

  @Override
  public List<String> warnings() {
    return Words.warnings(
        multipliers.shutdown(), multipliers.withoutSolution(), multipliers.draws());
  }

  @Override
  public void addTo(Page page) {
    Words.describe(multipliers.shutdown(), page);
    page.table("multiplier", table(1));
    page.figure("multiplier-bands", figure());
  }

  /** The multipliers in every so many periods. */
  Table table(int step) {
    boolean banded = multipliers.draws() > 1;
    int horizon = multipliers.bands().values().iterator().next().median().length;
    List<Integer> shown = Stream.iterate(0, t -> t < horizon, t -> t + step).toList();
    Columns<Integer> columns = Columns.of(unit + " after impact", shown);
    for (Map.Entry<String, Band> entry : multipliers.bands().entrySet()) {
      String name = entry.getKey();
      Band band = entry.getValue();
      columns.and(name, t -> band.median()[t]);
      if (banded) {
        columns.and(name + " 5%", t -> band.lower()[t]).and(name + " 95%", t -> band.upper()[t]);
      }
    }
    return columns.table(title());
  }

  Figure figure() {
    List<Chart> charts = new ArrayList<>();
    multipliers
        .bands()
        .forEach(
            (name, band) ->
                charts.add(chart(name, band, multipliers.draws() > 1, unit + " after impact")));
    return Figure.of(title(), charts);
  }

  /** A path over a horizon, with its band if it has one. */
  static Chart chart(String title, Band band, boolean banded, String axis) {
    Chart chart = Chart.overHorizon(title, band.median().length).axes(axis, "");
    return banded
        ? chart.band(Words.BAND, band.lower(), band.upper()).line("median", band.median())
        : chart.line("value", band.median());
  }

  private String title() {
    Shutdown shutdown = multipliers.shutdown();
    return "Cumulative present-value multipliers"
        + (shutdown.names().isEmpty() ? "" : " without " + shutdown.label());
  }
}
