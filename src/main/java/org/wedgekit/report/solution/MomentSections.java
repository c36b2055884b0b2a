package org.wedgekit.report.solution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.wedgekit.analysis.Moments;
import org.wedgekit.analysis.VarianceDecomposition;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.solution.Solution;

/**
 * The results that come from the second moments of chosen variables.
 *
 * @param filter words for the filter, to end each title; empty if there is none
 */
public record MomentSections(Moments moments, List<String> variables, String filter) {
  private record Matrix(
      String name,
      String title,
      List<String> columns,
      Map<String, double[]> rows,
      Map<String, Object> json)
      implements Result {
    @Override
    public void addTo(Page page) {
      if (!rows.isEmpty()) {
        page.table(name, Tables.of(title, "variable", columns, rows));
      }
    }
  }

  private List<String> varying() {
    return variables.stream().filter(Set.copyOf(moments.variables())::contains).toList();
  }

  /** Means, deviations and variances; a non-stationary variable has none. */
  public Result variances(Map<String, Double> means) {
    List<String> trending = variables.stream().filter(moments.nonStationary()::contains).toList();
    Set<String> varying = Set.copyOf(varying());
    return new Result() {
      @Override
      public Map<String, Object> json() {
        return Json.object(
            "variance", Tables.each(varying(), moments::variance), "non_stationary", trending);
      }

      @Override
      public void addTo(Page page) {
        Table table =
            new Table(
                "Theoretical moments" + filter,
                List.of("variable", "mean", "std. dev.", "variance"));
        for (String name : variables) {
          double variance = varying.contains(name) ? moments.variance(name) : 0;
          double mean = Objects.requireNonNull(means.get(name));
          if (!trending.contains(name)) {
            table.row(
                name,
                Math.abs(mean) < 1e-12 * Math.sqrt(variance) ? 0 : mean,
                Math.sqrt(variance),
                variance);
          }
        }
        page.table("moments", table);
        if (!trending.isEmpty()) {
          page.text("Not stationary, and so without moments: " + String.join(", ", trending) + ".");
        }
      }
    };
  }

  public Result decomposition() {
    VarianceDecomposition parts = moments.decomposition();
    Map<String, double[]> rows = Tables.each(varying(), parts::shares);
    return new Matrix(
        "variance_decomposition",
        "Variance decomposition, in percent" + filter,
        parts.shocks(),
        rows,
        Json.object("variance_decomposition", Tables.named(parts.shocks(), rows)));
  }

  /** The decompositions of forecast errors, which no filter changes. */
  public Result conditionalDecompositions(Solution solution, List<Integer> horizons) {
    Map<String, Object> json = new LinkedHashMap<>();
    List<Result> tables = new ArrayList<>();
    for (int horizon : horizons) {
      VarianceDecomposition parts = VarianceDecomposition.at(solution, horizon);
      Map<String, double[]> rows =
          Tables.each(
              variables.stream().filter(Set.copyOf(parts.variables())::contains).toList(),
              parts::shares);
      json.put(Integer.toString(horizon), Tables.named(parts.shocks(), rows));
      tables.add(
          new Matrix(
              "conditional_variance_decomposition_" + horizon,
              "Conditional variance decomposition, in percent, period " + horizon,
              parts.shocks(),
              rows,
              Map.of()));
    }
    return new Result() {
      @Override
      public Map<String, Object> json() {
        return Json.object("conditional_variance_decomposition", json);
      }

      @Override
      public void addTo(Page page) {
        tables.forEach(table -> table.addTo(page));
      }
    };
  }

  public Result correlations() {
    List<String> names = varying();
    double[][] matrix = moments.correlations(names);
    Map<String, double[]> rows = Tables.each(names, name -> matrix[names.indexOf(name)]);
    return new Matrix(
        "correlation",
        "Correlations" + filter,
        names,
        rows,
        Json.object("correlation", Tables.named(names, rows)));
  }

  public Result autocorrelations(int lags) {
    Map<String, double[]> all = moments.autocorrelations(lags);
    Map<String, double[]> rows =
        Tables.each(varying(), name -> Objects.requireNonNull(all.get(name)));
    List<String> orders = IntStream.rangeClosed(1, lags).mapToObj(Integer::toString).toList();
    return new Matrix(
        "autocorrelation",
        "Autocorrelations, by lag" + filter,
        orders,
        rows,
        Json.object("autocorrelation", rows));
  }
}
