package org.wedgekit.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;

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
    List<String> header = new ArrayList<>(List.of(frequency == Frequency.UNDATED ? "row" : "date"));
    // A spreadsheet takes a cell that starts with one of these signs for a formula.
    series.forEach(one -> header.add(one.name().replaceFirst("^(?=[-=+@])", "'")));
    return Csv.text(
        header, Arrays.stream(periods).mapToObj(t -> row(series, new Period(frequency, t))));
  }

  private static List<Object> row(List<Series> series, Period period) {
    return Stream.<Object>concat(
            Stream.of(period), series.stream().map(one -> one.at(period.index())))
        .toList();
  }
}
