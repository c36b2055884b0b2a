package org.wedgekit.data;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** Writes series as a table that the readers, and spreadsheets, take back unchanged. */
public final class SeriesCsv {
  private SeriesCsv() {}

  /** A column of periods, if there are dates, and a column for each series of one frequency. */
  public static String text(List<Series> series) {
    Frequency frequency = series.get(0).frequency();
    if (series.stream().anyMatch(s -> s.frequency() != frequency)) {
      throw new InputException(
          "series of several frequencies do not fit in one table. Pick some with --series.");
    }
    int first = series.stream().mapToInt(s -> s.start().index()).min().orElseThrow();
    int last = series.stream().mapToInt(s -> s.end().index()).max().orElseThrow();
    int[] periods =
        IntStream.rangeClosed(first, last)
            .filter(
                t ->
                    !frequency.isFinerThan(Frequency.MONTHLY)
                        || series.stream().anyMatch(s -> !Double.isNaN(s.at(t))))
            .toArray();
    Table table = Table.create();
    String heading = frequency == Frequency.UNDATED ? "row" : "date";
    table.addColumns(
        column(
            0, heading, Arrays.stream(periods).mapToObj(t -> new Period(frequency, t).toString())));
    for (Series one : series) {
      // A spreadsheet takes a cell that starts with one of these signs for a formula.
      String name = one.name().matches("(?s)[-=+@].*") ? "'" + one.name() : one.name();
      Stream<String> values =
          Arrays.stream(periods)
              .mapToDouble(one::at)
              .mapToObj(v -> Double.isNaN(v) ? "" : Double.toString(v));
      table.addColumns(column(table.columnCount(), name, values));
    }
    StringWriter text = new StringWriter();
    table.write().csv(CsvWriteOptions.builder(text).header(false).lineEnd("\n").build());
    return text.toString();
  }

  /** The heading is the first cell, because Tablesaw would take y and Y for one name. */
  private static StringColumn column(int position, String heading, Stream<String> cells) {
    return StringColumn.create("column" + position, Stream.concat(Stream.of(heading), cells));
  }
}
