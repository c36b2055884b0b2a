package org.wedgekit.data.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.wedgekit.error.InputException;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Takes the cells of a Tablesaw table, to be read by the same rules as those of a workbook. */
public final class DataFrames {
  private DataFrames() {}

  /** The column names are line 1, and the rows follow. */
  public static CellGrid cells(Table table) {
    String name =
        table.name() == null || table.name().isBlank()
            ? "the table"
            : "the table '" + table.name() + "'";
    CellGrid.Builder grid = new CellGrid.Builder(name, CellGrid.SHEET, Optional.empty());
    grid.add(table.columnNames().stream().map(String::strip).toArray(String[]::new), 1);
    for (int row = 0; row < table.rowCount(); row++) {
      int at = row;
      grid.add(
          table.columns().stream().map(column -> text(column, at)).toArray(String[]::new), row + 2);
    }
    return grid.build();
  }

  /** A cell in full, whatever format its column prints in. */
  private static String text(Column<?> column, int row) {
    if (column.isMissing(row)) {
      // A row of empty cells at either end would count as spacing, and not as a period.
      return column instanceof StringColumn ? "" : "NaN";
    }
    Object value = column.get(row);
    if (value instanceof Boolean flag) {
      return flag ? "1" : "0";
    }
    if (value instanceof LocalDateTime time) {
      return time.toLocalDate().toString();
    }
    if (value instanceof Instant time && !time.truncatedTo(ChronoUnit.DAYS).equals(time)) {
      throw new InputException(
          "the day of "
              + time
              + " in the column '"
              + column.name()
              + "' depends on the time zone. Make it a DateColumn, or use asLocalDateTimeColumn(zone).");
    }
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? Numbers.unmarked(new BigDecimal(number.toString()))
        : String.valueOf(value).strip();
  }
}
