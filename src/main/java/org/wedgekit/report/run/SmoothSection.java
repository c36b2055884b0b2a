package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.history.OneStepErrors;
import org.wedgekit.analysis.history.SmoothedPaths;
import org.wedgekit.data.Sample;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** The smoothed paths, and the tests on the one-step errors. */
public record SmoothSection(
    SmoothedPaths paths, Map<String, OneStepErrors> errors, ShownSeries focus) implements Result {
  private static final int MOST_CHARTED = 12;
  private static final int MOST_COLUMNS = 8;

  @Override
  public Json json() {
    return PathTables.document(paths, focus)
        .and("one_step", Json.each(errors, SmoothSection::json));
  }

  private static Json json(OneStepErrors errors) {
    OneStepErrors.Tests tests = errors.tests();
    return Json.of("data", errors.data())
        .and("predicted", errors.predicted())
        .and("sd", errors.deviation())
        .and("count", tests.count())
        .and("mean", tests.mean())
        .and("root_mean_square", tests.rootMeanSquare())
        .and("lags", tests.lags())
        .and(
            "p_value",
            Json.of("bias", tests.bias())
                .and("variance", tests.variance())
                .and("autocorrelation", tests.autocorrelation())
                .and("normality", tests.normality()));
  }

  @Override
  public List<String> warnings() {
    return PathTables.openLevels(paths, focus);
  }

  @Override
  public void addTo(Page page) {
    Columns<String> columns = Columns.of("period", paths.sample().periods());
    for (String name : shown(MOST_COLUMNS)) {
      columns.and(name, PathTables.find(paths, focus, name).expected());
    }
    page.table("smoothed", columns.table("Expected paths, given all the data"));
    addPaths(page);
    addFit(page);
  }

  void addPaths(Page page) {
    Sample sample = paths.sample();
    List<Chart> charts =
        shown(MOST_CHARTED).stream().map(name -> PathTables.fan(paths, focus, name)).toList();
    page.figure(
        "smoothed-paths",
        Figure.of("Paths given all the data, from " + paths.draws() + " simulations", charts));
    page.data(
        "smoothed-all", PathTables.stacked(sample.periods(), PathTables.byKind(paths, focus)));
  }

  /** The series that were asked for, or else the first few that are not constant. */
  private List<String> shown(int most) {
    List<String> all = focus.hidden();
    return focus.asked().isEmpty()
        ? all.stream()
            .filter(name -> varies(PathTables.find(paths, focus, name).band().upper()))
            .limit(most)
            .toList()
        : all;
  }

  private static boolean varies(double[] path) {
    return Arrays.stream(path).anyMatch(value -> value != path[0]);
  }

  void addFit(Page page) {
    List<Chart> charts = new ArrayList<>();
    errors.forEach((name, series) -> charts.add(chart(name, series)));
    page.figure(
        "fit",
        Figure.of("The data against the model's one-step predictions, joined across gaps", charts));
    Table table =
        Columns.of("series", Json.each(errors, OneStepErrors::tests))
            .and("errors", OneStepErrors.Tests::count)
            .and("mean", tests -> rounded(tests.mean()))
            .and("root mean square", tests -> rounded(tests.rootMeanSquare()))
            .and("p: bias", tests -> rounded(tests.bias()))
            .and("p: variance", tests -> rounded(tests.variance()))
            .and("p: autocorrelation", tests -> rounded(tests.autocorrelation()))
            .and("p: normality", tests -> rounded(tests.normality()))
            .table(
                "Standardised one-step errors, and p-values of tests that they are independent and standard normal");
    page.table("one-step-tests", table);
  }

  private static Table.Rounded rounded(double value) {
    return new Table.Rounded(value, 3);
  }

  private Chart chart(String name, OneStepErrors series) {
    double reach = new NormalDistribution().inverseCumulativeProbability(1 - Band.TAIL);
    double[] predicted = bridged(series.predicted());
    double[] deviation = bridged(series.deviation());
    return Chart.over(name, paths.sample().periods())
        .band(
            Words.BAND,
            Vectors.plus(predicted, -reach, deviation),
            Vectors.plus(predicted, reach, deviation))
        .line("prediction from earlier periods", predicted)
        .points("data", series.data());
  }

  /** A path with straight lines across its gaps, so that an annual series can be drawn. */
  private static double[] bridged(double[] values) {
    double[] joined = values.clone();
    int[] known =
        IntStream.range(0, values.length).filter(t -> Double.isFinite(values[t])).toArray();
    for (int k = 1; k < known.length; k++) {
      int from = known[k - 1];
      int to = known[k];
      for (int t = from + 1; t < to; t++) {
        joined[t] = values[from] + (values[to] - values[from]) * (t - from) / (to - from);
      }
    }
    return joined;
  }
}
