package org.wedgekit.data;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes rows as CSV: RFC 4180 quoting, numbers in full precision and an empty cell for NaN. */
public final class Csv {
  private Csv() {}

  public static String text(List<String> header, Stream<? extends List<?>> rows) {
    StringBuilder text = new StringBuilder(line(header));
    rows.forEachOrdered(row -> text.append(line(row)));
    return text.toString();
  }

  private static String line(List<?> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? "" : number.toString();
    }
    String text = value.toString();
    boolean quoted = text.chars().anyMatch(c -> ",\"\r\n".indexOf(c) >= 0);
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
