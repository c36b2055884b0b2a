package org.wedgekit.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Rows of text under a header, for the terminal and for every other format. */
public final class Table {
  /** A number with a sign after it, which a note explains. */
  public record Marked(double value, String mark) {
    @Override
    public String toString() {
      return format(value) + mark;
    }
  }

  /** A number that people read to a few decimals, and that CSV keeps whole. */
  public record Rounded(double value, int decimals) {
    @Override
    public String toString() {
      String digits = String.format(Locale.ROOT, "%." + decimals + "f", value);
      return Double.isNaN(value) ? "-" : digits.replaceFirst("^-(?=[0.]*$)", "");
    }
  }

  private final String title;
  private final List<String> header;
  private final List<List<Object>> rows = new ArrayList<>();

  public Table(String title, List<String> header) {
    this.title = title;
    this.header = List.copyOf(header);
  }

  public Table(String title, String... header) {
    this(title, List.of(header));
  }

  /** A table whose first column labels the rows. */
  public Table(String title, String corner, Collection<String> columns) {
    this(title, Stream.concat(Stream.of(corner), columns.stream()).toList());
  }

  /** Adds a row of strings and numbers, one for each column. */
  public Table row(List<?> cells) {
    if (cells.size() != header.size()) {
      throw new IllegalArgumentException(cells + " does not fit " + header);
    }
    rows.add(List.copyOf(cells));
    return this;
  }

  public Table rowOf(Object... cells) {
    return row(List.of(cells));
  }

  /** Adds a label followed by numbers. */
  public Table row(String label, double... numbers) {
    List<Object> cells = new ArrayList<>(List.of(label));
    Arrays.stream(numbers).forEach(cells::add);
    return row(cells);
  }

  /** Adds a label followed by a cell for each of the other columns, given its heading. */
  public Table row(String label, Function<String, ?> cell) {
    return row(Stream.concat(Stream.of(label), header.stream().skip(1).map(cell)).toList());
  }

  /** Adds a label followed by numbers that are shown to so many decimals. */
  public Table roundedRow(String label, int decimals, double[] numbers) {
    List<Object> cells = new ArrayList<>(List.of(label));
    Arrays.stream(numbers).forEach(number -> cells.add(new Rounded(number, decimals)));
    return row(cells);
  }

  public String title() {
    return title;
  }

  public List<String> header() {
    return header;
  }

  public List<List<Object>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** A cell as people read it: four decimals, or an exponent for very small and large numbers. */
  public static String format(Object cell) {
    if (!(cell instanceof Double number)) {
      return cell.toString();
    }
    if (number.isNaN()) {
      return "-";
    }
    double size = Math.abs(number);
    boolean plain = size == 0 || (size >= 1e-3 && size < 1e7);
    return String.format(Locale.ROOT, plain ? "%.4f" : "%.3e", size == 0 ? 0 : number);
  }

  /** The title and the aligned columns, the first to the left and the others to the right. */
  @Override
  public String toString() {
    List<List<String>> lines = new ArrayList<>(List.of(header));
    rows.forEach(row -> lines.add(row.stream().map(Table::format).toList()));
    int[] widths = new int[header.size()];
    for (List<String> line : lines) {
      Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length()));
    }
    StringBuilder text = new StringBuilder(title).append('\n');
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        text.append(i == 0 ? line.get(i) + padding : "  " + padding + line.get(i));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
