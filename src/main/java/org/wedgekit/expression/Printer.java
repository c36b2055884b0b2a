package org.wedgekit.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Writes expressions in the syntax of a model file, so that reading gives the same graph. */
public final class Printer {
  private static final int COMPARISON = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  private Printer() {}

  /** The text of an expression; a node that has a name in the map is written as that name. */
  public static String print(Expr expression, Map<Expr, String> names) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty()) {
      Object next = pending.removeFirst();
      if (next instanceof Expr node) {
        List<Object> parts = parts(node, names);
        for (int i = parts.size() - 1; i >= 0; i--) {
          pending.addFirst(parts.get(i));
        }
      } else {
        text.append(next);
      }
    }
    return text.toString();
  }

  /** A short text that reads back as the same number. */
  public static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "Inf" : "-Inf";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value).replace('E', 'e');
  }

  private static List<Object> parts(Expr node, Map<Expr, String> names) {
    Operator operator = node.operator();
    String name = names.get(node);
    if (name != null) {
      return List.of(name);
    }
    if (operator.arity() == 0) {
      return List.of(node.isConstant() ? number(node.value()) : node.symbol().toString());
    }
    Expr first = node.argument(0);
    if (operator.isFunction()) {
      return operator.arity() == 1
          ? List.of(operator.spelling(), "(", first, ")")
          : List.of(operator.spelling(), "(", first, ", ", node.argument(1), ")");
    }
    List<Object> parts = new ArrayList<>();
    if (operator == Operator.NEGATE) {
      parts.add("-");
      operand(parts, first, POWER, names);
      return parts;
    }
    int level = precedence(node);
    operand(parts, first, level == POWER || level == COMPARISON ? level + 1 : level, names);
    parts.add(level <= SUM ? " " + operator.spelling() + " " : operator.spelling());
    operand(parts, node.argument(1), level + 1, names);
    return parts;
  }

  private static void operand(List<Object> parts, Expr node, int least, Map<Expr, String> names) {
    boolean bare = names.containsKey(node) || precedence(node) >= least;
    parts.addAll(bare ? List.of(node) : List.of("(", node, ")"));
  }

  private static int precedence(Expr node) {
    return switch (node.operator()) {
      case CONSTANT -> node.value() < 0 ? SUM : ATOM;
      case ADD, SUBTRACT, NEGATE -> SUM;
      case MULTIPLY, DIVIDE -> PRODUCT;
      case POWER -> POWER;
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL -> COMPARISON;
      default -> ATOM;
    };
  }
}
