package org.wedgekit.data.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wedgekit.data.Labels;
import org.wedgekit.error.InputException;

/** A block of cells, with rows and columns counted from 1 and both ends included. */
record CellRange(int left, int top, int right, int bottom) {
  private static final Pattern SPELLING =
      Pattern.compile("([A-Z]{1,3})(\\d{0,7})(?::([A-Z]{1,3})(\\d{0,7}))?");

  /** Reads B2:D200, B:D, or B2 for everything from that cell on. */
  static CellRange parse(String text) {
    Matcher match = SPELLING.matcher(text.replaceAll("[$\\s]", "").toUpperCase(Locale.ROOT));
    if (match.matches()) {
      boolean closed = match.group(3) != null;
      CellRange range =
          new CellRange(
              column(match.group(1)),
              match.group(2).isEmpty() ? 1 : Integer.parseInt(match.group(2)),
              closed ? column(match.group(3)) : Integer.MAX_VALUE,
              closed && !match.group(4).isEmpty()
                  ? Integer.parseInt(match.group(4))
                  : Integer.MAX_VALUE);
      if (range.left <= range.right && range.top <= range.bottom) {
        return range;
      }
    }
    throw new InputException(Labels.quote(text) + " is not a range of cells. Write it as B1:D200.");
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1);
  }
}
