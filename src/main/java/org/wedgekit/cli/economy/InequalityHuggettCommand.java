package org.wedgekit.cli.economy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.economy.inequality.huggett.Accuracy;
import org.wedgekit.economy.inequality.huggett.GlobalSolution;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge inequality huggett}. */
@Command(
    name = "huggett",
    description = "Measure the expansion's error against a global solution of a Huggett economy.",
    footer = {"", "Example: wedge inequality huggett --wage-sd 0.4"})
final class InequalityHuggettCommand implements Runnable {
  @Option(
      names = "--wage-sd",
      paramLabel = "SD",
      description = "Of the transitory shock to log wages, from 0.1 to 0.5 (default: 0.25).")
  private double wageSd = 0.25;

  @Mixin private Output output;

  @Override
  public void run() {
    GlobalSolution global = new GlobalSolution(wageSd);
    Map<String, Double> first = new Accuracy(global, 1).byName();
    Map<String, Double> second = new Accuracy(global, 2).byName();
    Table table =
        new Table(
            "The expansion against the global solution (%)",
            List.of("", "first order", "second order"));
    first.forEach(
        (name, value) -> table.row(name, value, Objects.requireNonNull(second.get(name))));
    double beta = global.huggett().discount();
    output.print(
        () -> Json.object("beta", beta, "first_order", first, "second_order", second),
        () ->
            List.of(
                table,
                String.format(
                    Locale.ROOT,
                    "The global solution's interest rate is 2%%, at beta = %.7f.",
                    beta),
                "share_accurate: households whose consumption is within 0.1% of it. Low and high shocks are 2.5 standard deviations."));
  }
}
