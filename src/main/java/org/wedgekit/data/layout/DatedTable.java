package org.wedgekit.data.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Labels;
import org.wedgekit.data.Period;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.data.table.DecimalMarks;
import org.wedgekit.data.table.Numbers;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;

/** Reads the series of a table that has dates, in wide or long form. */
final class DatedTable {
  private final TimeAxis axis;
  private final CellGrid grid;
  private final List<Integer> body;
  private final List<Integer> filled;

  private DatedTable(TimeAxis axis) {
    this.axis = axis;
    this.grid = axis.grid();
    Map<String, Boolean> dates = new HashMap<>();
    this.body =
        IntStream.range(axis.first(), grid.rows())
            .filter(row -> dates.computeIfAbsent(axis.labels().get(row), label -> axis.isDate(row)))
            .boxed()
            .toList();
    // With periods across, whatever stands above them is a title.
    this.filled =
        IntStream.range(grid.isTransposed() ? axis.column() : 0, grid.columns())
            .filter(
                c ->
                    !axis.columns().contains(c)
                        && body.stream().anyMatch(r -> !grid.cell(r, c).isEmpty()))
            .boxed()
            .toList();
  }

  static Dataset read(TimeAxis axis, TableOptions options) {
    return new DatedTable(axis).read(options);
  }

  private Dataset read(TableOptions options) {
    if (filled.isEmpty()) {
      throw SeriesCollector.noValues(grid);
    }
    checkRowAbove();
    Header header = Header.find(grid, axis.first(), axis.column(), filled);
    Optional<TableOptions.Decimal> customary =
        LongTable.isFromIne(header.names()) && grid.separator() != ','
            ? Optional.of(TableOptions.Decimal.COMMA)
            : DecimalMarks.customOf(grid.separator());
    SeriesCollector collector =
        new SeriesCollector(grid, new DecimalMarks(options.decimal(), customary));
    checkOtherRows(header, collector);
    List<Period> written =
        DateColumn.asWritten(
            body.stream().map(axis.labels()::get).toList(),
            i -> grid.location(body.get(i), axis.column()),
            options.dateOrder());
    List<Period> periods = written.stream().map(Spacing.of(written)).toList();
    if (grid.isTransposed()) {
      addColumns(namesOfRows(), periods, collector);
      return collector.dataset();
    }
    List<String> names = header.row() < 0 ? nameAfterFile() : header.fitted(grid, body).names();
    Optional<LongTable> stacked = LongTable.of(axis, body, written, names, collector);
    if (stacked.isPresent()) {
      stacked.get().addTo(collector);
    } else {
      addColumns(names, periods, collector);
    }
    return collector.dataset();
  }

  private void addColumns(List<String> names, List<Period> periods, SeriesCollector collector) {
    List<Integer> values = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      Heading kind = Heading.of(name);
      if (axis.columns().contains(column)
          || (kind.isTemporal() && !grid.isTransposed() && isMoreDates(column))) {
        continue;
      }
      int c = column;
      if (collector.isText(column, body)) {
        if (!name.isEmpty() && kind != Heading.REMARK) {
          collector.addText(name, column, body);
        }
      } else if (!name.isEmpty()) {
        values.add(column);
      } else if (column > axis.column()
          && body.stream().anyMatch(r -> Numbers.isNumber(grid.cell(r, c)))) {
        collector.note(axis.first(), column, "values without a name were left out.");
      }
    }
    collector.survey(values, body);
    values.forEach(column -> collector.add(names.get(column), column, body, periods));
  }

  private boolean isMoreDates(int column) {
    return DateSpelling.parse(grid.cell(axis.first(), column)).isPresent();
  }

  /** With periods across, a series is named by the labels before its values, or else after them. */
  private List<String> namesOfRows() {
    Predicate<String> isValue =
        cell -> Numbers.isNumber(cell) || (!cell.isEmpty() && Numbers.isMissing(cell));
    List<Integer> rows =
        filled.stream()
            .filter(c -> body.stream().map(r -> grid.cell(r, c)).anyMatch(isValue))
            .toList();
    List<Dimensions.Dimension> dimensions = new ArrayList<>();
    int[] labels =
        axis.first() > 0
            ? IntStream.range(0, axis.first()).toArray()
            : new int[] {body.get(body.size() - 1) + 1};
    for (int label : labels) {
      dimensions.add(
          new Dimensions.Dimension(
              grid.cell(label, axis.column()),
              rows.stream().map(c -> grid.cell(label, c)).toList()));
    }
    List<String> names = new ArrayList<>(Collections.nCopies(grid.columns(), ""));
    Dimensions.group(Dimensions.telling(dimensions), rows.size())
        .forEach((name, members) -> members.forEach(i -> names.set(rows.get(i), name)));
    if (names.stream().allMatch(String::isEmpty)) {
      throw unnamed();
    }
    return names;
  }

  private List<String> nameAfterFile() {
    if (filled.size() > 1) {
      throw unnamed();
    }
    String stem = grid.file().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    return IntStream.range(0, grid.columns())
        .mapToObj(c -> filled.contains(c) ? stem : "")
        .toList();
  }

  private InputException unnamed() {
    return new InputException(
        grid.location(axis.first(), axis.column()),
        "the series have no names. Put a name before the values of each.");
  }

  /** A first row whose date is mistyped must not pass for a part of the header. */
  private void checkRowAbove() {
    for (int row = axis.first() - 1; row >= 0 && axis.hasValues(row); row--) {
      String label = axis.labels().get(row);
      int r = row;
      boolean numbers =
          filled.stream().map(c -> grid.cell(r, c)).filter(Numbers::isNumber).count() * 2
              >= filled.size();
      boolean belowHeading =
          axis.labels().subList(0, row).stream().anyMatch(l -> Heading.of(l).isTemporal());
      boolean misdated =
          label.matches("(?s).*\\d\\d.*")
              || (belowHeading
                  && !grid.isTransposed()
                  && !Heading.of(label).isTemporal()
                  && !Labels.isSummary(label));
      if (numbers && misdated) {
        throw DateColumn.notADate(label, grid.location(row, axis.column()));
      }
    }
  }

  /** Rows without a date may be notes, totals or the header again, but never lost data. */
  private void checkOtherRows(Header header, SeriesCollector collector) {
    Set<Integer> dated = new HashSet<>(body);
    int last = body.get(body.size() - 1);
    for (int row = axis.first(); row < grid.rows(); row++) {
      int r = row;
      if (dated.contains(row)
          || filled.stream().allMatch(c -> grid.cell(r, c).equals(grid.cell(header.row(), c)))) {
        continue;
      }
      String label = axis.labels().get(row);
      if (axis.hasValues(row)) {
        boolean closing = row > last && !label.matches("(?s)\\W*\\w{0,4}\\W?\\d\\d.*|\\d+");
        if (!closing && !Labels.isSummary(label)) {
          throw DateColumn.notADate(label, grid.location(row, axis.column()));
        }
        collector.note(
            row,
            axis.column(),
            "values that have no date were left out"
                + (label.isEmpty() ? "." : " (" + Labels.quote(label) + ")."));
      } else if (row < last && !grid.isTransposed() && isAnotherHeader(row)) {
        throw new InputException(
            grid.location(row, axis.column()),
            "a second table seems to start here. Save each in a file of its own, or pick one with --range.");
      }
    }
  }

  private boolean isAnotherHeader(int row) {
    long words = filled.stream().filter(c -> !Numbers.isMissing(grid.cell(row, c))).count();
    return words == filled.size() || (words > 0 && Heading.of(axis.labels().get(row)).isTemporal());
  }
}
