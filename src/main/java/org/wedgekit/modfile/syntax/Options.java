package org.wedgekit.modfile.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Expr;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;

/** The options of a statement, or the tags of an equation. Names are in lower case. Immutable. */
public final class Options {
  public static final Options NONE = new Options(Map.of());

  /** A value as it was written, empty for a bare name. */
  private record Entry(String written, Location location) {}

  private final Map<String, Entry> entries;

  private Options(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /** Reads {@code (name, name=value, ...)} if it is next. */
  public static Options inParentheses(Cursor cursor) {
    return cursor.accept("(") ? read(cursor, ")") : NONE;
  }

  /** Reads any number of {@code [name, name=value, ...]}. */
  public static Options inBrackets(Cursor cursor) {
    Options tags = NONE;
    while (cursor.accept("[")) {
      tags = tags.with(read(cursor, "]"));
    }
    return tags;
  }

  public static Options of(String name, String written, Location location) {
    return new Options(Map.of(name, new Entry(written, location)));
  }

  private static Options read(Cursor cursor, String closing) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    while (!cursor.accept(closing)) {
      Location at = cursor.location();
      String name = cursor.name().toLowerCase(Locale.ROOT);
      entries.put(name, new Entry(cursor.accept("=") ? value(cursor) : "", at));
      if (!cursor.accept(",") && !cursor.at(closing)) {
        throw cursor.expected("',' or '" + closing + "'");
      }
    }
    return new Options(entries);
  }

  /** The text up to the next comma or closing bracket at this level, without its comments. */
  private static String value(Cursor cursor) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    while (true) {
      int before = cursor.position();
      char c = cursor.peek();
      if (c == Cursor.END || (depth == 0 && ",;)]".indexOf(c) >= 0)) {
        break;
      }
      text.append(cursor.position() > before ? " " : "");
      if (cursor.atQuote() || c == '$') {
        text.append(c).append(cursor.quoted()).append(c);
      } else {
        depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
        text.append(c);
        cursor.moveTo(cursor.position() + 1);
      }
    }
    if (text.isEmpty()) {
      throw cursor.expected("a value");
    }
    return text.toString().strip();
  }

  /** These options with others added, which win. */
  public Options with(Options others) {
    Map<String, Entry> merged = new LinkedHashMap<>(entries);
    merged.putAll(others.entries);
    return new Options(merged);
  }

  public Options only(Predicate<String> kept) {
    Map<String, Entry> chosen = new LinkedHashMap<>(entries);
    chosen.keySet().removeIf(kept.negate());
    return new Options(chosen);
  }

  /** Refuses any option that is not among these. */
  public Options allow(String... known) {
    List<String> valid = List.of(known);
    for (String name : keys()) {
      if (!valid.contains(name)) {
        throw error(name, Names.unknown("option", name, valid));
      }
    }
    return this;
  }

  public Set<String> keys() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  /** Whether an option is there and is not set to 0 or false. */
  public boolean has(String name) {
    return text(name).filter(value -> !Set.of("0", "0.0", "false").contains(value)).isPresent();
  }

  /** The value, without any quotes around it. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(entries.get(name)).map(entry -> unquoted(entry.written()));
  }

  private static String unquoted(String text) {
    boolean quoted =
        (text.startsWith("'") || text.startsWith("\""))
            && text.indexOf(text.charAt(0), 1) == text.length() - 1;
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  /** A cursor on the value as it was written. */
  public Optional<Cursor> cursor(String name) {
    return Optional.ofNullable(entries.get(name))
        .map(entry -> Cursor.over(entry.written(), entry.location()));
  }

  /** The value as an expression. */
  public Optional<Expr> expression(String name, Scope scope) {
    return text(name)
        .map(text -> ExpressionParser.dynare(Cursor.over(text, location(name)), scope).whole());
  }

  public OptionalDouble number(String name) {
    List<Double> numbers = numbers(name);
    if (entries.containsKey(name) && numbers.size() != 1) {
      throw error(name, name + " takes one number.");
    }
    return numbers.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(numbers.get(0));
  }

  /** A whole number that is not negative. */
  public OptionalInt integer(String name) {
    return integer(name, 0);
  }

  public OptionalInt integer(String name, int least) {
    OptionalDouble number = number(name);
    if (number.isEmpty()) {
      return OptionalInt.empty();
    }
    double value = number.getAsDouble();
    if (value != (int) value || value < least) {
      throw error(
          name, name + " takes a whole number from " + least + " to " + Integer.MAX_VALUE + ".");
    }
    return OptionalInt.of((int) value);
  }

  /**
   * One number or several, as in {@code [1 4 8]} or {@code [1:4]}; none if the option is absent.
   */
  public List<Double> numbers(String name) {
    List<Double> numbers = new ArrayList<>();
    Cursor cursor = cursor(name).orElse(null);
    while (cursor != null && !cursor.atEnd()) {
      if (cursor.accept("[") || cursor.accept("]") || cursor.accept(",")) {
        continue;
      }
      double sign = !cursor.accept("+") && cursor.accept("-") ? -1 : 1;
      if (cursor.acceptWord("inf")) {
        numbers.add(sign * Double.POSITIVE_INFINITY);
        continue;
      }
      if (!cursor.atNumber()) {
        throw error(name, name + " takes numbers, not " + text(name).orElseThrow() + ".");
      }
      double first = sign * cursor.number();
      double count = cursor.accept(":") ? cursor.number() - first : 0;
      Limit.PERIODS.check(numbers.size() + count, location(name));
      for (int i = 0; i <= count; i++) {
        numbers.add(first + i);
      }
    }
    return numbers;
  }

  /** One name or several, as in {@code (a, b)}, quoted or not; none if the option is absent. */
  public List<String> names(String name) {
    List<String> names = new ArrayList<>();
    Cursor cursor = cursor(name).orElse(null);
    while (cursor != null && !cursor.atEnd()) {
      if ("()[],".indexOf(cursor.peek()) >= 0) {
        cursor.moveTo(cursor.position() + 1);
      } else {
        names.add(
            cursor.atQuote() ? cursor.quoted() : cursor.rawWhile(c -> "()[], ".indexOf(c) < 0));
      }
    }
    return names;
  }

  /** The values by name. */
  public Map<String, String> asMap() {
    Map<String, String> values = new LinkedHashMap<>();
    entries.forEach((name, entry) -> values.put(name, unquoted(entry.written())));
    return Collections.unmodifiableMap(values);
  }

  /** The place of an option that is there. */
  public Location location(String name) {
    return Objects.requireNonNull(entries.get(name)).location();
  }

  /** A fault in an option that is there. */
  public InputException error(String name, String message) {
    return new InputException(location(name), message);
  }
}
