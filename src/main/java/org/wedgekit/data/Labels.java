package org.wedgekit.data;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares and quotes the words in users' tables. */
public final class Labels {
  private static final int QUOTED_LENGTH = 40;

  private static final Pattern SUMMARY =
      Pattern.compile(
          "((grand|sub)?total|sum|suma|summe|mean|average|media|promedio|toplam|gesamt)(s|es)?");

  private Labels() {}

  /** The letters and digits alone, in lower case and without accents, whatever the locale. */
  public static String fold(String label) {
    StringBuilder folded = new StringBuilder();
    plain(label).codePoints().filter(Character::isLetterOrDigit).forEach(folded::appendCodePoint);
    return folded.toString();
  }

  /** The text in lower case, without accents and with ordinary digits and spaces. */
  public static String plain(String label) {
    if (label.chars().allMatch(c -> c < 0x80)) {
      return label.toLowerCase(Locale.ROOT);
    }
    return Normalizer.normalize(label, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replace('\u0131', 'i');
  }

  /** Whether a row's label announces a sum or a mean of the rows above. */
  public static boolean isSummary(String cell) {
    return SUMMARY.matcher(fold(cell)).matches();
  }

  /** A cell in quotes for a message: short, and on one line. */
  public static String quote(String cell) {
    String shown = cell.length() > QUOTED_LENGTH ? cell.substring(0, QUOTED_LENGTH) + "..." : cell;
    return "'" + printable(shown) + "'";
  }

  /** The text without control characters, which a terminal would act on. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
