package org.wedgekit.modfile.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;

/** Parses arithmetic, by Dynare's rules or by MATLAB's, into an expression graph. */
public final class ExpressionParser {
  private final Cursor cursor;
  private final Scope scope;
  private final boolean matlab;
  private int depth;

  private ExpressionParser(Cursor cursor, Scope scope, boolean matlab) {
    this.cursor = cursor;
    this.scope = scope;
    this.matlab = matlab;
  }

  public static ExpressionParser dynare(Cursor cursor, Scope scope) {
    return new ExpressionParser(cursor, scope, false);
  }

  /** With logical and element-wise operators, and {@code a^b^c} taken from the left. */
  public static ExpressionParser matlab(Cursor cursor, Scope scope) {
    return new ExpressionParser(cursor, scope, true);
  }

  public Cursor cursor() {
    return cursor;
  }

  /** An expression that must be all of the cursor's text. */
  public Expr whole() {
    Expr result = expression();
    if (!cursor.atEnd()) {
      throw cursor.expected("an operator");
    }
    return result;
  }

  public Expr expression() {
    Limit.NESTING.check(++depth, cursor.location());
    Expr result = conjunction();
    while (matlab && (cursor.accept("||") || cursor.accept("|"))) {
      result = truth(truth(result).plus(truth(conjunction())));
    }
    depth--;
    return result;
  }

  private Expr conjunction() {
    Expr result = equality();
    while (matlab && (cursor.accept("&&") || cursor.accept("&"))) {
      result = truth(result).times(truth(equality()));
    }
    return result;
  }

  private static Expr truth(Expr value) {
    return Expr.apply(Operator.NOT_EQUAL, value, Expr.ZERO);
  }

  private Expr equality() {
    Expr result = comparison();
    while (true) {
      if (cursor.accept("==")) {
        result = Expr.apply(Operator.EQUAL, result, comparison());
      } else if (cursor.accept("!=") || (matlab && cursor.accept("~="))) {
        result = Expr.apply(Operator.NOT_EQUAL, result, comparison());
      } else {
        return result;
      }
    }
  }

  private Expr comparison() {
    Expr result = sum();
    while (cursor.peek() == '<' || cursor.peek() == '>') {
      Operator operator;
      if (cursor.accept("<")) {
        operator = cursor.accept("=") ? Operator.LESS_OR_EQUAL : Operator.LESS;
      } else {
        cursor.expect(">");
        operator = cursor.accept("=") ? Operator.GREATER_OR_EQUAL : Operator.GREATER;
      }
      result = Expr.apply(operator, result, sum());
    }
    return result;
  }

  private Expr sum() {
    Expr result = product();
    while (true) {
      if (cursor.accept("+")) {
        result = result.plus(product());
      } else if (cursor.accept("-")) {
        result = result.minus(product());
      } else {
        return result;
      }
    }
  }

  private Expr product() {
    Expr result = signed(true);
    while (true) {
      if (operator("*")) {
        result = result.times(signed(true));
      } else if (operator("/")) {
        result = result.over(signed(true));
      } else {
        return result;
      }
    }
  }

  private boolean operator(String symbol) {
    return cursor.accept(symbol) || (matlab && cursor.accept("." + symbol));
  }

  /** Signs, which bind more loosely than a power, and then a power or only its base. */
  private Expr signed(boolean withPower) {
    boolean negative = false;
    boolean not = matlab && (cursor.accept("~") || cursor.accept("!"));
    while (cursor.peek() == '-' || cursor.peek() == '+') {
      negative ^= cursor.peek() == '-';
      cursor.moveTo(cursor.position() + 1);
    }
    Expr result = primary();
    if (withPower && operator("^")) {
      result = result.pow(signed(false));
      while (matlab && operator("^")) {
        result = result.pow(signed(false));
      }
      if (cursor.at("^")) {
        throw cursor.error("a^b^c is ambiguous. Write (a^b)^c or a^(b^c).");
      }
    }
    if (not) {
      return Expr.apply(Operator.EQUAL, result, Expr.ZERO);
    }
    return negative ? result.negate() : result;
  }

  /** A number, a name with its lag, a call, or an expression in parentheses. */
  public Expr primary() {
    scope.count(cursor);
    if (cursor.atNumber()) {
      return Expr.constant(cursor.number());
    }
    if (cursor.accept("(")) {
      Expr inside = expression();
      cursor.expect(")");
      return inside;
    }
    if (cursor.peekName().isEmpty()) {
      return cursor.atQuote() ? scope.quoted(cursor) : failToStart();
    }
    Location at = cursor.location();
    String name = cursor.name();
    if (!scope.defines(name)) {
      String lower = name.toLowerCase(Locale.ROOT);
      if (lower.equals("inf") || lower.equals("nan")) {
        return Expr.constant(lower.equals("inf") ? Double.POSITIVE_INFINITY : Double.NaN);
      }
      Optional<Operator> function = Operator.function(lower.equals("ln") ? "log" : lower);
      if (function.isPresent() && cursor.at("(")) {
        return call(function.get(), arguments(), at);
      }
    }
    return scope.resolve(name, at, this);
  }

  private Expr failToStart() {
    throw cursor.expected("a number, a name or '('");
  }

  /** Expressions in parentheses, between commas. */
  public List<Expr> arguments() {
    List<Expr> arguments = new ArrayList<>();
    cursor.expect("(");
    do {
      arguments.add(expression());
    } while (cursor.accept(","));
    cursor.expect(")");
    return arguments;
  }

  private static Expr call(Operator function, List<Expr> arguments, Location at) {
    boolean normal = function == Operator.NORMCDF || function == Operator.NORMPDF;
    if (normal && arguments.size() == 3) {
      Expr deviation = arguments.get(2);
      Expr standard =
          Expr.apply(function, arguments.get(0).minus(arguments.get(1)).over(deviation));
      return function == Operator.NORMPDF ? standard.over(deviation) : standard;
    }
    if (arguments.size() != function.arity()) {
      String count =
          normal ? "1 or 3 arguments" : function.arity() == 1 ? "1 argument" : "2 arguments";
      throw new InputException(at, function.spelling() + " takes " + count + ".");
    }
    return Expr.apply(function, arguments.toArray(Expr[]::new));
  }

  /** The lead or lag in parentheses after a name, or 0 if there is none. */
  public int shift(String name) {
    if (!cursor.accept("(")) {
      return 0;
    }
    int start = cursor.position();
    Location at = cursor.location();
    Expr periods =
        "+-(".indexOf(cursor.peek()) >= 0 || cursor.atNumber()
            ? expression()
            : Expr.parameter(name);
    if (!periods.isConstant() || periods.value() != Math.rint(periods.value())) {
      cursor.moveTo(start);
      throw new InputException(
          at,
          "the lead or lag of '%s' must be a whole number, as in %s(-1). To multiply, write %s*(...)."
              .formatted(name, name, name));
    }
    Limit.SHIFT.check(Math.abs(periods.value()), at);
    cursor.expect(")");
    return (int) periods.value();
  }
}
