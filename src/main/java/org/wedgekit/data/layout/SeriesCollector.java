package org.wedgekit.data.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Labels;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.data.table.DecimalMarks;
import org.wedgekit.data.table.Numbers;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** Turns cells into series, and keeps what goes wrong with each apart from the others. */
final class SeriesCollector {
  /** The most periods in all of a table's series, gaps included. */
  private static final int MAX_PERIODS = 2 * CellGrid.MAX_CELLS;

  private static final int NAMES_NOTED = 5;

  private final CellGrid grid;
  private final DecimalMarks marks;
  private final List<Series> series = new ArrayList<>();
  private final List<Dataset.Fault> faults = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private long periodsUsed;

  SeriesCollector(CellGrid grid, DecimalMarks marks) {
    this.grid = grid;
    this.marks = marks;
  }

  /** Whether most of what a column holds is neither a number nor a missing value. */
  boolean isText(int column, List<Integer> rows) {
    int balance = 0;
    for (int row : rows) {
      String cell = grid.cell(row, column);
      if (!Numbers.isMissing(cell)) {
        balance += Numbers.isNumber(cell) ? -1 : 1;
      }
    }
    return balance > 0;
  }

  /** Learns the decimal marks of the columns of values, before any is read. */
  void survey(Collection<Integer> columns, List<Integer> rows) {
    columns.forEach(column -> rows.forEach(row -> marks.see(column, grid.cell(row, column))));
  }

  /** Adds the series in some rows of a column: one for each frequency among their periods. */
  void add(String name, int column, List<Integer> rows, List<Period> periods) {
    Map<Frequency, List<Integer>> positions = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      positions.computeIfAbsent(periods.get(i).frequency(), key -> new ArrayList<>()).add(i);
    }
    for (List<Integer> group : positions.values()) {
      int first = group.stream().mapToInt(i -> periods.get(i).index()).min().orElseThrow();
      int length =
          group.stream().mapToInt(i -> periods.get(i).index()).max().orElseThrow() - first + 1;
      periodsUsed += length;
      if (periodsUsed > MAX_PERIODS) {
        throw new InputException(
            new Location(grid.file(), 0),
            "the series together span more than the limit of "
                + MAX_PERIODS
                + " periods. Look for a mistyped date.");
      }
      Period start = new Period(periods.get(group.get(0)).frequency(), first);
      Series filled = new Series(name, start, new double[length], grid.file(), new int[length]);
      Arrays.fill(filled.values(), Double.NaN);
      try {
        group.forEach(i -> put(filled, periods.get(i), rows.get(i), column));
        // Among periods of several frequencies, a series is not also an empty one at the others.
        if (positions.size() == 1 || !Arrays.stream(filled.values()).allMatch(Double::isNaN)) {
          series.add(filled);
        }
      } catch (InputException e) {
        faults.add(new Dataset.Fault(name, e, true));
      }
    }
  }

  private void put(Series target, Period period, int row, int column) {
    double value =
        marks.read(column, grid.cell(row, column), target.name(), () -> grid.location(row, column));
    int t = period.index() - target.start().index();
    double earlier = target.values()[t];
    if (Double.isNaN(earlier)) {
      target.values()[t] = value;
      target.lines()[t] = grid.line(row, column);
    } else if (!Double.isNaN(value) && value != earlier) {
      throw new InputException(
          grid.location(row, column),
          "%s has two values for %s: %s here and %s on line %s. Correct the date, or remove one."
              .formatted(Labels.quote(target.name()), period, value, earlier, target.lines()[t]));
    }
  }

  /** Records that a column is text, in case somebody asks for it as a series. */
  void addText(String name, int column, List<Integer> rows) {
    for (int row : rows) {
      String cell = grid.cell(row, column);
      if (!Numbers.isMissing(cell) && !Numbers.isNumber(cell)) {
        String message =
            Labels.quote(name) + " holds text such as " + Labels.quote(cell) + ", not numbers.";
        faults.add(new Dataset.Fault(name, grid.location(row, column), message));
        break;
      }
    }
  }

  void note(int row, int column, String message) {
    if (notes.size() < NAMES_NOTED) {
      notes.add(grid.location(row, column) + ": " + message);
    }
  }

  /**
   * What was collected.
   *
   * @throws InputException if that is no series at all
   */
  Dataset dataset() {
    List<Dataset.Fault> text = faults.stream().filter(fault -> !fault.damaged()).toList();
    if (faults.size() == text.size()
        && series.stream().allMatch(s -> Arrays.stream(s.values()).allMatch(Double::isNaN))) {
      throw text.isEmpty() ? noValues(grid) : text.get(0).cause();
    }
    if (!text.isEmpty()) {
      List<String> names =
          text.stream().limit(NAMES_NOTED).map(f -> Labels.quote(f.name())).toList();
      String end = text.size() > NAMES_NOTED ? ", ..." : ".";
      notes.add(grid.file() + ": left out as text: " + String.join(", ", names) + end);
    }
    return new Dataset(series, faults, notes);
  }

  static InputException noValues(CellGrid grid) {
    return new InputException(
        new Location(grid.file(), 0),
        "there are no numbers in this table. It needs a row of names, then a row of values for each period.");
  }
}
