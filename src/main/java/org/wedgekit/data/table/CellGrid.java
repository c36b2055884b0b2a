package org.wedgekit.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** The trimmed cells of a text file or a sheet, in rows of any length. */
public final class CellGrid {
  /** The most cells in a table, counted as its rows times its longest row. */
  public static final int MAX_CELLS = 4_000_000;

  /** Stands for the separator in a workbook, which has none. */
  public static final char SHEET = 0;

  private final String file;
  private final char separator;
  private final List<String[]> cells;
  private final List<Integer> lines;
  private final int width;
  private final boolean transposed;

  private CellGrid(
      String file, char separator, List<String[]> cells, List<Integer> lines, boolean transposed) {
    this.file = file;
    this.separator = separator;
    this.cells = cells;
    this.lines = lines;
    this.width = cells.stream().mapToInt(row -> row.length).max().orElse(0);
    this.transposed = transposed;
  }

  public String file() {
    return file;
  }

  /** The character between fields in the file, or {@link #SHEET}. */
  public char separator() {
    return separator;
  }

  public int rows() {
    return transposed ? width : cells.size();
  }

  public int columns() {
    return transposed ? cells.size() : width;
  }

  /** The text of a cell; empty outside the table. */
  public String cell(int row, int column) {
    int down = transposed ? column : row;
    int across = transposed ? row : column;
    boolean inside =
        down >= 0 && down < cells.size() && across >= 0 && across < cells.get(down).length;
    return inside ? cells.get(down)[across] : "";
  }

  /** The number of fields written in a row, empty ones included. */
  public int fields(int row) {
    return transposed ? columns() : cells.get(row).length;
  }

  /** The cells of a row. */
  public Stream<String> row(int row) {
    return IntStream.range(0, fields(row)).mapToObj(column -> cell(row, column));
  }

  public int line(int row, int column) {
    return lines.get(transposed ? column : row);
  }

  public Location location(int row, int column) {
    return new Location(file, line(row, column));
  }

  /** Whether the rows here are the columns of the file. */
  public boolean isTransposed() {
    return transposed;
  }

  public CellGrid transpose() {
    return new CellGrid(file, separator, cells, lines, !transposed);
  }

  /** Collects the rows of a file, or the part of them in a range of cells. */
  static final class Builder {
    private final String file;
    private final char separator;
    private final CellRange range;
    private final List<String[]> cells = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private String[] above = {};
    private long width = 1;

    Builder(String file, char separator, Optional<String> range) {
      this.file = file;
      this.separator = separator;
      this.range = CellRange.parse(range.orElse("A1"));
    }

    void add(String[] fields, int line) {
      if (line < range.top() || line > range.bottom()) {
        return;
      }
      int to = Math.min(range.right(), fields.length);
      String[] row = Arrays.copyOfRange(fields, Math.min(range.left() - 1, to), to);
      // Long tables repeat their labels, which need be kept only once.
      for (int i = 0; i < Math.min(row.length, above.length); i++) {
        row[i] = row[i].equals(above[i]) ? above[i] : row[i];
      }
      above = row;
      cells.add(row);
      lines.add(line);
      width = Math.max(width, row.length);
      if (Math.max(width, 2) * cells.size() > MAX_CELLS) {
        throw new InputException(
            new Location(file, line),
            "the table passes the limit of " + MAX_CELLS + " cells. Keep only the series needed.");
      }
    }

    CellGrid build() {
      return new CellGrid(file, separator, cells, lines, false);
    }
  }
}
