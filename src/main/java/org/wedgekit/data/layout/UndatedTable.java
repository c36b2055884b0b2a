package org.wedgekit.data.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Labels;
import org.wedgekit.data.Period;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.data.table.DecimalMarks;
import org.wedgekit.data.table.Numbers;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;

/** Reads a table without dates: a row of names, then a row for each period. */
final class UndatedTable {
  private UndatedTable() {}

  static Dataset read(CellGrid grid, TableOptions options) {
    List<Integer> numeric =
        IntStream.range(0, grid.rows()).filter(r -> isData(grid, r)).boxed().toList();
    if (numeric.isEmpty()) {
      throw SeriesCollector.noValues(grid);
    }
    SeriesCollector collector =
        new SeriesCollector(
            grid, new DecimalMarks(options.decimal(), DecimalMarks.customOf(grid.separator())));
    int end = numeric.get(numeric.size() - 1);
    if (grid.row(end).anyMatch(Labels::isSummary)
        && numeric.size() > 1
        && grid.row(end - 1).noneMatch(Labels::isSummary)) {
      collector.note(end, 0, "a row of totals was left out.");
      end = numeric.get(numeric.size() - 2);
    }
    int last = end;
    List<Integer> filled =
        IntStream.range(0, grid.columns())
            .filter(c -> numeric.stream().anyMatch(r -> Numbers.isNumber(grid.cell(r, c))))
            .boxed()
            .toList();
    int first = numeric.get(0);
    while (first > 0
        && (isMissingRow(grid, first - 1, filled)
            || grid.row(first - 1).anyMatch(Numbers::isNumber))
        && !isOnlyRowAbove(grid, first - 1)) {
      first--;
    }
    Header found = Header.find(grid, first, -1, filled);
    if (found.row() < 0) {
      throw new InputException(
          grid.location(first, 0),
          "the columns have no names. Put a row of names above the numbers.");
    }
    while (end + 1 < grid.rows()
        && isMissingRow(grid, end + 1, filled)
        && grid.row(end + 1).anyMatch(cell -> !cell.isEmpty())) {
      end++;
    }
    List<Integer> body = new ArrayList<>();
    for (int row = first; row <= end; row++) {
      // An empty line is spacing. In a sheet or a lone column, it is all that a missing row can be.
      boolean blank = grid.fields(row) <= 1 && grid.cell(row, 0).isEmpty();
      if (grid.row(row).allMatch(String::isEmpty)
          && row < last
          && (!blank || grid.separator() == CellGrid.SHEET || grid.columns() == 1)) {
        collector.note(row, 0, "this empty row counts as a period without observations.");
        body.add(row);
      } else if (!blank) {
        body.add(row);
      }
    }
    List<String> names = found.fitted(grid, body).names();
    List<Period> periods =
        IntStream.rangeClosed(1, body.size())
            .mapToObj(t -> new Period(Frequency.UNDATED, t))
            .toList();
    List<Integer> values = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (Heading.of(name).isTemporal() || (column == 0 && name.isEmpty())) {
        checkCountsRows(grid, column, body, !name.isEmpty());
      }
      if (!name.isEmpty() && collector.isText(column, body)) {
        collector.addText(name, column, body);
      } else if (!name.isEmpty()) {
        values.add(column);
      }
    }
    collector.survey(values, body);
    values.forEach(column -> collector.add(names.get(column), column, body, periods));
    return collector.dataset();
  }

  /** At least half numbers, which a title or a note with a year in it is not. */
  private static boolean isData(CellGrid grid, int row) {
    long numbers = grid.row(row).filter(Numbers::isNumber).count();
    long words = grid.row(row).filter(cell -> !Numbers.isMissing(cell)).count() - numbers;
    boolean labelled =
        grid.cell(row, 0).contains(":") || (grid.fields(row) < grid.columns() && words > 0);
    return numbers > 0 && (numbers > words || (numbers == words && !labelled));
  }

  /** Missing values written out, or bare separators. Dashes alone are a rule under the names. */
  private static boolean isMissingRow(CellGrid grid, int row, List<Integer> columns) {
    List<String> cells = columns.stream().map(c -> grid.cell(row, c)).toList();
    return cells.stream().allMatch(Numbers::isMissing)
        && (!String.join("", cells).matches("-*")
            || (grid.fields(row) > 1 && grid.row(row).allMatch(String::isEmpty)));
  }

  /** The top row names the columns, even if the names are "na" and "nd". */
  private static boolean isOnlyRowAbove(CellGrid grid, int row) {
    return IntStream.range(0, row).allMatch(r -> grid.row(r).allMatch(String::isEmpty));
  }

  /** A column headed "date" that was not understood must not leave the rows in unknown order. */
  private static void checkCountsRows(
      CellGrid grid, int column, List<Integer> body, boolean headed) {
    List<String> cells = body.stream().map(row -> grid.cell(row, column)).toList();
    // A series may happen to be called "obs" or "trim".
    Predicate<String> isValue =
        c -> Numbers.isMissing(c) || (Numbers.isNumber(c) && !c.matches("[12]\\d{3}.*"));
    if (cells.stream().anyMatch(TimeAxis.ROW_LABEL.asMatchPredicate())
        || cells.stream().allMatch(isValue)) {
      return;
    }
    double previous = Double.NEGATIVE_INFINITY;
    for (String cell : cells) {
      double count =
          cell.matches("-?\\d+(\\.\\d+)?(E-\\d+)?") ? Double.parseDouble(cell) : Double.NaN;
      boolean counts = cell.isEmpty() || count > previous || count == 1;
      if (!counts
          && (headed || cell.matches("(?s).*(19|20)\\d\\d\\D.*|.*\\D(19|20)\\d\\d.*"))
          && (headed || !Numbers.isNumber(cell))) {
        String wrong =
            cells.stream().filter(c -> DateSpelling.parse(c).isEmpty()).findFirst().orElse(cell);
        throw DateColumn.notADate(wrong, grid.location(body.get(cells.indexOf(wrong)), column));
      }
      previous = cell.isEmpty() ? previous : count;
    }
  }
}
