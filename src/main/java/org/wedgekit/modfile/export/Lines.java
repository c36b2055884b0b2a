package org.wedgekit.modfile.export;

import java.util.Collection;
import java.util.List;

/** The text of a Dynare file, in sections, with long statements folded. */
final class Lines {
  private static final int WIDTH = 96;

  private final StringBuilder text = new StringBuilder();

  /** Starts a section, after a blank line. */
  Lines section() {
    text.append(text.isEmpty() || text.indexOf("\n\n", text.length() - 2) >= 0 ? "" : "\n");
    return this;
  }

  /** A comment, from which anything that the macro processor would act on is removed. */
  void comment(String words) {
    text.append("// ").append(words.replace('\n', ' ').replace("@", "@ ")).append('\n');
  }

  /** A line that is never folded, because it holds quoted text. */
  void literal(String line) {
    text.append(line).append('\n');
  }

  void statement(String statement) {
    fold("", statement);
  }

  /** A declaration, unless there is nothing to declare. */
  void declaration(String keyword, Collection<String> names) {
    if (!names.isEmpty()) {
      statement(keyword + " " + String.join(" ", names));
    }
  }

  /** A block, unless it has no rows. A row in brackets holds the tags of the next. */
  void block(String keyword, List<String> rows) {
    if (rows.isEmpty()) {
      return;
    }
    section().statement(keyword);
    for (String row : rows) {
      if (row.startsWith("[")) {
        literal("  " + row);
      } else {
        fold("  ", row);
      }
    }
    statement("end");
  }

  private void fold(String indent, String statement) {
    int lineStart = text.length();
    String gap = indent;
    for (String word : statement.split(" ", -1)) {
      if (gap.equals(" ") && text.length() - lineStart + word.length() > WIDTH) {
        text.append('\n');
        lineStart = text.length();
        gap = indent + "    ";
      }
      text.append(gap).append(word);
      gap = " ";
    }
    text.append(";\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
