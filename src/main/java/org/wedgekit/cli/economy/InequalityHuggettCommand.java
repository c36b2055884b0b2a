package org.wedgekit.cli.economy;

import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.ThreadOption;
import org.wedgekit.economy.inequality.huggett.GlobalSolution;
import org.wedgekit.report.economy.inequality.HuggettSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge inequality huggett}. */
@Command(
    name = "huggett",
    description = "Measures the expansion's error against a global solution of a Huggett economy.",
    footer = {"", "Example: wedge inequality huggett --wage-sd 0.4"})
final class InequalityHuggettCommand implements Runnable {
  @Option(
      names = "--wage-sd",
      paramLabel = "SD",
      description = "Of the transitory shock to log wages, from 0.1 to 0.5 (default: 0.25).")
  private double wageSd = 0.25;

  @Mixin ThreadOption threads;

  @Mixin private Results results;

  @Override
  public void run() {
    results.show(
        "The Huggett economy",
        "Wage risk " + wageSd,
        HuggettSection.of(new GlobalSolution(wageSd)));
  }
}
