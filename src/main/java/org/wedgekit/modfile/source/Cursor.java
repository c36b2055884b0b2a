package org.wedgekit.modfile.source;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * A position in a text, and the words that can be read from there. Every method but those that say
 * "raw" first passes over spaces and comments. There is no separate list of tokens, because what a
 * character means depends on whether its statement is Dynare's or MATLAB's.
 */
public final class Cursor {
  /** What {@link #peek} gives at the end of the text. */
  public static final char END = '\0';

  private final String text;
  private final IntFunction<Location> locations;
  private int position;
  private int lastEnd;

  Cursor(String text, IntFunction<Location> locations) {
    this.text = text;
    this.locations = locations;
  }

  /** A cursor on a fragment, all of which is at one place. */
  public static Cursor over(String fragment, Location location) {
    return new Cursor(fragment, position -> location);
  }

  public static boolean startsName(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean continuesName(char c) {
    return startsName(c) || isDigit(c);
  }

  public int position() {
    return position;
  }

  public void moveTo(int target) {
    position = Math.min(target, text.length());
    lastEnd = position;
  }

  /** The character that many places on, comment or not. */
  public char raw(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : END;
  }

  /** Reads the characters that pass a test, comments or not. */
  public String rawWhile(IntPredicate test) {
    int start = position;
    while (position < text.length() && test.test(text.charAt(position))) {
      position++;
    }
    lastEnd = position;
    return text.substring(start, position);
  }

  /** The first character of the next word. */
  public char peek() {
    while (true) {
      char c = raw(0);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B') {
        position++;
      } else if (c == '%' || (c == '/' && raw(1) == '/')) {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else if (c == '/' && raw(1) == '*') {
        skipBlockComment();
      } else {
        return c;
      }
    }
  }

  /** Passes over the block comment that starts here. */
  public void skipBlockComment() {
    int end = text.indexOf("*/", position + 2);
    if (end < 0) {
      throw new InputException(locations.apply(position), "this comment is never closed by */.");
    }
    position = end + 2;
  }

  public boolean atEnd() {
    return peek() == END;
  }

  /** The place of the next word. */
  public Location location() {
    peek();
    return locations.apply(position);
  }

  /** The place of the word that was read last. */
  public Location lastLocation() {
    return locations.apply(Math.max(lastEnd - 1, 0));
  }

  public boolean at(String symbol) {
    peek();
    return text.startsWith(symbol, position);
  }

  public boolean accept(String symbol) {
    boolean found = at(symbol);
    if (found) {
      moveTo(position + symbol.length());
    }
    return found;
  }

  /** Reads a symbol that must be here. A missing one is blamed on the word before. */
  public void expect(String symbol) {
    if (!accept(symbol)) {
      throw new InputException(lastLocation(), "expected '" + symbol + "' before " + found() + ".");
    }
  }

  /** The next name without reading it, or nothing if no name is next. */
  public String peekName() {
    if (!startsName(peek())) {
      return "";
    }
    int length = 1;
    while (continuesName(raw(length))) {
      length++;
    }
    return text.substring(position, position + length);
  }

  public String name() {
    String name = peekName();
    if (name.isEmpty()) {
      throw expected("a name");
    }
    moveTo(position + name.length());
    return name;
  }

  /** Reads a keyword, in any case, if it is next. */
  public boolean acceptWord(String keyword) {
    boolean found = peekName().equalsIgnoreCase(keyword);
    if (found) {
      moveTo(position + keyword.length());
    }
    return found;
  }

  /** Reads the {@code end;} of a block, if it is next. */
  public boolean endsBlock(Location opened) {
    if (atEnd()) {
      throw new InputException(opened, "this block is never closed. Add 'end;'.");
    }
    boolean found = acceptWord("end");
    if (found) {
      expect(";");
    }
    return found;
  }

  public boolean atNumber() {
    return isDigit(peek()) || (raw(0) == '.' && isDigit(raw(1)));
  }

  /** Reads a number with no sign, such as {@code .5}, {@code 1.} or {@code 1d-3}. */
  public double number() {
    if (!atNumber()) {
      throw expected("a number");
    }
    int length = digits(0);
    if (raw(length) == '.') {
      length = digits(length + 1);
    }
    if ("eEdD".indexOf(raw(length)) >= 0) {
      int first = length + (raw(length + 1) == '+' || raw(length + 1) == '-' ? 2 : 1);
      length = isDigit(raw(first)) ? digits(first) : length;
    }
    String written = text.substring(position, position + length);
    moveTo(position + length);
    return Double.parseDouble(written.replace('d', 'e').replace('D', 'e'));
  }

  private int digits(int from) {
    int end = from;
    while (isDigit(raw(end))) {
      end++;
    }
    return end;
  }

  /** Reads a whole number, with or without a sign, no larger in size than a limit. */
  public int integer(Limit limit) {
    boolean negative = !accept("+") && accept("-");
    double value = number();
    limit.check(value, location());
    if (value != Math.rint(value)) {
      throw error("expected a whole number, not " + value + ".");
    }
    return (int) (negative ? -value : value);
  }

  public boolean atQuote() {
    return peek() == '\'' || raw(0) == '"';
  }

  /** Reads the text between the next character and its twin: quotes, or the dollars of TeX. */
  public String quoted() {
    char mark = peek();
    int end = text.indexOf(mark, position + 1);
    if (end < 0) {
      throw error("the " + mark + " here is never closed.");
    }
    String inside = text.substring(position + 1, end);
    moveTo(end + 1);
    return inside;
  }

  public InputException error(String message) {
    return new InputException(location(), message);
  }

  public InputException expected(String what) {
    return error("expected " + what + " but found " + found() + ".");
  }

  private String found() {
    if (atEnd()) {
      return "the end of the text";
    }
    char c = raw(0);
    if (c < ' ' || c > '~') {
      return String.format(Locale.ROOT, "the character U+%04X, which is not plain ASCII", (int) c);
    }
    return "'" + (startsName(c) ? peekName() : String.valueOf(c)) + "'";
  }
}
