package org.wedgekit.report.economy;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.Confirmation;
import org.wedgekit.confirmation.Grade;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.expression.Symbol;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** What every confirmation reports: a verdict, and then the errors behind it. */
public record ConfirmationSection(Confirmation found) implements Result {
  public static final String NONLINEAR = "Nonlinear economy";
  public static final String WITH = "Wedge model";
  public static final String WITHOUT = "Without wedges";

  /** Where the page is kept. */
  public Path report() {
    return found.model().resolveSibling("report.html");
  }

  @Override
  public Json json() {
    Map<String, String> grades =
        Json.each(variables(), name -> grade(found.heldOut(), name).toString());
    return Json.of("verdict", Json.of("grade", grades).and("text", verdict()))
        .and("error", errors(found.heldOut()))
        .and("fitted", json(found.fitted()))
        .and("held_out", json(found.heldOut()))
        .and("sizes", json(found.bySize()))
        .and("loadings", WedgeRule.allLoadings(found.rules()))
        .and("model", found.model().toString())
        .and("report", report().toString());
  }

  /** Each experiment's name, size and errors. */
  public List<Json> json(List<Comparison> comparisons) {
    return comparisons.stream()
        .map(
            one ->
                Json.of("name", one.name())
                    .and("size", one.size())
                    .and("error", errors(List.of(one))))
        .toList();
  }

  private Map<String, Json> errors(List<Comparison> comparisons) {
    return Json.each(
        variables(),
        name -> {
          Comparison.Gap gap = Comparison.worst(comparisons, name);
          return Json.of("with_wedges", gap.withWedges())
              .and("without_wedges", gap.withoutWedges());
        });
  }

  private List<String> variables() {
    return found.design().variables();
  }

  private static Grade grade(List<Comparison> comparisons, String variable) {
    return Grade.of(Comparison.worst(comparisons, variable).withWedges());
  }

  private String verdict() {
    List<String> halved = variables().stream().filter(this::isHalved).toList();
    String text =
        "On shocks that the fit did not see, the wedge model is %s. The wedges remove at least half of the error in %s."
            .formatted(
                grades(found.heldOut()),
                halved.isEmpty() ? "no variable" : String.join(", ", halved));
    boolean worse =
        !found.fitted().isEmpty()
            && variables().stream()
                .anyMatch(
                    name ->
                        grade(found.fitted(), name).compareTo(grade(found.heldOut(), name)) > 0);
    return text
        + (worse
            ? " On the shocks of the fit it does worse: %s.".formatted(grades(found.fitted()))
            : "")
        + largest()
            .map(
                one ->
                    " At the largest size tried (%s), it is %s."
                        .formatted(one.name(), grades(List.of(one))))
            .orElse("");
  }

  private boolean isHalved(String variable) {
    Comparison.Gap gap = Comparison.worst(found.heldOut(), variable);
    return gap.withoutWedges() > 0 && gap.withWedges() <= gap.withoutWedges() / 2;
  }

  /** Such as "close in Y, C; poor in pi". */
  private String grades(List<Comparison> comparisons) {
    Map<Grade, String> names = new EnumMap<>(Grade.class);
    for (String name : variables()) {
      names.merge(grade(comparisons, name), name, (others, next) -> others + ", " + next);
    }
    return names.entrySet().stream()
        .map(one -> one.getKey() + " in " + one.getValue())
        .collect(Collectors.joining("; "));
  }

  private Optional<Comparison> largest() {
    return found.bySize().stream().max(Comparator.comparingDouble(Comparison::size));
  }

  @Override
  public void addTo(Page page) {
    page.section("Verdict").text(verdict());
    for (String name : variables()) {
      Comparison.Gap gap = Comparison.worst(found.heldOut(), name);
      String note = "of its peak; " + percent(gap.withoutWedges()) + "% without wedges";
      page.headline(
          name + ": " + grade(found.heldOut(), name), percent(gap.withWedges()) + "%", note);
    }
    page.text(
        String.format(
            Locale.ROOT,
            ("An error is the largest gap to the nonlinear path, as a share of that path's peak, in the worst experiment."
                + " Close means at most %.0f%%, rough at most %.0f%%, and poor more. These limits are a convention, not a statistical test,"
                + " and the verdict holds for this economy and these shocks alone."),
            100 * Grade.CLOSE_WITHIN,
            100 * Grade.ROUGH_WITHIN));
    page.section("Shocks that the fit did not see").text(found.design().note());
    page.table("held-out", table("Held-out shocks", found.heldOut()));
    found.heldOut().forEach(one -> page.figure("held-out-paths", paths(one)));
    if (largest().isPresent()) {
      page.section("Larger shocks").text("The wedge model is linear, and the economy is not.");
      page.table("sizes", table("By size", found.bySize())).figure("error-by-size", bySize());
      page.figure("largest-paths", paths(largest().get()));
    }
    page.section("The fit").table("fitted", table("Shocks used in the fit", found.fitted()));
    page.table("loadings", loadings());
  }

  private static Table.Rounded percent(double fraction) {
    return new Table.Rounded(100 * fraction, 1);
  }

  private Table table(String title, List<Comparison> comparisons) {
    Table table = new Table(title + ": error in % of peak", "shock", variables());
    for (Comparison one : comparisons) {
      table.row(one.name() + ": with wedges", name -> percent(one.error(name).withWedges()));
      table.row(one.name() + ": without", name -> percent(one.error(name).withoutWedges()));
    }
    return table;
  }

  private Table loadings() {
    Table table = new Table("The wedges", "wedge", "regressor", "loading", "1 - R²");
    for (WedgeRule rule : found.rules()) {
      Iterator<Double> values = rule.loadings().values().iterator();
      for (Symbol regressor : rule.regressors()) {
        Object misfit = regressor.equals(rule.regressors().get(0)) ? 1 - rule.rSquared() : "";
        table.rowOf(rule.wedge(), regressor.toString(), values.next(), misfit);
      }
    }
    return table;
  }

  private Figure paths(Comparison one) {
    return new PathSet("years", found.design().years())
        .with(NONLINEAR, name -> Comparison.path(one.nonlinear(), name))
        .with(WITH, name -> Comparison.path(one.withWedges(), name))
        .with(WITHOUT, name -> Comparison.path(one.withoutWedges(), name))
        .figure("Paths: " + one.name(), variables());
  }

  private Figure bySize() {
    return new PathSet(found.design().sizeUnit(), eachSize(Comparison::size))
        .labelled(name -> name, name -> "% of peak")
        .with(WITH, name -> eachSize(one -> 100 * one.error(name).withWedges()))
        .with(WITHOUT, name -> eachSize(one -> 100 * one.error(name).withoutWedges()))
        .figure("The largest gap to the nonlinear path, against the shock's size", variables());
  }

  private double[] eachSize(ToDoubleFunction<Comparison> value) {
    return found.bySize().stream().mapToDouble(value).toArray();
  }
}
