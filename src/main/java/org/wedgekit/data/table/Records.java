package org.wedgekit.data.table;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.Reader;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** The records of delimited text, one at a time, each with its line. */
final class Records {
  private static final int MAX_FIELDS = 20_000;
  private static final int MAX_FIELD_LENGTH = 20_000;

  private static final Pattern ROW_OF_NUMBERS =
      Pattern.compile("(.*[,;\\t|])? *+\"?[-+]?[\\d.]++\"?([,;\\t|].*)?");

  private final CsvParser parser;
  private final String file;
  private boolean ended;
  private int line;
  private int nextLine = 1;

  Records(Reader text, char separator, char lineEnd, String file) {
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(separator);
    settings.getFormat().setLineSeparator(new char[] {lineEnd});
    settings.setCommentProcessingEnabled(false);
    settings.setSkipEmptyLines(false);
    settings.setNullValue("");
    settings.setEmptyValue("");
    settings.setMaxColumns(MAX_FIELDS);
    settings.setMaxCharsPerColumn(MAX_FIELD_LENGTH);
    settings.setInputBufferSize(1 << 16);
    settings.setReadInputOnSeparateThread(false);
    this.parser = new CsvParser(settings);
    this.file = file;
    parser.beginParsing(text);
  }

  /** The trimmed fields of the next record, or null after the last. */
  String @Nullable [] next() {
    if (ended) {
      return null;
    }
    line = nextLine++;
    String[] fields;
    try {
      fields = parser.parseNext();
    } catch (TextParsingException e) {
      if (e.getCause() instanceof InputException unreadable) {
        throw unreadable;
      }
      throw new InputException(
          location(),
          "the row cannot be read: it has an unclosed quote, more than %s fields, or a field of more than %s characters."
              .formatted(MAX_FIELDS, MAX_FIELD_LENGTH),
          e);
    }
    ended = fields == null;
    for (int i = 0; fields != null && i < fields.length; i++) {
      if (fields[i].indexOf('\n') >= 0) {
        nextLine += (int) fields[i].chars().filter(c -> c == '\n').count();
        checkQuotes(fields[i]);
      }
      fields[i] = clean(fields[i]);
    }
    return fields;
  }

  /** Where the last record starts. */
  Location location() {
    return new Location(file, line);
  }

  /** A label may run over lines, but a field that holds rows of numbers has swallowed them. */
  private void checkQuotes(String field) {
    long rows = field.lines().skip(1).filter(ROW_OF_NUMBERS.asMatchPredicate()).count();
    if (rows > 1 || (rows == 1 && field.endsWith("\n"))) {
      throw new InputException(
          location(), "a quote is not closed in this row. Close or remove it.");
    }
  }

  /** A cell without the padding and the guards that spreadsheets put round it. */
  static String clean(String field) {
    int from = 0;
    int to = field.length();
    while (from < to && isPadding(field.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(field.charAt(to - 1))) {
      to--;
    }
    String cell = field.substring(from, to);
    if (!isLatin(cell)) {
      cell = Normalizer.normalize(cell, Normalizer.Form.NFC);
    }
    if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
      return cell.substring(2, cell.length() - 1);
    }
    if (cell.length() > 1 && cell.charAt(0) == '\'') {
      return cell.substring(1, cell.length() - (cell.endsWith("'") ? 1 : 0));
    }
    return cell;
  }

  /** Whether the text is sure to hold no accent that is a character of its own. */
  private static boolean isLatin(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > 0x7F && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }
}
