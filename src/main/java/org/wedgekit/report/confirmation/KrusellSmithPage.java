package org.wedgekit.report.confirmation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.krusellsmith.Fit;
import org.wedgekit.confirmation.krusellsmith.PseudoSample;
import org.wedgekit.confirmation.krusellsmith.Trial;
import org.wedgekit.economy.krusellsmith.Calibration;
import org.wedgekit.economy.krusellsmith.KrusellSmith;
import org.wedgekit.economy.krusellsmith.LawOfMotion;
import org.wedgekit.economy.krusellsmith.Parameter;
import org.wedgekit.estimation.Summary;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;

/**
 * The report of {@code confirm krusell-smith}.
 *
 * @param bySize the same experiment at rising sizes of the aggregate shock
 */
public record KrusellSmithPage(String experiment, Trial trial, List<Trial> bySize) {
  private static final List<String> TIMES = List.of("bad", "good");
  private static final String WITH = "Wedge model";
  private static final String WITHOUT = "Without wedges";

  public Map<String, Object> json() {
    KrusellSmith economy = trial.economy();
    Calibration calibration = economy.calibration();
    Map<String, Object> laws = Json.object();
    for (int times = 0; times < 2; times++) {
      LawOfMotion law = economy.lawOfMotion(times);
      laws.put(TIMES.get(times), new double[] {law.intercept(), law.slope()});
    }
    Summary summary = trial.withWedges().estimate().summary();
    Map<String, Object> estimates = Json.object();
    summary
        .parameters()
        .forEach(
            (name, m) ->
                estimates.put(name, Json.object("q05", m.q05(), "q50", m.q50(), "q95", m.q95())));
    return Json.object(
        "experiment",
        experiment,
        "calibration",
        calibration.byName(),
        "mean_capital",
        economy.meanCapital(),
        "mean_variance_of_consumption_shares",
        StatUtils.mean(economy.history().variance()),
        "law_of_motion",
        laws,
        "r_squared",
        each(name -> trial.explained(trial.withWedges().filtered(), name)),
        "r_squared_without_wedges",
        each(name -> trial.explained(trial.withoutWedges().filtered(), name)),
        "r_squared_from_shocks",
        pair(trial, fit -> each(name -> trial.explained(fit.fromShocks(), name))),
        "parameters",
        estimates,
        "converged",
        summary.converged() && trial.withoutWedges().estimate().summary().converged(),
        "error_by_size",
        bySize.stream().map(KrusellSmithPage::errors).toList());
  }

  private static Map<String, Object> errors(Trial one) {
    Map<String, Object> errors = Json.object("size", size(one));
    errors.putAll(pair(one, fit -> each(name -> one.error(fit.fromShocks(), name))));
    return errors;
  }

  private static Map<String, Object> pair(Trial one, Function<Fit, Object> value) {
    return Json.object(
        "with_wedges",
        value.apply(one.withWedges()),
        "without_wedges",
        value.apply(one.withoutWedges()));
  }

  private static Map<String, Object> each(Function<String, Object> value) {
    Map<String, Object> values = Json.object();
    Trial.JUDGED.forEach(name -> values.put(name, value.apply(name)));
    return values;
  }

  private static double size(Trial one) {
    return one.economy().calibration().get(Parameter.SIZE);
  }

