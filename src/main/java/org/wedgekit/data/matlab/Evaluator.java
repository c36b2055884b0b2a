package org.wedgekit.data.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wedgekit.data.Labels;
import org.wedgekit.data.matlab.Indexing.Subscript;
import org.wedgekit.expression.Operator;

/** Evaluates one MATLAB expression as it reads it, with MATLAB's precedence and spacing rules. */
final class Evaluator {
  private static final int MAX_NESTING = 100;
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+(\\.(?![*/^'])\\d*)?|\\.\\d+)([eEdD][-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*+(\\.[A-Za-z]\\w*+)?");

  private final String text;
  private final Variables variables;
  private final Matcher number;
  private int position;
  private int nesting;

  /** Inside square brackets a space can part two elements. */
  private boolean inMatrix;

  /** What {@code end} stands for; negative outside a subscript. */
  private int end = -1;

  Evaluator(String text, Variables variables) {
    this.text = text;
    this.variables = variables;
    this.number = NUMBER.matcher(text);
  }

  /** The value of the whole text. */
  Array value() {
    Array value = expression();
    expectEnd();
    return value;
  }

  /** The whole text as the subscripts of a matrix, with their brackets. */
  List<Subscript> subscriptsOf(Array target) {
    expect("(");
    List<Subscript> subscripts = subscripts(target);
    expectEnd();
    return subscripts;
  }

  private Array expression() {
    if (++nesting > MAX_NESTING) {
      throw new NotEvaluated("brackets are nested more than " + MAX_NESTING + " deep");
    }
    Array left = range();
    for (String sign : List.of("<=", ">=", "==", "~=", "<", ">")) {
      if (operator(sign)) {
        Operator comparison =
            Arrays.stream(Operator.values())
                .filter(o -> o.spelling().equals(sign.replace('~', '!')))
                .findFirst()
                .orElseThrow();
        left = left.combine(range(), comparison::apply).asLogical(true);
      }
    }
    nesting--;
    return variables.charge(left);
  }

  private Array range() {
    Array first = sum();
    if (!operator(":")) {
      return first;
    }
    double second = sum().scalar();
    boolean stepped = operator(":");
    double step = stepped ? second : 1;
    double steps = ((stepped ? sum().scalar() : second) - first.scalar()) / step;
    long count =
        steps >= 0 && step != 0 ? (long) Math.min(steps + 1e-10, Integer.MAX_VALUE) + 1 : 0;
    return Array.of(1, count, (r, c) -> first.scalar() + c * step);
  }

  private Array sum() {
    Array left = product();
    while (true) {
      if (operator("+")) {
        left = variables.charge(left.combine(product(), Double::sum));
      } else if (operator("-")) {
        left = variables.charge(left.combine(product(), (x, y) -> x - y));
      } else {
        return left;
      }
    }
  }

  private Array product() {
    Array left = signed(this::power);
    while (true) {
      if (operator(".*")) {
        left = left.combine(signed(this::power), (x, y) -> x * y);
      } else if (operator("./")) {
        left = left.combine(signed(this::power), (x, y) -> x / y);
      } else if (operator("*")) {
        left = multiply(left, signed(this::power));
      } else if (operator("\\")) {
        left = multiply(Algebra.inverse(left), signed(this::power));
      } else if (operator("/")) {
        left = left.combine(Array.of(signed(this::power).scalar()), (x, y) -> x / y);
      } else {
        return left;
      }
      variables.charge(left);
    }
  }

  private Array multiply(Array a, Array b) {
    if (a.size() == 1 || b.size() == 1) {
      return a.combine(b, (x, y) -> x * y);
    }
    if (a.columns() != b.rows()) {
      throw new NotEvaluated("the sizes in a matrix product do not agree");
    }
    variables.charge((long) a.size() * b.columns());
    return Array.of(
        a.rows(),
        b.columns(),
        (r, c) -> IntStream.range(0, b.rows()).mapToDouble(k -> a.at(r, k) * b.at(k, c)).sum());
  }

  private Array signed(Supplier<Array> operand) {
    if (accept("~")) {
      return operand.get().map(x -> x == 0 ? 1 : 0).asLogical(true);
    }
    boolean negative = false;
    while (accept("-") || accept("+")) {
      negative ^= text.charAt(position - 1) == '-';
    }
    return negative ? operand.get().map(x -> -x) : operand.get();
  }

  private Array power() {
    Array left = primary();
    while (true) {
      if (text.startsWith("'", position) || text.startsWith(".'", position)) {
        position = text.indexOf('\'', position) + 1;
        left = left.transpose();
      } else if (operator(".^")) {
        left = left.combine(signed(this::primary), Math::pow);
      } else if (operator("^")) {
        double exponent = signed(this::primary).scalar();
        left =
            exponent == -1 && left.size() > 1
                ? Algebra.inverse(left)
                : Array.of(left.scalar()).combine(Array.of(exponent), Math::pow);
      } else {
        return left;
      }
      variables.charge(left);
    }
  }

  private Array primary() {
    if (accept("(")) {
      Array value = bracketed(false, this::expression);
      expect(")");
      return value;
    }
    if (accept("[")) {
      return bracketed(true, this::matrix);
    }
    if (number.region(position, text.length()).lookingAt()) {
      position = number.end();
      return Array.of(Double.parseDouble(number.group().replace('d', 'e').replace('D', 'e')));
    }
    Matcher match = NAME.matcher(text).region(position, text.length());
    if (!match.lookingAt()) {
      throw unexpected();
    }
    position = match.end();
    String name = match.group();
    if (name.equals("end") && end >= 0) {
      return Array.of(end);
    }
    boolean called = (!inMatrix || text.startsWith("(", position)) && accept("(");
    Optional<Array> variable = variables.get(name);
    if (variable.isPresent()) {
      return called ? Indexing.get(variable.get(), subscripts(variable.get())) : variable.get();
    }
    List<Array> arguments = new ArrayList<>();
    if (called && !accept(")")) {
      do {
        arguments.add(bracketed(false, this::expression));
      } while (accept(","));
      expect(")");
    }
    return Functions.call(name, arguments);
  }

  private Array bracketed(boolean square, Supplier<Array> content) {
    boolean outer = inMatrix;
    inMatrix = square;
    Array value = content.get();
    inMatrix = outer;
    return value;
  }

  private Array matrix() {
    List<Array> rows = new ArrayList<>();
    List<Array> row = new ArrayList<>();
    while (true) {
      boolean closed = accept("]");
      if (closed || accept(";") || accept("\n")) {
        rows.add(row.size() == 1 ? row.get(0) : Array.join(row, false));
        row.clear();
        if (closed) {
          return Array.join(rows, true);
        }
      } else if (!accept(",")) {
        row.add(expression());
        // Without this, 1.2.3 would pass for two numbers.
        if (position < text.length() && " ,;\n]".indexOf(text.charAt(position)) < 0) {
          throw unexpected();
        }
      }
    }
  }

  private List<Subscript> subscripts(Array target) {
    boolean two = hasSecondSubscript();
    int outer = end;
    List<Subscript> subscripts = new ArrayList<>();
    for (int size : two ? List.of(target.rows(), target.columns()) : List.of(target.size())) {
      end = size;
      boolean whole = accept(":");
      Array indices =
          whole ? Array.of(size, 1, (r, c) -> r + 1) : bracketed(false, this::expression);
      subscripts.add(new Subscript(variables.charge(indices), whole));
      expect(two && subscripts.size() == 1 ? "," : ")");
    }
    end = outer;
    return subscripts;
  }

  private boolean hasSecondSubscript() {
    int depth = 0;
    for (int i = position; i < text.length() && depth >= 0; i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == ',' && depth == 0) {
        return true;
      }
    }
    return false;
  }

  /** Takes a binary operator. In a matrix, the minus of [1 -2] starts the next element instead. */
  private boolean operator(String sign) {
    int before = position;
    if (!accept(sign)) {
      return false;
    }
    boolean unary =
        inMatrix && "+-".contains(sign) && position > before + 1 && !text.startsWith(" ", position);
    position = unary ? before : position;
    return !unary;
  }

  private boolean accept(String token) {
    int next = position;
    while (text.startsWith(" ", next)) {
      next++;
    }
    boolean found = text.startsWith(token, next);
    // A value follows the last of the tokens that can open one, so the spaces before it go too.
    position = found ? next + token.length() : token.equals("[") ? next : position;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected();
    }
  }

  private void expectEnd() {
    if (!text.substring(position).isBlank()) {
      throw unexpected();
    }
  }

  private NotEvaluated unexpected() {
    String rest = text.substring(position).strip().lines().findFirst().orElse("");
    long lines = text.chars().limit(position).filter(c -> c == '\n').count();
    return new NotEvaluated(
        (rest.isEmpty() ? "it ends too soon" : Labels.quote(rest) + " is not understood")
            + (lines > 0 ? ", " + lines + " lines further down" : ""));
  }
}
