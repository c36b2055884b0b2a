package org.wedgekit.cli.data;

import java.util.List;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the series in data files, as the other commands read them. */
@Command(
    name = "show",
    description = "Lists the series in data files; with --series, every value of some.",
    footer = "%nExample: wedge data show data/us/quarterly.csv --series gdpc1")
final class DataShowCommand implements Runnable {
  @Mixin private SeriesInput input;
  @Mixin private Output output;

  @Override
  public void run() {
    List<Series> series = input.read(output);
    output.print(
        () -> Json.object("series", SeriesOutput.values(series)),
        () ->
            input.isSelection()
                ? SeriesOutput.tables("Series", series)
                : List.of(overview(series)));
  }

  /** A row for each series, with its span and its values at both ends. */
  static Table overview(List<Series> series) {
    Table table =
        new Table(
            "Series",
            List.of("name", "frequency", "from", "to", "values", "gaps", "first", "last"));
    for (Series one : series) {
      List<Period> periods = List.copyOf(one.observations().keySet());
      if (periods.isEmpty()) {
        table.row(List.of(one.name(), one.frequency(), "-", "-", 0, "-", "-", "-"));
        continue;
      }
      Period first = periods.get(0);
      Period last = periods.get(periods.size() - 1);
      boolean days = one.frequency().isFinerThan(Frequency.MONTHLY);
      Object gaps = days ? "-" : last.index() - first.index() + 1 - periods.size();
      table.row(
          List.of(
              one.name(),
              one.frequency(),
              first,
              last,
              periods.size(),
              gaps,
              one.at(first.index()),
              one.at(last.index())));
    }
    return table;
  }
}
