package org.wedgekit.report.confirmation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.expression.Symbol;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;

/** The tables and figures that every confirmation shares. */
public final class Comparisons {
  private static final String NONLINEAR = "Nonlinear economy";
  private static final String WITH = "Wedge model";
  private static final String WITHOUT = "Without wedges";

  private Comparisons() {}

  /** {@code {var}{with_wedges, without_wedges}}: the worst errors, as fractions of the peak. */
  public static Map<String, Object> json(List<Comparison> comparisons, List<String> variables) {
    Map<String, Object> errors = new LinkedHashMap<>();
    for (String variable : variables) {
      Comparison.Gap gap = Comparison.worst(comparisons, variable);
      errors.put(
          variable,
          Json.object("with_wedges", gap.withWedges(), "without_wedges", gap.withoutWedges()));
    }
    return errors;
  }

  /** A list of each experiment's {@code name}, {@code size} and {@code error}. */
  public static List<Map<String, Object>> jsonOfEach(
      List<Comparison> comparisons, List<String> variables) {
    return comparisons.stream()
        .map(
            one ->
                Json.object(
                    "name", one.name(), "size", one.size(), "error", json(List.of(one), variables)))
        .toList();
  }

  /** The errors of each experiment, in per cent of the peak. */
  public static Table errors(String title, List<Comparison> comparisons, List<String> variables) {
    List<String> header = new ArrayList<>(List.of("shock"));
    header.addAll(variables);
    Table table = new Table(title + ": error in % of peak, with wedges / without", header);
    for (Comparison comparison : comparisons) {
      List<String> cells = new ArrayList<>(List.of(comparison.name()));
      for (String variable : variables) {
        Comparison.Gap gap = comparison.error(variable);
        cells.add(
            String.format(
                Locale.ROOT, "%.2f / %.0f", 100 * gap.withWedges(), 100 * gap.withoutWedges()));
      }
      table.row(cells);
    }
    return table;
  }

  /** The loadings and the fit of each rule. */
  public static Table loadings(List<WedgeRule> rules) {
    Table table = new Table("Fitted wedges", List.of("wedge", "regressor", "loading", "1 - R²"));
    for (WedgeRule rule : rules) {
      Iterator<Double> values = rule.loadings().values().iterator();
      for (Symbol regressor : rule.regressors()) {
        Object misfit = regressor.equals(rule.regressors().get(0)) ? 1 - rule.rSquared() : "";
        table.row(List.of(rule.wedge(), regressor.toString(), values.next(), misfit));
      }
    }
    return table;
  }

  /**
   * The three models together, a chart for each variable.
   *
   * @param times of the periods to show, from the first on
   */
  public static Figure paths(
      Comparison comparison, List<String> variables, double[] times, String timeUnit, String unit) {
    List<Chart> charts = new ArrayList<>();
    for (String variable : variables) {
      Function<Map<String, double[]>, double[]> shown =
          model -> Arrays.copyOf(Comparison.path(model, variable), times.length);
      charts.add(
          Chart.over(variable, times)
              .axes(timeUnit, unit)
              .line(NONLINEAR, shown.apply(comparison.nonlinear()))
              .dashed(WITH, shown.apply(comparison.withWedges()))
              .dashed(WITHOUT, shown.apply(comparison.withoutWedges())));
    }
    return Figure.of(comparison.name(), charts);
  }

  /** How the errors grow, for experiments that differ only in size and rise in it. */
  public static Figure errorBySize(
      List<Comparison> comparisons, List<String> variables, String sizeUnit) {
    double[] sizes = comparisons.stream().mapToDouble(Comparison::size).toArray();
    List<Chart> charts = new ArrayList<>();
    for (String variable : variables) {
      List<Comparison.Gap> gaps = comparisons.stream().map(one -> one.error(variable)).toList();
      charts.add(
          Chart.over(variable, sizes)
              .axes(sizeUnit, "% of peak")
              .line(WITH, gaps.stream().mapToDouble(gap -> 100 * gap.withWedges()).toArray())
              .dashed(
                  WITHOUT, gaps.stream().mapToDouble(gap -> 100 * gap.withoutWedges()).toArray()));
    }
    return Figure.of("The largest gap to the nonlinear path, against the shock's size", charts);
  }
}
