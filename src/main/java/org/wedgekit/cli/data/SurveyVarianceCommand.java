package org.wedgekit.cli.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.ReadingOptions;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import org.wedgekit.survey.Dispersion;
import org.wedgekit.survey.WeightedMoments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Computes cross-sectional variances from household or firm microdata. */
@Command(
    name = "variance",
    description =
        "Computes weighted cross-sectional variances, with standard errors, from microdata.",
    footer =
        "%nExample: wedge survey variance households.csv --value spending --weight factor --period year")
final class SurveyVarianceCommand implements Runnable {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Text tables, gzipped or not, with a row for each household or firm.")
  private List<Path> files;

  @Option(names = "--value", paramLabel = "COLUMN", required = true, description = "What varies.")
  private String value;

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      description = "The survey weights (default: equal).")
  private @Nullable String weight;

  @Option(
      names = "--period",
      paramLabel = "COLUMN",
      description = "The year or date (default: one cross-section).")
  private @Nullable String period;

  @Option(
      names = "--divide-by",
      paramLabel = "COLUMN",
      description = "Divide the value by this column first.")
  private @Nullable String divisor;

  @Option(
      names = "--positive",
      paramLabel = "COLUMN",
      description = "Keep only rows in which this column is positive. Repeatable.")
  private List<String> positive = new ArrayList<>();

  @Option(
      names = "--of",
      paramLabel = "share|log|level",
      description =
          "The variance of the value over its mean (default), of its logarithm, or of itself.")
  private Dispersion.Measure measure = Dispersion.Measure.SHARE;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The column's name in --out (default: variance).")
  private String name = "variance";

  @Mixin private ReadingOptions reading;
  @Mixin private SeriesOutput out;
  @Mixin private Output output;

  @Override
  public void run() {
    Dispersion dispersion =
        new Dispersion(
            value,
            Optional.ofNullable(weight),
            Optional.ofNullable(period),
            Optional.ofNullable(divisor),
            positive,
            measure);
    List<Path> inputs = DataReader.files(files);
    Dispersion.Result result = dispersion.read(inputs, reading.table());
    result
        .leftOut()
        .forEach(
            (reason, rows) -> output.warn("rows left out because " + reason + ": " + rows + "."));
    Map<String, Object> periods = new LinkedHashMap<>();
    Table table =
        new Table(
            "Variance of the " + measure.name().toLowerCase(Locale.ROOT) + " of " + value,
            List.of("period", "variance", "standard error", "mean", "rows"));
    result
        .periods()
        .forEach(
            (when, moments) -> {
              WeightedMoments.Estimate estimate = dispersion.estimate(moments);
              String label = period == null ? "all" : when.toString();
              periods.put(
                  label,
                  Json.object(
                      "variance",
                      estimate.value(),
                      "standard_error",
                      estimate.standardError(),
                      "mean",
                      moments.mean(),
                      "rows",
                      moments.count()));
              table.row(
                  List.of(
                      label,
                      estimate.value(),
                      estimate.standardError(),
                      moments.mean(),
                      moments.count()));
            });
    out.write(
        List.of(
            series(name, result, moments -> dispersion.estimate(moments).value()),
            series(name + "_se", result, moments -> dispersion.estimate(moments).standardError())),
        inputs);
    output.print(
        () -> Json.object("periods", periods, "left_out", result.leftOut()), () -> List.of(table));
  }

  private static Series series(
      String name, Dispersion.Result result, ToDoubleFunction<WeightedMoments> statistic) {
    List<Period> periods = List.copyOf(result.periods().keySet());
    Period first = periods.get(0);
    double[] values = new double[periods.get(periods.size() - 1).index() - first.index() + 1];
    Arrays.fill(values, Double.NaN);
    result
        .periods()
        .forEach(
            (when, moments) ->
                values[when.index() - first.index()] = statistic.applyAsDouble(moments));
    return new Series(name, first, values, "", new int[values.length]);
  }
}
