package org.wedgekit.modfile.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.NamePattern;
import org.wedgekit.modfile.syntax.Scope;

/** Evaluates one expression outside the model, where every name stands for its current number. */
public final class ValueScope implements Scope {
  /** Enough sources for a useful warning, and few enough that long chains stay cheap. */
  private static final int MOST_SOURCES = 50;

  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "eps", Math.ulp(1.0), "true", 1.0, "false", 0.0);

  private final Calibration calibration;
  private final boolean matlab;
  private Set<String> sources = Set.of();
  private Optional<String> doubt = Optional.empty();
  private boolean known = true;

  private ValueScope(Calibration calibration, boolean matlab) {
    this.calibration = calibration;
    this.matlab = matlab;
  }

  /** Reads an expression of a Dynare statement. */
  public static Value read(Cursor cursor, Calibration calibration) {
    return read(cursor, calibration, ExpressionParser::expression);
  }

  /** Reads an element of a list without commas: a signed number, name or parenthesis. */
  public static Value signed(Cursor cursor, Calibration calibration) {
    double sign = !cursor.accept("+") && cursor.accept("-") ? -1 : 1;
    Value value = read(cursor, calibration, ExpressionParser::primary);
    return value.withNumber(sign * value.number());
  }

  private static Value read(
      Cursor cursor, Calibration calibration, Function<ExpressionParser, Expr> rule) {
    Location at = cursor.location();
    ValueScope scope = new ValueScope(calibration, false);
    return scope.result(rule.apply(ExpressionParser.dynare(cursor, scope)).value(), at);
  }

  /** The value of MATLAB text, which is unknown unless it is plain arithmetic. */
  public static Value matlab(String text, Calibration calibration, Location at) {
    ValueScope scope = new ValueScope(calibration, true);
    try {
      return scope.result(
          ExpressionParser.matlab(Cursor.over(text, at), scope).whole().value(), at);
    } catch (InputException notArithmetic) {
      return Value.needingMatlab(at);
    }
  }

  /** The values of expressions in parameters and levels, with each shared term computed once. */
  static Map<Expr, Value> evaluate(List<Expr> expressions, Calibration calibration, Location at) {
    Map<Expr, Value> values = new HashMap<>();
    for (Expr node : Expr.nodes(expressions)) {
      ValueScope scope = new ValueScope(calibration, false);
      Expr number = node;
      if (node.operator() == Operator.SYMBOL) {
        number = scope.declared(node.symbol().name(), at);
      } else if (!node.isConstant()) {
        number =
            Expr.apply(
                node.operator(),
                node.arguments().stream()
                    .map(argument -> scope.use(Objects.requireNonNull(values.get(argument))))
                    .toArray(Expr[]::new));
      }
      values.put(node, scope.result(number.value(), at));
    }
    return values;
  }

  private Value result(double number, Location at) {
    return new Value(known ? number : Double.NaN, sources, doubt, at);
  }

  @Override
  public boolean defines(String name) {
    return calibration.workspace().contains(name)
        || (!matlab && calibration.names().contains(name));
  }

  @Override
  public Expr resolve(String head, Location at, ExpressionParser parser) {
    Cursor cursor = parser.cursor();
    if (!matlab && calibration.names().contains(head)) {
      parser.shift(head);
      return declared(head, at);
    }
    StringBuilder path = new StringBuilder(head);
    while (cursor.raw(0) == '.' && Cursor.startsName(cursor.raw(1))) {
      cursor.expect(".");
      path.append('.').append(cursor.name());
    }
    String name = path.toString();
    Workspace workspace = calibration.workspace();
    if (name.equals("get_param_by_name") && cursor.accept("(") && cursor.atQuote()) {
      String parameter = cursor.quoted();
      cursor.expect(")");
      return declared(parameter, at);
    }
    boolean called = cursor.at("(");
    List<Double> arguments = called ? arguments(parser) : List.of();
    if (workspace.contains(name)) {
      return use(workspace.get(name, arguments, at));
    }
    if (calibration.override(name).isPresent()) {
      calibration.setVariable(name, List.of(List.of(Value.of(0, at))));
      return use(workspace.get(name, arguments, at));
    }
    if (name.equals("M_.params") && arguments.size() == 1) {
      List<String> parameters = calibration.names().all(Kind.PARAMETER);
      double index = arguments.get(0);
      return declared(
          index >= 1 && index <= parameters.size() ? parameters.get((int) index - 1) : name, at);
    }
    Double constant = called ? builtIn(name, arguments) : CONSTANTS.get(name);
    if (constant != null) {
      return Expr.constant(constant);
    }
    if (!matlab && !called && !workspace.isOpen() && name.equals(head)) {
      throw new InputException(
          at,
          "'"
              + name
              + "' is neither declared nor assigned above this line."
              + NamePattern.hint(name, calibration.names().all(Kind.PARAMETER)));
    }
    return use(Value.unknown("'" + name + "' at " + at + " needs MATLAB, which is never run", at));
  }

  /** The numbers in parentheses; one NaN if they are anything else, such as text or a range. */
  private static List<Double> arguments(ExpressionParser parser) {
    Cursor cursor = parser.cursor();
    int start = cursor.position();
    int depth = 0;
    boolean plain = true;
    do {
      char c = cursor.peek();
      plain &= "'\":[{@".indexOf(c) < 0 && !(c == '(' && cursor.raw(1) == ')');
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      Limit.NESTING.check(depth, cursor.location());
      cursor.moveTo(cursor.position() + 1);
    } while (depth > 0 && !cursor.atEnd());
    if (!plain && depth == 0) {
      return List.of(Double.NaN);
    }
    cursor.moveTo(start);
    return parser.arguments().stream().map(Expr::value).toList();
  }

  private static @Nullable Double builtIn(String name, List<Double> arguments) {
    double x = arguments.get(0);
    double y = arguments.get(arguments.size() - 1);
    return switch (name + "/" + arguments.size()) {
      case "floor/1" -> Math.floor(x);
      case "ceil/1" -> Math.ceil(x);
      case "round/1" -> Math.signum(x) * Math.floor(Math.abs(x) + 0.5);
      case "log2/1" -> Math.log(x) / Math.log(2);
      case "inv/1" -> 1 / x;
      case "real/1" -> x;
      case "power/2" -> Math.pow(x, y);
      case "mod/2" -> y == 0 ? x : x - y * Math.floor(x / y);
      case "norminv/1" -> Math.sqrt(2) * org.apache.commons.math3.special.Erf.erfInv(2 * x - 1);
      default -> null;
    };
  }

  private Expr declared(String name, Location at) {
    if (calibration.names().is(name, Kind.PARAMETER)) {
      addSources(Set.of(name));
      return use(calibration.read(name, at));
    }
    if (!calibration.names().contains(name)) {
      return use(Value.needingMatlab(at));
    }
    return use(calibration.level(name).orElse(Value.of(0, at)));
  }

  /** Sets are shared between values, and so are never changed in place. */
  private void addSources(Set<String> more) {
    sources = new TreeSet<>(sources);
    sources.addAll(more);
  }

  private Expr use(Value value) {
    if (sources.isEmpty()) {
      sources = value.sources();
    } else if (sources.size() < MOST_SOURCES && !sources.containsAll(value.sources())) {
      addSources(value.sources());
    }
    if (value.doubt().isPresent() && (doubt.isEmpty() || (known && !value.isKnown()))) {
      doubt = value.doubt();
    }
    known &= value.isKnown();
    return Expr.constant(value.number());
  }
}
