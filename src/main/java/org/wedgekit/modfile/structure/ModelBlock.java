package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.model.Equation;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.modfile.syntax.Scope;

/** The equations of a file, in its own timing, and the scope in which they are written. */
public final class ModelBlock implements Scope {
  private final Declarations names;
  private final Map<String, Expr> locals = new LinkedHashMap<>();
  private final List<Equation> equations = new ArrayList<>();
  private final List<Equation> staticEquations = new ArrayList<>();
  private final Map<Expr, String> expectations = new LinkedHashMap<>();
  private final List<Equation> auxiliaryEquations = new ArrayList<>();
  private @Nullable Location first;
  private boolean linear = true;
  private long terms;

  ModelBlock(Declarations names) {
    this.names = names;
  }

  /** Reads a {@code model} block from after its keyword. */
  public void read(Cursor cursor, Options options, Location at) {
    options.allow(
        "linear",
        "use_dll",
        "block",
        "bytecode",
        "cutoff",
        "mfs",
        "no_static",
        "differentiate_forward_vars",
        "parallel_local_files",
        "balanced_growth_test_tol",
        "linear_decomposition");
    first = first == null ? at : first;
    linear &= options.has("linear");
    ExpressionParser parser = ExpressionParser.dynare(cursor, this);
    while (!cursor.endsBlock(at)) {
      if (cursor.accept("#")) {
        local(parser);
      } else if (!cursor.accept(";")) {
        equation(parser, options.has("linear"));
      }
    }
  }

  private void local(ExpressionParser parser) {
    Cursor cursor = parser.cursor();
    Location at = cursor.location();
    String name = cursor.name();
    if (defines(name)) {
      throw new InputException(
          at, "'" + name + "' is already defined. Give the local another name.");
    }
    cursor.expect("=");
    locals.put(name, parser.expression());
    cursor.expect(";");
  }

  private void equation(ExpressionParser parser, boolean mustBeLinear) {
    Cursor cursor = parser.cursor();
    Map<String, String> tags = Options.inBrackets(cursor).asMap();
    Location at = cursor.location();
    Expr left = parser.expression();
    Expr right = cursor.accept("=") ? parser.expression() : Expr.ZERO;
    cursor.expect(";");
    Equation equation = new Equation(left, right, tags, at);
    List<Expr> nodes = nodes(equation.residual(), at);
    if (mustBeLinear) {
      Linearity.check(nodes, at);
    }
    if (tags.containsKey("static")) {
      staticEquations.add(equation);
    } else if (!tags.containsKey("bind")) {
      add(equation);
    }
  }

  /** Adds an equation, and gives its index. */
  int add(Equation equation) {
    equations.add(equation);
    Limit.VARIABLES.check(equations.size(), equation.location());
    return equations.size() - 1;
  }

  /** The nodes of an expression, counted against the limits on size and on leads and lags. */
  List<Expr> nodes(Expr expression, Location at) {
    List<Expr> nodes = Expr.nodes(List.of(expression));
    terms += nodes.size() / 4;
    Limit.TERMS.check((double) terms, at);
    for (Expr node : nodes) {
      if (node.operator() == Operator.SYMBOL) {
        Limit.SHIFT.check(Math.abs(node.symbol().shift()), at);
      }
    }
    return nodes;
  }

  /** The expression some periods later, counted against the limits. */
  Expr shifted(Expr expression, int periods, Location at) {
    Expr result = expression.shifted(periods);
    if (periods != 0) {
      terms += nodes(result, at).size();
    }
    return result;
  }

  @Override
  public void count(Cursor cursor) {
    if (++terms > Limit.TERMS.most()) {
      Limit.TERMS.check((double) terms, cursor.location());
    }
  }

  @Override
  public boolean defines(String name) {
    return names.contains(name) || locals.containsKey(name);
  }

  @Override
  public Expr resolve(String name, Location at, ExpressionParser parser) {
    Expr local = locals.get(name);
    if (local != null) {
      return shifted(local, parser.shift(name), at);
    }
    if (names.contains(name)) {
      return names.leaf(name, parser.shift(name));
    }
    boolean operator =
        Set.of("steady_state", "expectation", "diff", "adl")
            .contains(name.toLowerCase(Locale.ROOT));
    if (!parser.cursor().at("(") || (!operator && isLag(parser.cursor()))) {
      throw names.undeclared(name, at);
    }
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "steady_state" -> operand(parser, at).atSteadyState();
      case "expectation" -> expectation(parser.shift(name), operand(parser, at), at);
      case "diff" -> {
        Expr level = operand(parser, at);
        yield level.minus(shifted(level, -1, at));
      }
      case "adl", "var_expectation", "pac_expectation" ->
          throw new InputException(at, name + "() is not supported. Write its terms out.");
      default ->
          throw new InputException(
              at,
              "'"
                  + name
                  + "' is neither a declared name nor a built-in function. Declare it; or,"
                  + " if it is a MATLAB function, which Wedgekit never runs, write its formula out.");
    };
  }

  /** Whether the parenthesis that is next holds one number, and so is a lag rather than a call. */
  private static boolean isLag(Cursor cursor) {
    int start = cursor.position();
    cursor.expect("(");
    String inside = cursor.rawWhile(c -> "+- 0123456789".indexOf(c) >= 0);
    boolean closed = !inside.isBlank() && cursor.at(")");
    cursor.moveTo(start);
    return closed;
  }

  private Expr operand(ExpressionParser parser, Location at) {
    parser.cursor().expect("(");
    Expr operand = parser.expression();
    parser.cursor().expect(")");
    nodes(operand, at);
    return operand;
  }

  /** E(t+k) x(t) is a(t+k), where a(t) = E(t) x(t-k) is a new variable. */
  private Expr expectation(int information, Expr expected, Location at) {
    Expr definition = shifted(expected, -information, at);
    String name = expectations.get(definition);
    if (name == null) {
      name = names.unused("expected_" + (expectations.size() + 1));
      names.declare(name, Kind.VARIABLE, at);
      expectations.put(definition, name);
      auxiliaryEquations.add(new Equation(Expr.variable(name, 0), definition, Map.of(), at));
    }
    return Expr.variable(name, information);
  }

  /** Whether every block is declared linear. */
  public boolean isLinear() {
    return linear;
  }

  /** The {@code #} locals, in order. */
  public Map<String, Expr> locals() {
    return Collections.unmodifiableMap(locals);
  }

  /** The place of the first block. */
  public Optional<Location> location() {
    return Optional.ofNullable(first);
  }

  List<Equation> equations() {
    return equations;
  }

  List<Equation> staticEquations() {
    return staticEquations;
  }

  /** The equations that define the variables behind {@code expectation()}, each on its left. */
  List<Equation> auxiliaryEquations() {
    return auxiliaryEquations;
  }
}
