package org.wedgekit.data.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.data.Labels;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.data.table.Numbers;
import org.wedgekit.error.InputException;

/**
 * The names above the columns of a table, picked from among titles, group names and units.
 *
 * @param row the row that holds them; -1 if there is none
 * @param names one for each column; empty where there is none
 */
record Header(int row, List<String> names) {
  private static final int SEARCHED_ROWS = 100;

  /**
   * Finds the names.
   *
   * @param first the first row of data
   * @param dates the column of dates, or -1
   * @param filled the other columns that hold anything
   */
  static Header find(CellGrid grid, int first, int dates, List<Integer> filled) {
    List<Integer> rows = new ArrayList<>();
    for (int row = first - 1; row >= Math.max(0, first - SEARCHED_ROWS); row--) {
      // A row of numbers, such as codes of transformations, holds no names unless it is the top
      // one.
      int r = row;
      boolean codes =
          row > 0
              && grid.cell(row, dates).endsWith(":")
              && filled.stream().allMatch(c -> Numbers.isNumber(grid.cell(r, c)));
      if (!codes && distinct(grid, row, filled) > 0) {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      return new Header(-1, Collections.nCopies(grid.columns(), ""));
    }
    long most = rows.stream().mapToLong(r -> distinct(grid, r, filled)).max().orElseThrow();
    List<Integer> fullest = rows.stream().filter(r -> distinct(grid, r, filled) == most).toList();
    int nearest = fullest.get(0);
    // Units stand below names, so the upper of two adjacent rows wins, unless it is a labelled
    // note.
    while (filled.size() > 1
        && fullest.contains(nearest - 1)
        && grid.cell(nearest - 1, dates).isEmpty()
        && isUnits(grid, nearest, dates, filled)) {
      nearest--;
    }
    // Rows with labels of their own, such as "Unit:", describe the series named above them.
    while (dates >= 0 && grid.cell(nearest, dates).endsWith(":") && fullest.contains(nearest - 1)) {
      nearest--;
      while (grid.cell(nearest, dates).isEmpty()
          && fullest.contains(nearest - 1)
          && grid.cell(nearest - 1, dates).isEmpty()) {
        nearest--;
      }
    }
    int row =
        rows.stream()
            .filter(
                r ->
                    Heading.of(grid.cell(r, dates)).isTemporal()
                        && (2 * distinct(grid, r, filled) > most
                            || rows.get(rows.size() - 1).equals(r)))
            .findFirst()
            .orElse(nearest);
    List<String> names =
        new ArrayList<>(
            IntStream.range(0, grid.columns()).mapToObj(c -> name(grid.cell(row, c))).toList());
    if (distinct(grid, row, filled) < filled.size()) {
      qualify(grid, row, names);
    }
    return new Header(row, names);
  }

  /** A cell as a name: on one line, with single spaces. */
  static String name(String cell) {
    return Labels.printable(cell).replaceAll(" {2,}", " ");
  }

  private static boolean isUnits(CellGrid grid, int row, int dates, List<Integer> filled) {
    String unit = "[(\\[%].*|percent|index|eur|usd|(m|b)illions?( .*)?";
    return Labels.fold(grid.cell(row, dates)).matches("unit.*|unidad.*")
        || filled.stream().anyMatch(c -> Labels.plain(grid.cell(row, c)).matches(unit));
  }

  /** Puts the name of its group, from the row above, before each name that is repeated. */
  private static void qualify(CellGrid grid, int row, List<String> names) {
    Map<String, Long> counts =
        names.stream().collect(Collectors.groupingBy(n -> n, Collectors.counting()));
    boolean groups = grid.row(Math.max(0, row - 1)).filter(cell -> !cell.isEmpty()).count() > 1;
    String group = "";
    for (int column = 0; groups && column < names.size(); column++) {
      group = grid.cell(row - 1, column).isEmpty() ? group : name(grid.cell(row - 1, column));
      String name = names.get(column);
      if (!name.isEmpty() && !group.isEmpty() && counts.getOrDefault(name, 0L) > 1) {
        names.set(column, group + "." + name);
      }
    }
  }

  private static long distinct(CellGrid grid, int row, List<Integer> columns) {
    return columns.stream()
        .map(c -> grid.cell(row, c))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .count();
  }

  /**
   * The names, moved one column to the right if the header has no cell for the row labels, as in
   * R's tables.
   *
   * @throws InputException if a row of a text file has numbers beyond the last name
   */
  Header fitted(CellGrid grid, List<Integer> body) {
    if (grid.separator() == CellGrid.SHEET) {
      return this;
    }
    int fields = grid.fields(row);
    if (grid.separator() != ','
        && !names.get(0).isEmpty()
        && !Heading.of(names.get(0)).isTemporal()
        && body.stream()
            .allMatch(r -> grid.fields(r) == fields + 1 && !grid.cell(r, fields).isEmpty())) {
      return new Header(row, Stream.concat(Stream.of(""), names.stream().limit(fields)).toList());
    }
    int named =
        IntStream.range(0, names.size()).filter(c -> !names.get(c).isEmpty()).max().orElse(-1) + 1;
    for (int r : body) {
      if (grid.row(r).skip(named).anyMatch(cell -> Numbers.isNumber(cell))) {
        throw new InputException(
            grid.location(r, 0),
            "the row has values beyond the %s columns named on line %s. Name every column."
                    .formatted(named, grid.line(row, 0))
                + (grid.separator() == ','
                    ? " If numbers hold commas, put them in quotes or separate the fields with semicolons."
                    : ""));
      }
    }
    return this;
  }
}
