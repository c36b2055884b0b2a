package org.wedgekit.data.table;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import org.wedgekit.data.Labels;
import org.wedgekit.data.table.TableOptions.Decimal;

/** Reads a number as agencies and spreadsheets write it, with flags, signs and thousands marks. */
public final class Numbers {
  private static final int LONGEST = 400;

  private static final Set<String> MISSING =
      Set.of(
          "",
          ".",
          "..",
          "...",
          "....",
          ":",
          "-",
          "--",
          "---",
          "na",
          "n/a",
          "n.a.",
          "n.a",
          "nan",
          "-nan",
          "<na>",
          "(na)",
          "nd",
          "n/d",
          "n.d.",
          "n.d",
          "n.v.",
          "null",
          "none",
          "missing",
          "#n/a",
          "#n/d",
          "#na",
          "#nv",
          "#n/a n/a");

  /** Eurostat's letters after a space, a letter or footnote in brackets, or a star. */
  private static final Pattern FLAG =
      Pattern.compile(
          "(?: +(?!bn$)[bcdefinprsuz]{1,4}|(?<=\\d)[pr]|(?<=\\S) *[(\\[][a-z\\d]{1,3}[)\\]]| *[*\u2020]+)$");

  private static final Pattern UNIT =
      Pattern.compile("^([-+(]?)[$\u20AC\u00A3\u00A5] *| *[%$\u20AC\u00A3](?=\\)?$)");
  private static final Pattern POINT = spelling("\\.", ",");
  private static final Pattern COMMA = spelling(",", "\\.");

  private Numbers() {}

  private static Pattern spelling(String decimal, String thousands) {
    String grouped = "[1-9]\\d{0,2}(?:(?:" + thousands + "\\d{3})+|(?:[ ']\\d{3})+)";
    return Pattern.compile(
        "[-+]?(?:"
            + grouped
            + "(?:"
            + decimal
            + "\\d*)?|(?:\\d+(?:"
            + decimal
            + "\\d*)?|"
            + decimal
            + "\\d+)(?:[ed][-+]?\\d{1,4})?)");
  }

  /** Whether a cell is empty or says that there is no value. */
  public static boolean isMissing(String cell) {
    if (cell.isEmpty()) {
      return true;
    }
    char first = cell.charAt(0);
    boolean possible = !Character.isLetterOrDigit(first) || "nNmM".indexOf(first) >= 0;
    return possible && !isPlain(cell) && MISSING.contains(bare(cell));
  }

  /** Whether a cell is a number under either decimal mark. */
  public static boolean isNumber(String cell) {
    return !cell.isEmpty()
        && !Character.isLetter(cell.charAt(0))
        && (fits(cell, Decimal.POINT) || fits(cell, Decimal.COMMA));
  }

  /** Whether a cell is a number under this decimal mark. */
  static boolean fits(String cell, Decimal mark) {
    if (isPlain(cell)) {
      int point = cell.indexOf('.');
      if (mark == Decimal.POINT || point < 0 || point != cell.length() - 4) {
        return mark == Decimal.POINT || point < 0;
      }
    }
    return (mark == Decimal.POINT ? POINT : COMMA).matcher(bare(cell)).matches();
  }

  /** Whether a cell is one number under one mark and another under the other, as 1.234 is. */
  static boolean isAmbiguous(String cell) {
    return (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
        && fits(cell, Decimal.POINT)
        && fits(cell, Decimal.COMMA)
        && value(cell, Decimal.POINT) != value(cell, Decimal.COMMA);
  }

  /** The value of a cell that {@link #fits}. */
  static double value(String cell, Decimal mark) {
    if (mark == Decimal.POINT && isPlain(cell)) {
      return Double.parseDouble(cell);
    }
    String digits = bare(cell).replace(" ", "").replace("'", "").replace('d', 'e');
    return Double.parseDouble(
        mark == Decimal.POINT
            ? digits.replace(",", "")
            : digits.replace(".", "").replace(',', '.'));
  }

  /**
   * A number without a decimal mark, so that it reads the same beside text of either convention.
   */
  static String unmarked(BigDecimal number) {
    BigDecimal exact = number.stripTrailingZeros();
    return exact.scale() <= 0
        ? exact.toPlainString()
        : exact.unscaledValue() + "E-" + exact.scale();
  }

  /** Digits with at most a leading minus and one point: nearly every cell. */
  private static boolean isPlain(String cell) {
    int digits = 0;
    int points = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || ++points > 1) {
        return false;
      }
    }
    return digits > 0;
  }

  /** The cell in lower case without flag or unit, and with any minus sign in front. */
  private static String bare(String cell) {
    if (cell.length() > LONGEST) {
      return "text";
    }
    // A raised digit is a footnote, and would otherwise become the number's last digit.
    boolean ascii = cell.chars().allMatch(c -> c < 0x80);
    String text =
        Labels.plain(ascii ? cell : cell.replaceAll("[\u00B9\u00B2\u00B3\u2070-\u2079]+", "*"));
    if (!ascii) {
      text = text.replaceAll("[\u2010-\u2014\u2212]", "-").replace('\u2019', '\'');
    }
    if (text.isEmpty()
        || MISSING.contains(text)
        || (Character.isDigit(text.charAt(0))
            && Character.isDigit(text.charAt(text.length() - 1)))) {
      return text;
    }
    text = UNIT.matcher(FLAG.matcher(text).replaceFirst("")).replaceAll("$1");
    if (text.length() > 2 && text.startsWith("(") && text.endsWith(")")) {
      return "-" + text.substring(1, text.length() - 1);
    }
    boolean trailingMinus = text.length() > 1 && text.endsWith("-") && !text.startsWith("-");
    return trailingMinus ? "-" + text.substring(0, text.length() - 1) : text;
  }
}
