package org.wedgekit.cli.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.ReadingOptions;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.report.data.DispersionSection;
import org.wedgekit.survey.Dispersion;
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
  @Mixin private Results results;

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
    Dispersion.Found found = dispersion.read(inputs, reading.table());
    out.write(dispersion.series(found, name), inputs);
    results.show(
        "Cross-sectional variance", "Column: " + value, new DispersionSection(dispersion, found));
  }
}
