package org.wedgekit.cli.data;

import org.wedgekit.cli.shared.Results;
import org.wedgekit.report.data.OverviewSection;
import org.wedgekit.report.data.SeriesSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the series in data files, as the other commands read them. */
@Command(
    name = "show",
    description = "Lists the series in data files; with --series, every value of some.",
    footer = "%nExample: wedge data show data/us/quarterly.csv --series gdpc1")
final class DataShowCommand implements Runnable {
  @Mixin private SeriesInput input;
  @Mixin private Results results;

  @Override
  public void run() {
    SeriesSection all = new SeriesSection("series", "series", "Series", input.read(results));
    results.show("Data", input, input.isSelection() ? all : OverviewSection.of(all));
  }
}