  public Page page() {
    Calibration calibration = trial.economy().calibration();
    Page page =
        new Page("The wedge model against the Krusell-Smith economy", calibration.toString());
    for (String name : Trial.JUDGED) {
      page.headline(
          "R² of filtered " + name,
          rounded(trial.explained(trial.withWedges().filtered(), name)),
          rounded(trial.explained(trial.withoutWedges().filtered(), name)) + " without wedges");
    }
    page.section("The nonlinear economy")
        .text(String.format(Locale.ROOT, "Mean capital is %.2f.", trial.economy().meanCapital()))
        .table("law_of_motion", laws())
        .section("Filtered against true series")
        .table("r_squared", explained())
        .text(
            "The filter sees noisy observations of K and C, which alone have an R² of about 0.99."
                + " The series from the shocks alone use true productivity and none of those.")
        .figure("filtered", series("Filtered and true series", Fit::filtered))
        .figure(
            "from_shocks",
            series("The series from the path of productivity alone", Fit::fromShocks))
        .section("The estimated wedges")
        .table("parameters", estimates());
    if (!bySize.isEmpty()) {
      page.section("The error against the size of the shock")
          .table("errors", errorTable())
          .figure("error_by_size", errorFigure());
    }
    return page;
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, "%.4f", Math.abs(value) < 1e-12 ? 0 : value);
  }

  private Table laws() {
    Table table =
        new Table("Law of motion: log K(+1) = a + b log K", List.of("times", "a", "b", "1 - R²"));
    for (int times = 0; times < 2; times++) {
      LawOfMotion law = trial.economy().lawOfMotion(times);
      table.row(TIMES.get(times), law.intercept(), law.slope(), 1 - law.explained());
    }
    return table;
  }

  private Table explained() {
    Table table =
        new Table(
            "R² against the true series",
            Stream.concat(Stream.of("series"), Trial.JUDGED.stream()).toList());
    BiConsumer<String, Map<String, double[]>> row =
        (label, model) ->
            table.row(
                Stream.concat(
                        Stream.of(label),
                        Trial.JUDGED.stream().map(name -> rounded(trial.explained(model, name))))
                    .toList());
    row.accept("filtered, wedge model", trial.withWedges().filtered());
    row.accept("filtered, without wedges", trial.withoutWedges().filtered());
    row.accept("from shocks alone, wedge model", trial.withWedges().fromShocks());
    row.accept("from shocks alone, without wedges", trial.withoutWedges().fromShocks());
    return table;
  }

  private Table estimates() {
    Table table =
        new Table(
            "Posterior of the wedge model", List.of("parameter", "median", "5%", "95%", "R-hat"));
    trial
        .withWedges()
        .estimate()
        .summary()
        .parameters()
        .forEach((name, m) -> table.row(name, m.q50(), m.q05(), m.q95(), m.rhat()));
    return table;
  }

  private Figure series(String caption, Function<Fit, Map<String, double[]>> which) {
    List<Chart> charts = new ArrayList<>();
    for (String name : Trial.JUDGED) {
      Function<Map<String, double[]>, double[]> percent =
          model -> MathArrays.scale(100, Comparison.path(model, name));
      charts.add(
          Chart.overHorizon(title(name), PseudoSample.KEPT)
              .axes("quarter", "% from the mean")
              .line("Nonlinear economy", percent.apply(trial.data().truth()))
              .dashed(WITH, percent.apply(which.apply(trial.withWedges())))
              .dashed(WITHOUT, percent.apply(which.apply(trial.withoutWedges()))));
    }
    return new Figure(caption, 1, charts);
  }

  private static String title(String name) {
    return switch (name) {
      case "K" -> "Capital";
      case "C" -> "Consumption";
      default -> "Variance of consumption shares";
    };
  }

  private static double percentError(Trial one, Fit fit, String name) {
    return 100 * one.error(fit.fromShocks(), name);
  }

  private Table errorTable() {
    Table table =
        new Table(
            "Root mean square error from the shocks alone, in %, with wedges / without",
            Stream.concat(Stream.of("size"), Trial.JUDGED.stream()).toList());
    for (Trial one : bySize) {
      Stream<String> cells =
          Trial.JUDGED.stream()
              .map(
                  name ->
                      String.format(
                          Locale.ROOT,
                          "%.3f / %.3f",
                          percentError(one, one.withWedges(), name),
                          percentError(one, one.withoutWedges(), name)));
      table.row(Stream.concat(Stream.of(String.valueOf(size(one))), cells).toList());
    }
    return table;
  }

  private Figure errorFigure() {
    double[] sizes = bySize.stream().mapToDouble(KrusellSmithPage::size).toArray();
    List<Chart> charts = new ArrayList<>();
    for (String name : Trial.JUDGED) {
      charts.add(
          Chart.over(title(name), sizes)
              .axes("multiple of the usual shock", "%")
              .line(
                  WITH,
                  bySize.stream()
                      .mapToDouble(one -> percentError(one, one.withWedges(), name))
                      .toArray())
              .dashed(
                  WITHOUT,
                  bySize.stream()
                      .mapToDouble(one -> percentError(one, one.withoutWedges(), name))
                      .toArray()));
    }
    return Figure.of("Root mean square error from the shocks alone", charts);
  }
}
