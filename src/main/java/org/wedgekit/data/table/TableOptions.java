package org.wedgekit.data.table;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What a user says about a table that does not speak for itself.
 *
 * @param sheet a workbook's sheet, by name or by number from 1; if absent, every sheet with dates
 * @param range the cells to read, such as B1:D200
 * @param encoding the code page of a file that is not in Unicode
 */
public record TableOptions(
    Optional<String> sheet,
    Optional<String> range,
    Optional<Decimal> decimal,
    Optional<DateOrder> dateOrder,
    Optional<Charset> encoding) {

  /** Everything is inferred. */
  public static final TableOptions NONE =
      new TableOptions(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  /** The decimal mark. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** Whether 01/02/1999 starts with the day or the month. */
  public enum DateOrder {
    DMY,
    MDY
  }

  /** These options, with a model file's {@code xls_sheet} and {@code xls_range} as defaults. */
  public TableOptions orCells(Optional<String> xlsSheet, Optional<String> xlsRange) {
    return new TableOptions(
        sheet.or(() -> xlsSheet), range.or(() -> xlsRange), decimal, dateOrder, encoding);
  }
}
