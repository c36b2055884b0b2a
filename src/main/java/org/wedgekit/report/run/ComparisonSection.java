package org.wedgekit.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.analysis.inference.RunComparison;
import org.wedgekit.analysis.inference.RunComparison.Approach;
import org.wedgekit.analysis.inference.RunComparison.Entry;
import org.wedgekit.analysis.inference.RunComparison.Value;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** Marginal likelihoods, and the odds between runs if there are several. */
public record ComparisonSection(RunComparison comparison) implements Result {
  @Override
  public Json json() {
    Json runs = new Json();
    for (Entry entry : comparison.entries()) {
      Json values = new Json();
      for (Approach approach : Approach.values()) {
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
    return Json.of("runs", runs).and("method", comparison.method().map(ComparisonSection::key));
  }

  @Override
  public List<String> warnings() {
    return comparison.warnings();
  }

  @Override
  public void addTo(Page page) {
    Table values =
        new Table("Log marginal likelihoods", "run", "method", "value", "standard error");
    for (Entry entry : comparison.entries()) {
      Map<Approach, Value> found = entry.values();
      found.forEach(
          (by, value) -> values.rowOf(entry.name(), name(by), value.log(), value.standardError()));
    }
    page.table("marginal-likelihood", values);
    if (comparison.entries().size() > 1 && comparison.method().isPresent()) {
      List<Entry> ranked =
          comparison.entries().stream()
              .sorted(Comparator.comparingDouble(comparison::logBayesFactor).reversed())
              .toList();
      Table odds =
          Columns.of("run", ranked, Entry::name)
              .and("log Bayes factor against the best", comparison::logBayesFactor)
              .and("probability", comparison::probability)
              .table(
                  "The runs by " + name(comparison.method().get()) + ", at even odds beforehand");
      page.table("comparison", odds);
      if (comparison.entries().stream()
          .anyMatch(entry -> !entry.compared().equals(entry.values()))) {
        page.text(
            "With unit roots the values in the first table depend on how each model scales its trends. The odds do not: they rest on the likelihood of Francke, Koopman and de Vos (2010).");
      }
    }
  }

  private static Json json(Value value) {
    return Json.of("log", value.log()).and("standard_error", value.standardError());
  }

  private static String key(Approach approach) {
    return approach.name().toLowerCase(Locale.ROOT);
  }

  private static String name(Approach approach) {
    return switch (approach) {
      case SMC -> "SMC";
      case HARMONIC_MEAN -> "harmonic mean";
      case LAPLACE -> "Laplace";
    };
  }
}
