package org.wedgekit.cli.data;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.PageFiles;
import org.wedgekit.data.Series;
import org.wedgekit.report.Json;
import org.wedgekit.survey.Balances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Turns survey balances into shares of respondents. */
@Command(
    name = "shares",
    description = "Turns a survey's balance B into the share (1 + B)/2 of respondents.",
    footer =
        "%nExample: wedge survey shares survey.csv --series finance --negative --out shares.csv")
final class SurveySharesCommand implements Runnable {
  @Option(names = "--negative", description = "Give the share that answers negatively, (1 - B)/2.")
  private boolean negative;

  @Option(
      names = "--scale",
      paramLabel = "points|fraction",
      description = "Whether balances run to 100 or to 1 (default: to 100 if any is beyond 1).")
  private Balances.@Nullable Scale scale;

  @Mixin private SeriesInput input;
  @Mixin private SeriesOutput out;
  @Mixin private PageFiles pages;
  @Mixin private Output output;

  @Override
  public void run() {
    List<Series> shares = input.read(output).stream().map(this::share).toList();
    out.write(shares, input.files());
    pages.write(() -> SeriesOutput.page("Shares of respondents", shares));
    output.print(
        () -> Json.object("series", SeriesOutput.values(shares)),
        () -> SeriesOutput.tables("Shares of respondents", shares));
  }

  private Series share(Series balance) {
    Balances.Scale used = scale == null ? Balances.scaleOf(balance) : scale;
    if (scale == null && used == Balances.Scale.FRACTION) {
      output.warn(
          "'"
              + balance.name()
              + "' is taken to run from -1 to 1. If it is in points, add --scale points.");
    }
    Series share = Balances.positiveShare(balance, used);
    return negative
        ? share.withValues(Arrays.stream(share.values()).map(value -> 1 - value).toArray())
        : share;
  }
}
