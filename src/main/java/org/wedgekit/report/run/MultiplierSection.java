package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.fiscal.Multipliers;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.report.Chart;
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
  public Map<String, Object> json() {
    return Json.object(
        "multiplier",
        Words.each(multipliers.bands(), Words::json),
        "share_without_solution",
        multipliers.shareWithoutSolution(),
        "draws",
        multipliers.draws(),
        "without",
        multipliers.shutdown().names(),
        "zeroed",
        multipliers.shutdown().zeroed(),
        "silenced",
        multipliers.shutdown().silenced(),
        "change",
        Words.each(multipliers.changes(), Words::json));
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
    List<String> header = new ArrayList<>(List.of(unit + " after impact"));
    multipliers
        .bands()
        .keySet()
        .forEach(
            name ->
                header.addAll(banded ? List.of(name, name + " 5%", name + " 95%") : List.of(name)));
    Table table = new Table(title(), header);
    int horizon = multipliers.bands().values().iterator().next().median().length;
    for (int t = 0; t < horizon; t += step) {
      List<Object> cells = new ArrayList<>(List.of(t));
      for (Band band : multipliers.bands().values()) {
        cells.addAll(
            banded
                ? List.of(band.median()[t], band.lower()[t], band.upper()[t])
                : List.of(band.median()[t]));
      }
      table.row(cells);
    }
    return table;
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
