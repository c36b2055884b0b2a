package org.wedgekit.data.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.data.table.Numbers;
import org.wedgekit.error.InputException;

/**
 * The column of a grid that says when. The grid is transposed if the file's periods run across.
 *
 * @param columns the column, then any that hold its quarter, month or day
 * @param labels for each row, the text of those columns as one date
 * @param first the first row of data
 */
record TimeAxis(CellGrid grid, List<Integer> columns, List<String> labels, int first) {
  private static final int SEARCHED_ROWS = 400;
  private static final int SEARCHED_COLUMNS = 60;
  private static final int WIDEST_GAP_IN_YEARS = 10;

  /** The score for each row that only a named column of distinct period labels passes. */
  private static final double BEST_PER_ROW = 4.41;

  /** The labels that Dynare writes for undated rows: 1Y, 2Y or 1Q1, 1Q2. */
  static final Pattern ROW_LABEL = Pattern.compile("\\d[YA]|\\d[QM]\\d");

  /** The likeliest column or row of dates. */
  static Optional<TimeAxis> find(CellGrid cells) {
    TimeAxis best = null;
    double bestScore = 0;
    for (CellGrid grid : List.of(cells, cells.transpose())) {
      int rows = Math.min(grid.rows(), SEARCHED_ROWS);
      long numeric =
          IntStream.range(0, rows)
              .filter(r -> grid.row(r).limit(SEARCHED_COLUMNS).anyMatch(Numbers::isNumber))
              .count();
      for (int column = 0; column < grid.columns(); column++) {
        if (column >= SEARCHED_COLUMNS && (grid.isTransposed() || column < grid.columns() - 1)) {
          continue;
        }
        Optional<TimeAxis> axis = at(grid, column, rows);
        double score = axis.isPresent() ? axis.get().score(numeric) : 0;
        if (score > bestScore) {
          best = axis.get();
          bestScore = score;
        }
        // Named, labelled and different in every row: nothing else need be looked at.
        if (numeric > 2
            && bestScore > BEST_PER_ROW * numeric
            && column == 0
            && !grid.isTransposed()) {
          return at(grid, column, grid.rows());
        }
      }
    }
    return Optional.ofNullable(best)
        .flatMap(axis -> at(axis.grid, axis.column(), axis.grid.rows()));
  }

  int column() {
    return columns.get(0);
  }

  boolean isDate(int row) {
    return DateSpelling.parse(labels.get(row)).isPresent();
  }

  /** Whether a row has a number beside its date. */
  boolean hasValues(int row) {
    return IntStream.range(grid.isTransposed() ? column() : 0, grid.fields(row))
        .anyMatch(c -> !columns.contains(c) && Numbers.isNumber(grid.cell(row, c)));
  }

  private static Optional<TimeAxis> at(CellGrid grid, int column, int rows) {
    List<String> cells = IntStream.range(0, rows).mapToObj(r -> grid.cell(r, column)).toList();
    TimeAxis whole = new TimeAxis(grid, List.of(column), cells, 0);
    for (int row = 0; row < rows; row++) {
      if (whole.isDate(row) && !whole.isStray(row)) {
        return Optional.of(SplitDates.join(new TimeAxis(grid, List.of(column), cells, row)));
      }
    }
    return Optional.empty();
  }

  /** A date among the notes above a table: no values beside it, and words below it. */
  private boolean isStray(int row) {
    return !hasValues(row)
        && IntStream.range(row + 1, labels.size())
            .filter(r -> !labels.get(r).isEmpty())
            .limit(1)
            .anyMatch(r -> !isDate(r) && labels.get(r).chars().noneMatch(Character::isDigit));
  }

  private double score(long numericRows) {
    List<String> dates =
        IntStream.range(first, labels.size()).filter(this::isDate).mapToObj(labels::get).toList();
    boolean named =
        labels.subList(0, first).stream().anyMatch(label -> Heading.of(label).isTemporal());
    boolean enough = 2L * dates.size() >= numericRows || (named && dates.size() > 2);
    if (dates.isEmpty() || !enough || labels.stream().anyMatch(ROW_LABEL.asMatchPredicate())) {
      return 0;
    }
    if (dates.stream().allMatch(Numbers::isNumber)) {
      boolean onlyDates =
          IntStream.range(0, labels.size())
              .allMatch(r -> isDate(r) || !Numbers.isNumber(labels.get(r)));
      if (named
          ? first > 0 && Numbers.isNumber(labels.get(first - 1))
          : !(onlyDates && isCalendar(dates))) {
        return 0;
      }
    }
    long distinct = dates.stream().distinct().count();
    if (distinct == 1 && !named && dates.size() > 1 && grid.isTransposed()) {
      return 0;
    }
    boolean labelled =
        DateSpelling.parse(dates.get(0)).orElseThrow() instanceof Stamp.Exact exact
            && exact.period().frequency().dividesYear();
    double variety = distinct == 1 ? 0.3 : 1 + 0.1 * distinct / dates.size();
    return dates.size() * variety * (named ? 4 : 1) * (labelled ? 1.01 : 1);
  }

  /** Bare numbers under no telling heading are dates only if they run like a calendar. */
  private boolean isCalendar(List<String> numbers) {
    List<Period> periods;
    try {
      periods = DateColumn.periods(numbers, i -> grid.location(first, column()), Optional.empty());
    } catch (InputException e) {
      return false;
    }
    Frequency frequency = periods.get(0).frequency();
    int[] indices = periods.stream().mapToInt(Period::index).distinct().sorted().toArray();
    boolean headless = first == 0 || labels.get(first - 1).isEmpty();
    boolean heading =
        grid.isTransposed()
            && IntStream.range(0, column()).noneMatch(c -> Numbers.isNumber(grid.cell(first, c)));
    int widest = frequency == Frequency.ANNUAL && (headless || heading) ? WIDEST_GAP_IN_YEARS : 1;
    boolean midYear =
        frequency == Frequency.ANNUAL
            && numbers.stream().anyMatch(n -> n.matches("\\d{4}[.,]0*[1-9]\\d*"));
    return frequency.dividesYear()
        && !midYear
        && (heading || !grid.isTransposed())
        && indices.length >= (headless || heading || column() == 0 ? 2 : 3)
        && periods.stream()
            .allMatch(
                p -> p.frequency() == frequency && Math.abs(p.firstDay().getYear() - 1900) <= 200)
        && IntStream.range(1, indices.length).allMatch(i -> indices[i] - indices[i - 1] <= widest);
  }
}
