package org.wedgekit.cli.data;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.data.Series;
import org.wedgekit.report.data.SeriesSection;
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
  @Mixin private Results results;

  @Override
  public void run() {
    List<Series> shares =
        input.read(results).stream()
            .map(one -> Balances.share(one, Optional.ofNullable(scale), negative, results::warn))
            .toList();
    out.write(shares, input.files());
    String title = "Shares of respondents";
    results.show(title, input, new SeriesSection("series", "series", title, shares));
  }
}
