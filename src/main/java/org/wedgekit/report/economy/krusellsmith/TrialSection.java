package org.wedgekit.report.economy.krusellsmith;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.krusellsmith.PseudoSample;
import org.wedgekit.confirmation.krusellsmith.Trial;
import org.wedgekit.economy.krusellsmith.KrusellSmith;
import org.wedgekit.economy.krusellsmith.LawOfMotion;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.report.economy.ConfirmationSection;
import org.wedgekit.report.economy.PathSet;
import org.wedgekit.sampling.diagnostics.Marginal;

/**
 * What {@code confirm krusell-smith} reports beyond every confirmation.
 *
 * @param bySize the same experiment at rising sizes of the aggregate shock
 */
public record TrialSection(String experiment, Trial trial, List<Trial> bySize) implements Result {
  private static final List<String> TIMES = List.of("bad", "good");

  @Override
  public Json json() {
    KrusellSmith economy = trial.economy();
    Map<String, Json> estimates =
        Json.each(
            marginals(), m -> Json.of("q05", m.q05()).and("q50", m.q50()).and("q95", m.q95()));
    return Json.of("experiment", experiment)
        .and("calibration", economy.calibration().byName())
        .and("mean_capital", economy.meanCapital())
        .and("mean_variance_of_consumption_shares", StatUtils.mean(economy.history().variance()))
        .and(
            "law_of_motion",
            Json.each(TIMES, times -> List.of(law(times).intercept(), law(times).slope())))
        .and("r_squared", explained(trial.withWedges().filtered()))
        .and("r_squared_without_wedges", explained(trial.withoutWedges().filtered()))
        .and("r_squared_from_shocks", fromShocks(trial, trial::explained))
        .and("parameters", estimates)
        .and("converged", warnings().isEmpty())
        .and("error_by_size", bySize.stream().map(TrialSection::errors).toList());
  }

  private Map<String, Marginal> marginals() {
    return trial.withWedges().estimate().summary().parameters();
  }

  private LawOfMotion law(String times) {
    return trial.economy().lawOfMotion(TIMES.indexOf(times));
  }

  private Map<String, Double> explained(Map<String, double[]> model) {
    return Json.each(Trial.JUDGED, name -> trial.explained(model, name));
  }

  private static Json errors(Trial one) {
    return Json.of("size", one.size()).and(fromShocks(one, one::error));
  }

  /** A measure of each model's series from the shocks alone. */
  private static Json fromShocks(
      Trial one, BiFunction<Map<String, double[]>, String, Double> measure) {
    Map<String, double[]> with = one.withWedges().fromShocks(one.data());
    Map<String, double[]> without = one.withoutWedges().fromShocks(one.data());
    return Json.of("with_wedges", Json.each(Trial.JUDGED, name -> measure.apply(with, name)))
        .and("without_wedges", Json.each(Trial.JUDGED, name -> measure.apply(without, name)));
  }

  @Override
  public List<String> warnings() {
    return Stream.of(trial.withWedges(), trial.withoutWedges())
            .allMatch(model -> model.estimate().summary().converged())
        ? List.of()
        : List.of("the sampler has not converged, so the estimates are unreliable. Raise --draws.");
  }

  @Override
  public void addTo(Page page) {
    Table estimates =
        new Table("Posterior of the wedge model", "parameter", "median", "5%", "95%", "R-hat");
    marginals().forEach((name, m) -> estimates.row(name, m.q50(), m.q05(), m.q95(), m.rhat()));
    Table laws = new Table("Law of motion: log K(+1) = a + b log K", "times", "a", "b", "1 - R²");
    TIMES.forEach(t -> laws.row(t, law(t).intercept(), law(t).slope(), 1 - law(t).explained()));
    Table fit = new Table("R² against the true series", "series", Trial.JUDGED);
    addRow(fit, "filtered, wedge model", trial.withWedges().filtered());
    addRow(fit, "filtered, without wedges", trial.withoutWedges().filtered());
    addRow(fit, "from shocks alone, wedge model", trial.withWedges().fromShocks(trial.data()));
    addRow(
        fit, "from shocks alone, without wedges", trial.withoutWedges().fromShocks(trial.data()));
    Figure filtered =
        new PathSet("quarter", PseudoSample.KEPT)
            .with(ConfirmationSection.NONLINEAR, percent(trial.data().truth()))
            .with(ConfirmationSection.WITH, percent(trial.withWedges().filtered()))
            .with(ConfirmationSection.WITHOUT, percent(trial.withoutWedges().filtered()))
            .figure("Filtered and true series, from their means", Trial.JUDGED);
    page.table("parameters", estimates)
        .section("Filtered against true series")
        .table("r_squared", fit)
        .text(
            "The filter sees noisy observations of K and C, which alone have an R² of about 0.99."
                + " The series from the shocks alone use true productivity and none of those.")
        .figure("filtered", filtered)
        .section("The nonlinear economy")
        .text("Mean capital is " + new Table.Rounded(trial.economy().meanCapital(), 2) + ".")
        .table("law_of_motion", laws);
  }

  private void addRow(Table table, String label, Map<String, double[]> model) {
    table.row(label, name -> new Table.Rounded(trial.explained(model, name), 4));
  }

  private static Function<String, double[]> percent(Map<String, double[]> logs) {
    return name -> Vectors.times(100, Comparison.path(logs, name));
  }
}
