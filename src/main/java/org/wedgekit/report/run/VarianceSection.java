package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wedgekit.analysis.VarianceDecomposition;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.draws.VarianceBands;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** A variance decomposition, in percent. */
public record VarianceSection(VarianceBands result, ShownSeries focus) implements Result {
  private static final int MOST_CHARTED = 16;

  @Override
  public Json json() {
    Json document = Json.of("variance_decomposition", focus.kept(result.central().byName()));
    if (!result.bands().isEmpty()) {
      document.put("lower", Json.each(focus.kept(result.bands()), band -> byShock(band.lower())));
      document.put("upper", Json.each(focus.kept(result.bands()), band -> byShock(band.upper())));
    }
    return document;
  }

  @Override
  public List<String> warnings() {
    List<String> lacking =
        focus.asked().stream()
            .filter(name -> !result.central().variables().contains(name))
            .toList();
    return lacking.isEmpty() && !result.central().variables().isEmpty()
        ? List.of()
        : List.of(
            "there is no variance to decompose"
                + (lacking.isEmpty() ? "" : " in " + String.join(", ", lacking))
                + ". A constant has none, and a variable with a unit root has one only at a finite --horizon.");
  }

  @Override
  public void addTo(Page page) {
    VarianceDecomposition central = result.central();
    List<String> variables = List.copyOf(focus.kept(central.byName()).keySet());
    if (variables.isEmpty()) {
      return;
    }
    String title =
        (result.horizon().isPresent()
                ? "Variance of forecast errors " + result.horizon().getAsInt() + " period(s) ahead"
                : "Variance")
            + " by shock, in percent"
            + (result.bands().isEmpty() ? "" : ", at the mode");
    List<String> charted =
        focus.main(Integer.MAX_VALUE).stream()
            .filter(variables::contains)
            .limit(MOST_CHARTED)
            .toList();
    Chart chart = Chart.over("", charted).axes("", "percent");
    for (String shock : central.shocks()) {
      chart.bars(shock, charted.stream().mapToDouble(name -> central.share(name, shock)).toArray());
    }
    page.figure("variance-shares", Figure.of(title, chart));
    Table table = new Table(title, "variable", central.shocks());
    variables.forEach(name -> table.roundedRow(name, 2, central.shares(name)));
    page.table("variance", table);
    if (!result.bands().isEmpty()) {
      Table ranges = new Table("The 90% bands of those shares", table.header());
      Table numbers = new Table(title, "variable", "shock", "mode", "lower", "upper");
      for (Map.Entry<String, Band> entry : focus.kept(result.bands()).entrySet()) {
        String name = entry.getKey();
        List<Object> cells = new ArrayList<>(List.of(name));
        for (int i = 0; i < central.shocks().size(); i++) {
          double lower = entry.getValue().lower()[i];
          double upper = entry.getValue().upper()[i];
          cells.add(String.format(Locale.ROOT, "%.0f to %.0f", lower, upper));
          numbers.rowOf(name, central.shocks().get(i), central.shares(name)[i], lower, upper);
        }
        ranges.row(cells);
      }
      page.table("variance-ranges", ranges).data("variance-bands", numbers);
    }
  }

  private Map<String, Double> byShock(double[] shares) {
    return Json.named(result.central().shocks(), shares);
  }
}
