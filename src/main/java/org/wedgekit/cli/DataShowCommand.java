package org.wedgekit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.error.Location;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the series in data files, as the other commands read them. */
@Command(
    name = "show",
    description = "Lists the series in data files, with their frequencies and spans.",
    footer = "%nExample: wedge data show data/us/quarterly.csv --series gdpc1")
final class DataShowCommand implements Runnable {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A data file or a folder of them.")
  private List<Path> files;

  @Option(
      names = "--series",
      paramLabel = "NAME",
      description = "Show only this series, with every value. Repeatable.")
  private List<String> wanted = new ArrayList<>();

  @Mixin private ReadingOptions reading;
  @Mixin private Output output;

  @Override
  public void run() {
    Dataset data = DataReader.read(files, reading.table());
    data.notes().forEach(output::warn);
    Location place = new Location(files.get(0).toString(), 0);
    List<Series> found =
        wanted.isEmpty()
            ? data.all()
            : wanted.stream().flatMap(name -> data.find(name, place).stream()).toList();
    List<Series> series = found.stream().map(Series::atOwnFrequency).toList();
    output.print(
        () -> Json.object("series", values(series)),
        () ->
            wanted.isEmpty()
                ? List.of(overview(series))
                : series.stream().map(DataShowCommand::listing).toList());
  }

  /** Values by name and period. A name at two frequencies has the periods of both. */
  static Map<String, Map<Period, Double>> values(List<Series> series) {
    Map<String, Map<Period, Double>> values = new LinkedHashMap<>();
    series.forEach(
        s ->
            values
                .computeIfAbsent(s.name(), name -> new LinkedHashMap<>())
                .putAll(s.observations()));
    return values;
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

  private static Table listing(Series series) {
    Table table =
        new Table(series.name() + " (" + series.frequency() + ")", List.of("period", "value"));
    series.observations().forEach((period, value) -> table.row(period.toString(), value));
    return table;
  }
}
