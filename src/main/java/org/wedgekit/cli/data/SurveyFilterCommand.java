package org.wedgekit.cli.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.PageFiles;
import org.wedgekit.data.Series;
import org.wedgekit.error.InputException;
import org.wedgekit.report.Json;
import org.wedgekit.survey.Decomposition;
import org.wedgekit.survey.Filters;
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
  private static final double QUARTERLY_LAMBDA = 1600;
  private static final double SHORTEST_YEARS = 1.5;
  private static final double LONGEST_YEARS = 8;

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
  @Mixin private PageFiles pages;
  @Mixin private Output output;

  @Override
  public void run() {
    boolean hp = method == Method.HP || (method == null && lambda != null);
    if (hp ? !band.isEmpty() : lambda != null) {
      throw new InputException("--band belongs to --method cf, and --lambda to --method hp.");
    }
    List<Decomposition> parts =
        input.read(output).stream()
            .map(s -> Decomposition.of(s, logs, hp ? hodrickPrescott(s) : christianoFitzgerald(s)))
            .toList();
    List<Series> cycles = parts.stream().map(Decomposition::cycle).toList();
    List<Series> trends = parts.stream().map(Decomposition::trend).toList();
    List<Series> both =
        parts.stream()
            .flatMap(
                p ->
                    Stream.of(
                        p.cycle().named(p.cycle().name() + "_cycle"),
                        p.trend().named(p.trend().name() + "_trend")))
            .toList();
    out.write(both, input.files());
    pages.write(() -> SeriesOutput.page("Cycles", cycles));
    output.print(
        () ->
            Json.object("cycle", SeriesOutput.values(cycles), "trend", SeriesOutput.values(trends)),
        () ->
            SeriesOutput.tables(
                (hp ? "Hodrick-Prescott" : "Christiano-Fitzgerald") + " filter", both));
  }

  private UnaryOperator<double[]> hodrickPrescott(Series series) {
    double smoothing =
        lambda != null ? lambda : QUARTERLY_LAMBDA * Math.pow(perYear(series, "--lambda") / 4.0, 4);
    if (!(smoothing > 0 && Double.isFinite(smoothing))) {
      throw new InputException("--lambda must be a positive number.");
    }
    return y -> Filters.hodrickPrescott(y, smoothing);
  }

  private UnaryOperator<double[]> christianoFitzgerald(Series series) {
    List<Double> kept =
        band.isEmpty()
            ? List.of(
                Math.max(2, SHORTEST_YEARS * perYear(series, "--band")),
                LONGEST_YEARS * perYear(series, "--band"))
            : band;
    if (kept.size() != 2 || !(kept.get(0) >= 2 && kept.get(1) > kept.get(0))) {
      throw new InputException(
          "--band needs two lengths, the first at least 2 and the second longer, as in 6,32.");
    }
    return y -> Filters.christianoFitzgerald(y, kept.get(0), kept.get(1));
  }

  private static int perYear(Series series, String option) {
    if (!series.frequency().dividesYear()) {
      throw new InputException(
          "'"
              + series.name()
              + "' is "
              + series.frequency()
              + ", so there is no default. Give "
              + option
              + ".");
    }
    return series.frequency().perYear();
  }
}
