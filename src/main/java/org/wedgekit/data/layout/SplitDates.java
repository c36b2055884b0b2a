package org.wedgekit.data.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.data.table.Numbers;

/** Joins a column of years to the columns that hold the quarter, the month or the day. */
final class SplitDates {
  private static final Pattern YEAR = Pattern.compile("[12]\\d{3}(\\.0+)?");
  private static final int SEARCHED_COLUMNS = 60;

  private SplitDates() {}

  /** The axis with whole dates for labels; the same one if its dates are not split. */
  static TimeAxis join(TimeAxis years) {
    CellGrid grid = years.grid();
    int first = years.first();
    if (!YEAR.matcher(years.labels().get(first)).matches()) {
      return years;
    }
    int header = first - 1;
    for (int row = 0; row < first; row++) {
      header = Heading.of(years.labels().get(row)).isTemporal() ? row : header;
    }
    Map<Heading, Integer> parts = new EnumMap<>(Heading.class);
    for (int column = 0; column < Math.min(grid.columns(), SEARCHED_COLUMNS); column++) {
      String title = grid.cell(header, column);
      Heading kind = title.equalsIgnoreCase("q") ? Heading.QUARTER : Heading.of(title);
      boolean beside = column == years.column() + 1 && (title.isEmpty() || grid.isTransposed());
      if (column != years.column() && holdsParts(grid, first, column, kind, beside)) {
        parts.putIfAbsent(kind.isTemporal() ? kind : Heading.TIME, column);
      }
    }
    Optional<Heading> finest =
        Stream.of(Heading.MONTH, Heading.QUARTER, Heading.HALF, Heading.TIME)
            .filter(parts::containsKey)
            .findFirst();
    if (finest.isEmpty()) {
      return years;
    }
    int partColumn = Objects.requireNonNull(parts.get(finest.get()));
    int dayColumn = finest.get() == Heading.MONTH ? parts.getOrDefault(Heading.DAY, -1) : -1;
    List<String> labels = new ArrayList<>(years.labels());
    String year = "";
    for (int row = first; row < labels.size(); row++) {
      String own = labels.get(row);
      year = YEAR.matcher(own).matches() ? own.substring(0, 4) : year;
      String part = grid.cell(row, partColumn);
      if (!part.isEmpty() && (own.isEmpty() || own.startsWith(year))) {
        String day = grid.cell(row, dayColumn);
        labels.set(
            row, day.isEmpty() ? label(year, part, finest.get()) : year + "-" + part + "-" + day);
      }
    }
    List<Integer> columns =
        Stream.concat(Stream.of(years.column()), parts.values().stream()).toList();
    return new TimeAxis(grid, columns, labels, first);
  }

  private static boolean holdsParts(
      CellGrid grid, int first, int column, Heading kind, boolean beside) {
    List<String> cells =
        IntStream.range(first, first + 4)
            .mapToObj(r -> grid.cell(r, column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    if (cells.isEmpty() || !(kind.isTemporal() || (beside && !Numbers.isNumber(cells.get(0))))) {
      return false;
    }
    long parts =
        cells.stream()
            .filter(cell -> DateSpelling.parse(label("2000", cell, kind)).isPresent())
            .count();
    return kind == Heading.DAY || 2 * parts > cells.size();
  }

  private static String label(String year, String cell, Heading kind) {
    String part = cell.replaceFirst("\\.0$", "");
    // The Bureau of Labor Statistics writes a year's mean as its thirteenth month.
    if (part.equals("M13")) {
      return year;
    }
    if (!part.matches("\\d+")) {
      return year + " " + part;
    }
    return switch (kind) {
      case QUARTER -> year + "Q" + part;
      case MONTH -> year + "M" + part;
      case HALF -> year + "H" + part;
      default -> year + ":" + part;
    };
  }
}
