package org.wedgekit.report.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.wedgekit.analysis.Moments;
import org.wedgekit.analysis.VarianceDecomposition;
import org.wedgekit.report.Json;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.solution.Solution;

/**
 * The results that come from the second moments of chosen variables.
 *
 * @param filter words for the filter, to end each title; empty if there is none
 */
public record MomentSections(Moments moments, List<String> variables, String filter) {

  private List<String> varying() {
    return among(moments.variables());
  }

  private List<String> among(List<String> names) {
    return variables.stream().filter(Set.copyOf(names)::contains).toList();
  }

  /** Means, deviations and variances; a non-stationary variable has none. */
  public Result variances(Map<String, Double> means) {
    List<String> trending = variables.stream().filter(moments.nonStationary()::contains).toList();
    Map<String, Double> variances = Json.each(varying(), moments::variance);
    Table table =
        new Table("Theoretical moments" + filter, "variable", "mean", "std. dev.", "variance");
    for (String name : variables) {
      double variance = variances.getOrDefault(name, 0.0);
      double deviation = Math.sqrt(variance);
      double mean = Objects.requireNonNull(means.get(name));
      if (!trending.contains(name)) {
        table.row(name, Math.abs(mean) < 1e-12 * deviation ? 0 : mean, deviation, variance);
      }
    }
    return Result.of(
        () -> Json.of("variance", variances).and("non_stationary", trending),
        page -> {
          page.table("moments", table);
          if (!trending.isEmpty()) {
            page.text(
                "Not stationary, and so without moments: " + String.join(", ", trending) + ".");
          }
        });
  }

  public Result decomposition() {
    VarianceDecomposition parts = moments.decomposition();
    String title = "Variance decomposition, in percent" + filter;
    return matrix(
        "variance_decomposition", title, parts.shocks(), Json.each(varying(), parts::shares));
  }

  /** The decompositions of forecast errors, which no filter changes. */
  public Result conditionalDecompositions(Solution solution, List<Integer> horizons) {
    String key = "conditional_variance_decomposition";
    Json json = new Json();
    List<Result> tables = new ArrayList<>();
    for (int horizon : horizons) {
      VarianceDecomposition parts = VarianceDecomposition.at(solution, horizon);
      Map<String, double[]> rows = Json.each(among(parts.variables()), parts::shares);
      json.put(Integer.toString(horizon), Tables.named(parts.shocks(), rows));
      String title = "Conditional variance decomposition, in percent, period " + horizon;
      tables.add(matrix(key + "_" + horizon, title, parts.shocks(), rows));
    }
    return Result.of(() -> Json.of(key, json), Result.of(tables)::addTo);
  }

  public Result correlations() {
    List<String> names = varying();
    double[][] matrix = moments.correlations(names);
    Map<String, double[]> rows = Json.each(names, name -> matrix[names.indexOf(name)]);
    return matrix("correlation", "Correlations" + filter, names, rows);
  }

  public Result autocorrelations(int lags) {
    Map<String, double[]> all = moments.autocorrelations(lags);
    Map<String, double[]> rows =
        Json.each(varying(), name -> Objects.requireNonNull(all.get(name)));
    List<String> orders = IntStream.rangeClosed(1, lags).mapToObj(Integer::toString).toList();
    Result table = matrix("autocorrelation", "Autocorrelations, by lag" + filter, orders, rows);
    return Result.of(() -> Json.of("autocorrelation", rows), table::addTo);
  }

  /** A table by variable, whose name is also its key in the JSON. */
  private static Result matrix(
      String name, String title, List<String> columns, Map<String, double[]> rows) {
    return Result.of(
        () -> Json.of(name, Tables.named(columns, rows)),
        page -> {
          if (!rows.isEmpty()) {
            page.table(name, Tables.of(title, "variable", columns, rows));
          }
        });
  }
}
