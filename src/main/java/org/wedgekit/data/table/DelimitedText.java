package org.wedgekit.data.table;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** Splits text into cells, at whichever of tab, semicolon, bar, comma and space separates them. */
public final class DelimitedText {
  private static final int SNIFFED_LINES = 300;

  /** In order of precedence: a comma is often a decimal mark, and a space part of a name. */
  private static final String SEPARATORS = "\t;|,";

  private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([\t;|,])\"?[,;\\s]*");
  private static final Pattern MARKUP =
      Pattern.compile("\\s*(<[?!]|<html|<\\w+:|\\{\\s*\"|\\[\\s*\\{)", Pattern.CASE_INSENSITIVE);

  private DelimitedText() {}

  /** The cells of decoded text. */
  public static CellGrid read(String text, String file, TableOptions options) {
    if (MARKUP.matcher(text).lookingAt()) {
      throw new InputException(
          new Location(file, 1),
          "this is a web page, XML or JSON, not a table. Download or save the data as CSV or .xlsx.");
    }
    char separator = separator(text);
    List<String> head = text.lines().filter(line -> !line.isBlank()).limit(1).toList();
    boolean oneColumn = separator == ',' && head.stream().noneMatch(line -> line.contains(","));
    if (oneColumn
        && options.decimal().equals(Optional.of(TableOptions.Decimal.COMMA))
        && !text.contains("\"")) {
      separator = ';';
    }
    String split =
        separator == ' ' ? text.replaceAll("(?m)^ +| +$", "").replaceAll(" +", " ") : text;
    Records records = new Records(new StringReader(split), separator, '\n', file);
    CellGrid.Builder grid = new CellGrid.Builder(file, separator, options.range());
    for (String[] row = records.next(); row != null; row = records.next()) {
      grid.add(isComment(row) ? new String[0] : row, records.location().line());
    }
    return grid.build();
  }

  /** Whether a row is a comment, a code fence or Excel's line that names the separator. */
  static boolean isComment(String[] row) {
    String first = row.length == 0 ? "" : row[0];
    return first.startsWith("# ")
        || first.startsWith("```")
        || first.regionMatches(true, 0, "sep=", 0, 4);
  }

  /** The separator of a table that starts with this text. */
  static char separator(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
            .limit(SNIFFED_LINES)
            .toList();
    Matcher hint = HINT.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (hint.matches()) {
      return hint.group(1).charAt(0);
    }
    List<String> bare = lines.stream().map(DelimitedText::unquoted).toList();
    long[] counts =
        SEPARATORS
            .chars()
            .mapToLong(c -> bare.stream().filter(line -> line.indexOf(c) >= 0).count())
            .toArray();
    long most = Arrays.stream(counts).max().orElseThrow();
    long spaced = bare.stream().filter(line -> line.strip().matches(".*\\d +[-+.\\d].*")).count();
    if (spaced > 2 * most && 2 * spaced >= lines.size()) {
      return ' ';
    }
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0 && 5 * counts[i] >= 3 * most) {
        return SEPARATORS.charAt(i);
      }
    }
    return ',';
  }

  /** The start of a line, without quoted text or tabs that only pad another separator. */
  private static String unquoted(String line) {
    String start = line.substring(0, Math.min(line.length(), 2000));
    return start.replaceAll("\"[^\"]*(\"|$)", "0").replaceAll("([,;])\t+", "$1");
  }
}
