package org.wedgekit.modfile.macro;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;

/**
 * A line of a file before expansion.
 *
 * @param directive the word after {@code @#}, in lower case; empty on a line of ordinary text
 * @param text what follows the directive, with continued lines joined; or the whole line
 */
record Line(String directive, String text, Location location) {
  static List<Line> split(String file, String content) {
    List<Line> lines = new ArrayList<>();
    Iterator<String> rest = content.lines().iterator();
    int number = 0;
    while (rest.hasNext()) {
      String text = rest.next();
      Location location = new Location(file, ++number);
      Limit.EXPANDED_LINES.check(number, location);
      String bare = text.replace('\u00A0', ' ').strip();
      if (!bare.startsWith("@#")) {
        lines.add(new Line("", text, location));
        continue;
      }
      StringBuilder joined = new StringBuilder();
      while (continuation(bare) >= 0 && rest.hasNext()) {
        joined.append(bare, 0, continuation(bare)).append(' ');
        bare = rest.next().strip();
        number++;
      }
      Cursor cursor = Cursor.over(joined.append(bare).substring(2), location);
      String directive = cursor.name().toLowerCase(Locale.ROOT);
      lines.add(new Line(directive, cursor.rawWhile(c -> true), location));
    }
    return lines;
  }

  /** The position of the two backslashes that continue a directive on the next line, or -1. */
  private static int continuation(String line) {
    int at = line.lastIndexOf("\\\\");
    String after = at < 0 ? "" : line.substring(at + 2).strip();
    return after.isEmpty() || after.startsWith("//") ? at : -1;
  }

  Cursor cursor() {
    return Cursor.over(text, location);
  }

  boolean opens() {
    return directive.equals("for") || directive.startsWith("if");
  }

  boolean closes() {
    return directive.equals("endfor") || directive.equals("endif");
  }
}
