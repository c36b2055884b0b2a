package org.wedgekit.cli.shared;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.data.table.TableOptions;
import picocli.CommandLine.Option;

/** The options that settle what a data file leaves open. */
public final class ReadingOptions {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--range",
      paramLabel = "CELLS",
      description = "The cells to read, such as B1:D200.")
  private @Nullable String range;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The data's decimal mark, if numbers like 1.234 leave it open.")
  private TableOptions.@Nullable Decimal decimal;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "The order in dates like 01/02/1999, if the data leave it open.")
  private TableOptions.@Nullable DateOrder dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of data that are not in Unicode (default: windows-1252).")
  private @Nullable Charset encoding;

  public TableOptions table() {
    return new TableOptions(
        Optional.ofNullable(sheet),
        Optional.ofNullable(range),
        Optional.ofNullable(decimal),
        Optional.ofNullable(dateOrder),
        Optional.ofNullable(encoding));
  }
}
