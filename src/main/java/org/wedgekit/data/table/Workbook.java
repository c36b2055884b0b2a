package org.wedgekit.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;

/** Reads the sheets of an .xlsx file. A formula gives the value that was saved with it. */
public final class Workbook {
  private static final int MAX_UNPACKED_MEGABYTES = 256;
  private static final int LAST_SERIAL_DATE = 400_000;

  /** The library misses the usual spelling of this setting, which is "1". */
  private static final Pattern DATES_FROM_1904 = Pattern.compile("date1904 *= *[\"'](1|true)");

  private Workbook() {}

  /** Hands each visible sheet, or the one that the options name, to an action with its name. */
  public static void read(Path file, TableOptions options, BiConsumer<String, CellGrid> action) {
    Location whole = new Location(file.toString(), 0);
    LocalDate dayZero = guarded(whole, () -> inspect(file, whole));
    try (ReadableWorkbook book =
        guarded(whole, () -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)))) {
      for (Sheet sheet : chosen(book.getSheets().toList(), options.sheet(), whole)) {
        String name = file + "[" + sheet.getName() + "]";
        action.accept(sheet.getName(), guarded(whole, () -> grid(sheet, name, options, dayZero)));
      }
    } catch (IOException e) {
      throw damaged(whole, e);
    }
  }

  /** The library reports a damaged file with exceptions of many kinds. */
  private static <T> T guarded(Location file, Callable<T> reading) {
    try {
      return reading.call();
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw damaged(file, e);
    }
  }

  private static InputException damaged(Location file, Exception cause) {
    return new InputException(
        file,
        "this is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.",
        cause);
  }

  /** Checks the unpacked size, and finds the day from which the workbook counts its dates. */
  private static LocalDate inspect(Path file, Location whole) throws IOException {
    boolean from1904 = false;
    long room = (long) MAX_UNPACKED_MEGABYTES << 20;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          if (entry.getName().matches("(?i).*workbook[^/]*\\.xml")) {
            String start = new String(in.readNBytes(buffer.length), StandardCharsets.ISO_8859_1);
            from1904 |= DATES_FROM_1904.matcher(start).find();
          }
          for (int read = 0; read >= 0 && room >= 0; read = in.read(buffer)) {
            room -= read;
          }
        }
      }
    }
    if (room < 0) {
      throw new InputException(
          whole,
          "unpacked, the workbook passes the limit of "
              + MAX_UNPACKED_MEGABYTES
              + " MB. Keep only the sheets needed.");
    }
    return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  private static List<Sheet> chosen(List<Sheet> sheets, Optional<String> wanted, Location file) {
    if (wanted.isEmpty()) {
      return sheets.stream()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .toList();
    }
    String name = wanted.get();
    return Stream.concat(
            sheets.stream().filter(sheet -> name.equalsIgnoreCase(sheet.getName())),
            sheets.stream().filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1))))
        .findFirst()
        .map(List::of)
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    Names.unknown("sheet", name, sheets.stream().map(Sheet::getName).toList())));
  }

  private static CellGrid grid(Sheet sheet, String name, TableOptions options, LocalDate dayZero)
      throws IOException {
    CellGrid.Builder grid = new CellGrid.Builder(name, CellGrid.SHEET, options.range());
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        String[] cells = row.stream().map(cell -> text(cell, dayZero)).toArray(String[]::new);
        int length = cells.length;
        while (length > 0 && cells[length - 1].isEmpty()) {
          length--;
        }
        if (length > 0) {
          while (line < row.getRowNum()) {
            grid.add(new String[0], line++);
          }
          grid.add(Arrays.copyOf(cells, length), line++);
        }
      }
    }
    return grid.build();
  }

  private static String text(@Nullable Cell cell, LocalDate dayZero) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      if (isDate(cell) && Math.abs(number.doubleValue()) < LAST_SERIAL_DATE) {
        long day = (long) Math.floor(number.doubleValue() + 1e-6);
        // Spreadsheets count a 29 February 1900, which never was.
        boolean beforeLeapDay = dayZero.getYear() < 1900 && day > 0 && day < 60;
        return dayZero.plusDays(beforeLeapDay ? day + 1 : day).toString();
      }
      return Numbers.unmarked(BigDecimal.valueOf(number.doubleValue()));
    }
    String text = cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText();
    if (cell.getFormula() != null
        && (cell.getRawValue() == null || cell.getValue() == null)
        && cell.getType() != CellType.ERROR) {
      return cell.getRawValue() == null ? "=" + cell.getFormula() : "";
    }
    return Records.clean(Objects.requireNonNullElse(text, ""));
  }

  private static boolean isDate(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    return (id >= 14 && id <= 17)
        || id == 22
        || (format.contains("yy") && format.replaceAll("\"[^\"]*\"|\\[[^]]*]", "").contains("yy"));
  }
}
