package org.wedgekit.cli.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.data.Series;
import org.wedgekit.error.InputException;
import org.wedgekit.report.Result;
import org.wedgekit.report.data.SeriesSection;
import org.wedgekit.survey.Decomposition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Splits series into trends and cycles. */
@Command(
    name = "filter",
    description = "Extracts cycles with the Christiano-Fitzgerald or the Hodrick-Prescott filter.",
    footer =
        "%nExample: wedge survey filter data/us/quarterly.csv --series gdpc1 --log --method hp")
final class SurveyFilterCommand implements Runnable {
  /** The filters. */
  enum Method {
    CF,
    HP
  }

  @Option(
      names = "--method",
      paramLabel = "cf|hp",
      description = "The filter (default: cf, or hp if --lambda is given).")
  private @Nullable Method method;

  @Option(
      names = "--band",
      paramLabel = "SHORTEST,LONGEST",
      split = ",",
      hideParamSyntax = true,
      description = "For cf: the cycles kept, in periods (default: 1.5 to 8 years).")
  private List<Double> band = new ArrayList<>();

  @Option(
      names = "--lambda",
      paramLabel = "X",
      description =
          "For hp: the smoothing (default: 1600 for quarters, 6.25 for years, 129600 for months).")
  private @Nullable Double lambda;

  @Option(names = "--log", description = "Filter the natural logarithm.")
  private boolean logs;

  @Mixin private SeriesInput input;
  @Mixin private SeriesOutput out;
  @Mixin private Results results;

  @Override
  public void run() {
    boolean hp = method == Method.HP || (method == null && lambda != null);
    if (hp ? !band.isEmpty() : lambda != null) {
      throw new InputException("--band belongs to --method cf, and --lambda to --method hp.");
    }
    Function<Series, Decomposition> filter =
        hp
            ? series -> Decomposition.hodrickPrescott(series, logs, Optional.ofNullable(lambda))
            : series -> Decomposition.christianoFitzgerald(series, logs, band);
    List<Decomposition> parts = input.read(results).stream().map(filter).toList();
    out.write(parts.stream().flatMap(part -> part.named().stream()).toList(), input.files());
    List<Series> cycles = parts.stream().map(Decomposition::cycle).toList();
    List<Series> trends = parts.stream().map(Decomposition::trend).toList();
    String name = (hp ? "Hodrick-Prescott" : "Christiano-Fitzgerald") + " filter";
    Result cycle = new SeriesSection("cycle", "series", name + ": cycles", cycles);
    Result trend = new SeriesSection("trend", "trend", name + ": trends", trends);
    results.show(name, input, Result.of(List.of(cycle, trend)));
  }
}
