package org.wedgekit.data.matlab;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** Cuts a script into statements, without comments and with continued lines joined. */
final class Statements {
  /** A statement and the line on which it starts. */
  record Statement(String text, int line) {}

  private final List<Statement> statements = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int start = 1;
  private int depth;

  private Statements() {}

  static List<Statement> of(String script, String file) {
    Statements cutter = new Statements();
    int number = 0;
    int blockComments = 0;
    for (Iterator<String> lines = script.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      String marker = line.strip().replace('#', '%');
      if (marker.equals("%{")) {
        blockComments++;
      } else if (blockComments == 0) {
        cutter.add(line, number);
      } else if (marker.equals("%}")) {
        blockComments--;
      }
    }
    if (cutter.depth > 0) {
      throw new InputException(
          new Location(file, cutter.start), "a bracket opened in this statement is never closed.");
    }
    cutter.finish();
    return cutter.statements;
  }

  private void add(String line, int number) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '%' || c == '#') {
        break;
      }
      if (line.startsWith("...", i)) {
        text.append(' ');
        return;
      }
      if (text.isEmpty()) {
        start = number;
        if (Character.isWhitespace(c)) {
          continue;
        }
      }
      if (c == '"' || (c == '\'' && (i == 0 || !endsValue(line.charAt(i - 1))))) {
        int close = line.indexOf(c, i + 1);
        while (close > 0 && close + 1 < line.length() && line.charAt(close + 1) == c) {
          close = line.indexOf(c, close + 2);
        }
        int end = close < 0 ? i + 1 : close + 1;
        text.append(line, i, end);
        i = end - 1;
      } else if (depth == 0 && (c == ';' || c == ',')) {
        finish();
      } else {
        depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0));
        text.append(c == '\t' ? ' ' : c);
      }
    }
    if (depth == 0) {
      finish();
    } else {
      text.append('\n');
    }
  }

  /** After such a character a quote transposes; after any other it opens a string. */
  private static boolean endsValue(char c) {
    return Character.isLetterOrDigit(c) || "_)]}.'".indexOf(c) >= 0;
  }

  private void finish() {
    String statement = text.toString().strip();
    if (!statement.isEmpty()) {
      statements.add(new Statement(statement, start));
    }
    text.setLength(0);
  }
}
