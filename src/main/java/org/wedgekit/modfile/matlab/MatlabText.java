package org.wedgekit.modfile.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.wedgekit.modfile.source.Cursor;

/** Cuts MATLAB text into statements and parts, minding strings, brackets and comments. */
final class MatlabText {
  /** The most lines over which a bracket is believed to be open rather than mistyped. */
  private static final int LONGEST_MATRIX = 2000;

  private MatlabText() {}

  /** Reads one line, with its continuations and the rest of an open matrix, without comments. */
  static String line(Cursor cursor) {
    StringBuilder text = new StringBuilder();
    int brackets = 0;
    int lines = 0;
    while (cursor.raw(0) != Cursor.END) {
      char c = cursor.raw(0);
      if (c == '%' || (c == '/' && cursor.raw(1) == '/')) {
        cursor.rawWhile(next -> next != '\n');
      } else if (c == '/' && cursor.raw(1) == '*') {
        cursor.skipBlockComment();
      } else if (c == '.' && cursor.raw(1) == '.' && cursor.raw(2) == '.') {
        cursor.rawWhile(next -> next != '\n');
        cursor.moveTo(cursor.position() + 1);
        text.append(' ');
      } else if (c == '\n' && brackets <= 0) {
        break;
      } else if (c == '\n') {
        cursor.moveTo(cursor.position() + 1);
        text.append(';');
        if (++lines > LONGEST_MATRIX || opensDynare(cursor)) {
          break;
        }
      } else {
        cursor.moveTo(cursor.position() + 1);
        boolean string = opensString(c, text, text.length());
        text.append(Character.isSpaceChar(c) || c == '\t' ? ' ' : c);
        brackets += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
        if (string) {
          text.append(cursor.rawWhile(next -> next != c && next != '\n')).append(c);
          cursor.moveTo(cursor.position() + (cursor.raw(0) == c ? 1 : 0));
          // A doubled quote goes on with the string, and must not look like a transpose.
          text.append(cursor.raw(0) == c ? " " : "");
        }
      }
    }
    return text.toString();
  }

  /** Whether the next line is surely Dynare's, so that a bracket left open must not swallow it. */
  private static boolean opensDynare(Cursor cursor) {
    int start = cursor.position();
    String word = cursor.peekName();
    boolean keyword =
        Set.of(
                "model",
                "shocks",
                "initval",
                "steady",
                "stoch_simul",
                "estimation",
                "var",
                "parameters")
            .contains(word);
    if (!word.isEmpty() && !keyword) {
      cursor.name();
      keyword = cursor.at("=") && !cursor.at("==");
    }
    cursor.moveTo(start);
    return keyword;
  }

  /** A quote right after a value is a transpose. */
  private static boolean opensString(char c, CharSequence text, int at) {
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    return c == '"' || (c == '\'' && !Cursor.continuesName(before) && ")]}.'".indexOf(before) < 0);
  }

  /** The positions of the characters outside every string and bracket that pass a test. */
  static List<Integer> outermost(String text, IntPredicate atPosition) {
    List<Integer> found = new ArrayList<>();
    int depth = 0;
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (opensString(c, text, i)) {
        int end = text.indexOf(c, i + 1);
        i = end < 0 ? text.length() : end;
      } else if (depth == 0 && atPosition.test(i)) {
        found.add(i);
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      i++;
    }
    return found;
  }

  /** The parts between outermost separators, with blank ones left out. */
  static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int cut : outermost(text, i -> separators.indexOf(text.charAt(i)) >= 0)) {
      parts.add(text.substring(start, cut).strip());
      start = cut + 1;
    }
    parts.add(text.substring(start).strip());
    parts.removeIf(String::isEmpty);
    return parts;
  }

  /** Where a condition ends, if a statement follows it with no comma: {@code if (a > 1) b = 2}. */
  static int endOfCondition(String text) {
    List<Integer> starts =
        outermost(text, i -> Cursor.startsName(text.charAt(i)) && followsValue(text, i));
    return starts.isEmpty() ? text.length() : starts.get(0);
  }

  private static boolean followsValue(String text, int at) {
    int before = at - 1;
    while (before >= 0 && text.charAt(before) == ' ') {
      before--;
    }
    char last = before < 0 ? ' ' : text.charAt(before);
    return ")]}'".indexOf(last) >= 0 || (before < at - 1 && Cursor.continuesName(last));
  }

  /** The position of an assignment's equals sign, or -1. */
  static int assignment(String text) {
    List<Integer> signs =
        outermost(
            text,
            i ->
                i > 0
                    && text.charAt(i) == '='
                    && "=<>~!".indexOf(text.charAt(i - 1)) < 0
                    && !text.startsWith("==", i));
    return signs.isEmpty() ? -1 : signs.get(0);
  }

  /** The name, with any fields, that the text starts with. */
  static String head(String text) {
    int end = 0;
    while (end < text.length()
        && (Cursor.continuesName(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    return text.substring(0, end);
  }

  /** The arguments, if the text after a name is one pair of parentheses. */
  static List<String> arguments(String rest) {
    String text = rest.strip();
    boolean enclosed = text.startsWith("(") && text.endsWith(")");
    return enclosed ? split(text.substring(1, text.length() - 1), ",") : List.of();
  }

  /** The first string in quotes, if there is one. */
  static Optional<String> firstString(String text) {
    String[] parts = text.split("['\"]", 3);
    return parts.length == 3 ? Optional.of(parts[1]) : Optional.empty();
  }
}
