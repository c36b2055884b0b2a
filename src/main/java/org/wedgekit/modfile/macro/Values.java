package org.wedgekit.modfile.macro;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.wedgekit.expression.Printer;

/** The operators of the macro language, and how its values are written into the text. */
final class Values {
  private static final int DIGITS = 15;

  private Values() {}

  static String print(Object value) {
    if (value instanceof Sequence sequence) {
      String inside =
          sequence.items().stream().map(Values::print).collect(Collectors.joining(", "));
      return sequence.isTuple() ? "(" + inside + ")" : "[" + inside + "]";
    }
    return value instanceof Double number ? print(number.doubleValue()) : value.toString();
  }

  /** Fifteen significant digits, as Dynare writes them. */
  private static String print(double number) {
    if (!Double.isFinite(number) || (number == Math.rint(number) && Math.abs(number) < 1e15)) {
      return Printer.number(number);
    }
    BigDecimal rounded =
        new BigDecimal(number)
            .round(new MathContext(DIGITS, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < DIGITS) {
      return rounded.toPlainString();
    }
    String digits = rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString();
    return digits + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  static String describe(Object value) {
    if (value instanceof Sequence sequence) {
      return sequence.isTuple() ? "a tuple" : "an array";
    }
    return value instanceof String ? "a string" : print(value);
  }

  static Object apply(String operator, Object left, Object right, Environment environment) {
    if (operator.equals("in")) {
      return environment.items(right).contains(left);
    }
    if (operator.equals("==") || operator.equals("!=")) {
      environment.spend(left instanceof Sequence sequence ? (double) sequence.weight() : 0);
      return left.equals(right) == operator.equals("==");
    }
    if (left instanceof Sequence array && !array.isTuple()) {
      return onArray(operator, array, right, environment);
    }
    if (left instanceof String first && right instanceof String second) {
      environment.spend((first.length() + second.length()) / 8.0);
      if (operator.equals("+")) {
        return first + second;
      }
      if (operator.startsWith("<") || operator.startsWith(">")) {
        return onNumbers(operator, first.compareTo(second), 0, environment);
      }
    }
    return onNumbers(operator, environment.number(left), environment.number(right), environment);
  }

  /** Adding zero turns a negative zero, which would not equal zero as an object, into zero. */
  private static Object onNumbers(String operator, double x, double y, Environment environment) {
    return switch (operator) {
      case "+" -> x + y;
      case "-" -> x - y;
      case "*" -> x * y + 0.0;
      case "/" -> x / y + 0.0;
      case "^" -> Math.pow(x, y);
      case "<" -> x < y;
      case "<=" -> x <= y;
      case ">" -> x > y;
      case ">=" -> x >= y;
      default -> throw environment.error("'" + operator + "' needs two arrays.");
    };
  }

  private static Object onArray(
      String operator, Sequence left, Object right, Environment environment) {
    if (operator.equals("^")) {
      Sequence power = left;
      for (double i = environment.number(right); i > 1; i--) {
        environment.spend(1);
        power = product(power, left, environment);
      }
      return power;
    }
    List<Object> items = new ArrayList<>(environment.items(left));
    List<Object> others = environment.items(right);
    switch (operator) {
      case "*" -> {
        return product(left, right, environment);
      }
      case "+" -> items.addAll(others);
      case "-" -> items.removeAll(new HashSet<>(others));
      case "&" -> {
        Set<Object> own = new HashSet<>(items);
        items = others.stream().filter(own::contains).toList();
      }
      case "|" -> {
        Set<Object> seen = new HashSet<>(items);
        items.addAll(others.stream().filter(seen::add).toList());
      }
      default -> throw environment.error("'" + operator + "' does not apply to arrays.");
    }
    return environment.array(items);
  }

  private static Sequence product(Object left, Object right, Environment environment) {
    List<Object> tuples = new ArrayList<>();
    for (Object first : environment.items(left)) {
      for (Object second : environment.items(right)) {
        List<Object> parts = new ArrayList<>(parts(first));
        parts.addAll(parts(second));
        tuples.add(environment.sequence(true, parts));
      }
    }
    return environment.array(tuples);
  }

  private static List<Object> parts(Object item) {
    return item instanceof Sequence tuple && tuple.isTuple() ? tuple.items() : List.of(item);
  }

  static Sequence range(double first, double step, double last, Environment environment) {
    double count = step == 0 ? 0 : Math.floor((last - first) / step + 1e-10) + 1;
    environment.spend(count > 0 ? count : 0);
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(first + i * step);
    }
    return environment.array(items);
  }

  /** The items or characters at some positions, counted from 1. */
  static Object index(Object indexed, List<Object> indices, Environment environment) {
    if (!(indexed instanceof String || indexed instanceof Sequence)) {
      throw environment.error("only arrays, tuples and strings take an index.");
    }
    int size = length(indexed, environment);
    List<Object> chosen = new ArrayList<>();
    for (Object index : indices) {
      for (Object each : index instanceof Sequence ? environment.items(index) : List.of(index)) {
        double at = environment.number(each);
        if (at != Math.rint(at) || at < 1 || at > size) {
          throw environment.error("the index " + print(at) + " is not one of 1 to " + size + ".");
        }
        chosen.add(
            indexed instanceof Sequence sequence
                ? sequence.items().get((int) at - 1)
                : indexed.toString().substring((int) at - 1, (int) at));
      }
    }
    if (indexed instanceof String) {
      return chosen.stream().map(Object::toString).collect(Collectors.joining());
    }
    return chosen.size() == 1 ? chosen.get(0) : environment.array(chosen);
  }

  static int length(Object value, Environment environment) {
    if (value instanceof Sequence sequence) {
      return sequence.items().size();
    }
    return value instanceof String text ? text.length() : environment.items(value).size();
  }
}
