package org.wedgekit.data.table;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.data.Labels;
import org.wedgekit.data.TextFile;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;

/**
 * Some named columns of a text table of any size, one row at a time. The encoding, the separator
 * and the decimal marks are judged from the start of the file. It may be gzipped, or a pipe.
 */
public final class RowStream implements AutoCloseable {
  private static final int SNIFFED_BYTES = 1 << 16;
  private static final int SNIFFED_ROWS = 2000;
  private static final int HEADER_ROWS = 100;

  private record Row(String[] cells, int line) {}

  private final Path file;
  private final InputStream bytes;
  private final Records records;
  private final DecimalMarks marks;
  private final List<String> names;
  private final int[] columns;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private String[] header = {};
  private String lastLabel = "";
  private int lastLine;
  private Row row = new Row(new String[0], 0);

  private RowStream(Path file, InputStream bytes, List<String> names, TableOptions options)
      throws IOException {
    this.file = file;
    this.bytes = bytes;
    this.names = names;
    Location whole = new Location(file.toString(), 0);
    byte[] start = peek(bytes, SNIFFED_BYTES);
    if (TextFile.startsWith(start, 'P', 'K', 3, 4)
        || options.sheet().isPresent()
        || options.range().isPresent()) {
      throw new InputException(
          whole,
          "microdata are read from whole text tables, not from sheets. Save the sheet as CSV.");
    }
    Charset charset = TextFile.charset(start, options.encoding());
    String text = new String(start, charset);
    char separator = DelimitedText.separator(TextFile.decode(start, options.encoding(), whole));
    char lineEnd = text.indexOf('\n') < 0 ? '\r' : '\n';
    Reader reader =
        new BufferedReader(new InputStreamReader(bytes, charset)) {
          // The parser would take a truncated archive's failure for the end of the table.
          @Override
          public int read(char[] buffer, int offset, int length) {
            try {
              return super.read(buffer, offset, length);
            } catch (IOException e) {
              throw TextFile.unreadable(file, e);
            }
          }
        };
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    this.records = new Records(reader, separator, lineEnd, file.toString());
    this.marks = new DecimalMarks(options.decimal(), DecimalMarks.customOf(separator));
    this.columns = findHeader();
    for (Row next = read(); next != null; next = ahead.size() < SNIFFED_ROWS ? read() : null) {
      ahead.add(next);
      for (int i = 0; i < columns.length; i++) {
        marks.see(i, next.cells()[i]);
      }
    }
  }

  /**
   * Opens a table whose header has these names, in any case.
   *
   * @throws InputException if it cannot be read, or lacks one of them
   */
  public static RowStream open(Path file, List<String> names, TableOptions options) {
    InputStream raw = new BufferedInputStream(TextFile.open(file));
    try {
      try {
        boolean zipped = TextFile.startsWith(peek(raw, 2), 0x1F, 0x8B);
        return new RowStream(
            file,
            zipped ? new BufferedInputStream(new GZIPInputStream(raw, SNIFFED_BYTES)) : raw,
            names,
            options);
      } catch (IOException | InputException e) {
        raw.close();
        throw e;
      }
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return start;
  }

  private int[] findHeader() {
    List<String> best = List.of();
    Location place = new Location(file.toString(), 0);
    long bestScore = -1;
    for (int i = 0; i < HEADER_ROWS; i++) {
      String[] fields = records.next();
      if (fields == null) {
        break;
      }
      List<String> cells = List.of(fields);
      int[] found = names.stream().mapToInt(name -> position(name, cells)).toArray();
      long matches = Arrays.stream(found).filter(column -> column >= 0).count();
      if (matches == found.length) {
        header = fields;
        return found;
      }
      long score =
          100_000 * matches
              + cells.stream().filter(c -> !c.isEmpty() && !Numbers.isNumber(c)).count();
      if (score > bestScore) {
        best = cells;
        bestScore = score;
        place = records.location();
      }
    }
    List<String> cells = best;
    String absent = names.stream().filter(name -> position(name, cells) < 0).findFirst().orElse("");
    throw new InputException(
        place,
        Names.unknown("column", absent, cells.stream().limit(60).map(Labels::printable).toList()));
  }

  private int position(String name, List<String> cells) {
    List<String> keys = cells.contains(name) ? cells : cells.stream().map(Labels::fold).toList();
    String key = cells.contains(name) ? name : Labels.fold(name);
    if (!key.isEmpty() && keys.indexOf(key) != keys.lastIndexOf(key)) {
      throw new InputException(
          records.location(), "two columns are named '" + name + "'. Rename one.");
    }
    return key.isEmpty() ? -1 : keys.indexOf(key);
  }

  private @Nullable Row read() {
    for (String[] fields = records.next(); fields != null; fields = records.next()) {
      int used = fields.length;
      while (used > 0 && fields[used - 1].isEmpty()) {
        used--;
      }
      if (used == 0 || DelimitedText.isComment(fields) || Arrays.equals(fields, header)) {
        continue;
      }
      String[] cells = new String[columns.length];
      boolean fits = used <= header.length;
      for (int i = 0; fits && i < cells.length; i++) {
        fits = columns[i] < fields.length;
        cells[i] = fits ? fields[columns[i]] : "";
      }
      if (!fits) {
        throw new InputException(
            records.location(),
            "the row has %s fields, but the header has %s. Remove notes, and put quotes round fields that hold the separator."
                .formatted(fields.length, header.length));
      }
      lastLabel = fields[0];
      lastLine = records.location().line();
      return new Row(cells, lastLine);
    }
    if (Labels.isSummary(lastLabel)) {
      throw new InputException(
          new Location(file.toString(), lastLine),
          "this last row looks like a total, not an observation. Remove it.");
    }
    return null;
  }

  /** The names of all the table's columns. */
  public List<String> header() {
    return List.of(header);
  }

  /** Moves to the next row; false after the last. */
  public boolean next() {
    Row next = ahead.isEmpty() ? read() : ahead.remove();
    row = next == null ? row : next;
    return next != null;
  }

  /** The text under one of the names, by its position among them. */
  public String text(int name) {
    return row.cells()[name];
  }

  /** The number under one of the names; NaN if it is missing. */
  public double number(int name) {
    String cell = text(name);
    marks.seeIfOpen(name, cell);
    return marks.read(name, cell, names.get(name), this::location);
  }

  public Location location() {
    return new Location(file.toString(), row.line());
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }
}
