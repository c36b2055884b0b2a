package org.wedgekit.report.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.analysis.inference.RunComparison;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** Marginal likelihoods, and the odds between runs if there are several. */
public record ComparisonSection(RunComparison comparison) implements Result {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> runs = new LinkedHashMap<>();
    for (RunComparison.Entry entry : comparison.entries()) {
      Map<String, Object> values = new LinkedHashMap<>();
      for (RunComparison.Approach approach : RunComparison.Approach.values()) {
        values.put(
            key(approach),
            Optional.ofNullable(entry.values().get(approach)).map(ComparisonSection::json));
      }
      values.put(
          "compared", comparison.method().map(entry.compared()::get).map(ComparisonSection::json));
      values.put("log_bayes_factor", comparison.logBayesFactor(entry));
      values.put("probability", comparison.probability(entry));
      runs.put(entry.name(), values);
    }
    return Json.object("runs", runs, "method", comparison.method().map(ComparisonSection::key));
  }

  @Override
  public List<String> warnings() {
    return comparison.warnings();
  }

  @Override
  public void addTo(Page page) {
    Table values =
        new Table("Log marginal likelihoods", List.of("run", "method", "value", "standard error"));
    for (RunComparison.Entry entry : comparison.entries()) {
      entry
          .values()
          .forEach(
              (approach, value) ->
                  values.row(
                      List.of(entry.name(), name(approach), value.log(), value.standardError())));
    }
    page.table("marginal-likelihood", values);
    if (comparison.entries().size() > 1 && comparison.method().isPresent()) {
      Table odds =
          new Table(
              "The runs by " + name(comparison.method().get()) + ", at even odds beforehand",
              List.of("run", "log Bayes factor against the best", "probability"));
      comparison.entries().stream()
          .sorted(Comparator.comparingDouble(comparison::logBayesFactor).reversed())
          .forEach(
              entry ->
                  odds.row(
                      entry.name(),
                      comparison.logBayesFactor(entry),
                      comparison.probability(entry)));
      page.table("comparison", odds);
      if (comparison.entries().stream()
          .anyMatch(entry -> !entry.compared().equals(entry.values()))) {
        page.text(
            "With unit roots the values in the first table depend on how each model scales its trends. The odds do not: they rest on the likelihood of Francke, Koopman and de Vos (2010).");
      }
    }
  }

  private static Map<String, Object> json(RunComparison.Value value) {
    return Json.object("log", value.log(), "standard_error", value.standardError());
  }

  private static String key(RunComparison.Approach approach) {
    return approach.name().toLowerCase(Locale.ROOT);
  }

  private static String name(RunComparison.Approach approach) {
    return switch (approach) {
      case SMC -> "SMC";
      case HARMONIC_MEAN -> "harmonic mean";
      case LAPLACE -> "Laplace";
    };
  }
}
