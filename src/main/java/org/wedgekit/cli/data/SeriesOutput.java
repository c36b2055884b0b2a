package org.wedgekit.cli.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Replacement;
import org.wedgekit.data.Series;
import org.wedgekit.data.SeriesCsv;
import org.wedgekit.data.TextFile;
import org.wedgekit.error.InputException;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;
import picocli.CommandLine.Option;

/** The {@code --out} option of the commands that compute series, and the ways to print series. */
final class SeriesOutput {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write the series as CSV, for a model to read.")
  private @Nullable Path file;

  /** Writes the file, if one was asked for and it is none of the inputs. */
  void write(List<Series> series, List<Path> inputs) {
    if (file == null) {
      return;
    }
    for (Path input : inputs) {
      try {
        if (Files.exists(file) && Files.isSameFile(file, input)) {
          throw new InputException(
              "--out would replace the input " + input + ". Choose another file.");
        }
      } catch (IOException e) {
        throw TextFile.unreadable(input, e);
      }
    }
    Replacement.write(Map.of(file, SeriesCsv.text(series)));
  }

  /** A page with one figure, {@code series}, that has a chart of each series. */
  static Page page(String title, List<Series> series) {
    List<Chart> charts = new ArrayList<>();
    for (Series one : series) {
      int[] known = one.observations().keySet().stream().mapToInt(Period::index).sorted().toArray();
      int[] span =
          known.length == 0
              ? known
              : IntStream.rangeClosed(known[0], known[known.length - 1]).toArray();
      List<String> periods =
          Arrays.stream(span).mapToObj(i -> new Period(one.frequency(), i).toString()).toList();
      charts.add(
          Chart.over(one.name(), periods)
              .line("value", Arrays.stream(span).mapToDouble(one::at).toArray()));
    }
    Page page = new Page(title, "").figure("series", Figure.of(title, charts));
    tables(title, series).forEach(table -> page.table("series-table", table));
    return page;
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

  /** A table for each frequency, with a row for each period in which a series has a value. */
  static List<Table> tables(String title, List<Series> series) {
    List<Table> tables = new ArrayList<>();
    for (Frequency frequency : series.stream().map(Series::frequency).distinct().toList()) {
      List<Series> alike = series.stream().filter(s -> s.frequency() == frequency).toList();
      Table table =
          new Table(
              title + " (" + frequency + ")",
              Stream.concat(Stream.of("period"), alike.stream().map(Series::name)).toList());
      alike.stream()
          .flatMap(s -> s.observations().keySet().stream())
          .distinct()
          .sorted(Comparator.comparingInt(Period::index))
          .forEach(
              period ->
                  table.row(
                      period.toString(),
                      alike.stream().mapToDouble(s -> s.at(period.index())).toArray()));
      tables.add(table);
    }
    return tables;
  }
}
