package org.wedgekit.modfile.matlab;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.SteadyStateSpec.Assignment;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.structure.SteadyStateBlock;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.Scope;

/**
 * The plain assignments of a {@code _steadystate.m} file, as formulas in the parameters. Whatever
 * is set by anything else, or inside a branch or a loop, is {@link SteadyStateBlock#UNKNOWN}.
 */
public final class Formulas implements Scope {
  private static final Expr UNKNOWN = Expr.of(SteadyStateBlock.UNKNOWN);
  private static final Set<String> OPENING = Set.of("if", "for", "while", "switch", "try");

  private final Declarations names;
  private final Set<String> overridden;
  private final Map<String, Expr> values = new HashMap<>();
  private final Map<String, Assignment> assignments = new LinkedHashMap<>();
  private final Set<String> written = new HashSet<>();
  private final Map<String, Assignment> results = new LinkedHashMap<>();
  private boolean plain = true;
  private boolean writesAll;
  private int depth;
  private int functions;
  private int terms;

  private Formulas(Declarations names, Set<String> overridden) {
    this.overridden = overridden;
    this.names = names;
  }

  /** Reads a file, in which assignments to the overridden parameters have no effect. */
  public static Formulas read(
      String file, String content, Declarations names, Set<String> overridden) {
    Formulas formulas = new Formulas(names, overridden);
    Cursor cursor = Companions.script(file, content);
    while (!cursor.atEnd() && formulas.functions < 2) {
      Location at = cursor.location();
      MatlabText.split(MatlabText.line(cursor), ";,")
          .forEach(statement -> formulas.statement(statement, at));
    }
    return formulas;
  }

  /** The last assignment to each variable, and to each parameter that is handed back to Dynare. */
  public List<Assignment> assignments() {
    Map<String, Assignment> all = new LinkedHashMap<>(assignments);
    all.putAll(results);
    return all.values().stream()
        .filter(
            each ->
                names.is(each.target().name(), Kind.VARIABLE)
                    || ((writesAll || written.contains(each.target().name()))
                        && !each.value().equals(Expr.of(each.target()))))
        .toList();
  }

  private void statement(String text, Location at) {
    String head = MatlabText.head(text);
    int sign = MatlabText.assignment(text);
    if (head.equals("function")) {
      functions++;
    } else if (OPENING.contains(head)) {
      depth++;
    } else if (head.startsWith("end") && sign < 0) {
      depth = Math.max(0, depth - 1);
    } else if (head.equals("eval")) {
      int left = text.indexOf("params(");
      writesAll |= left >= 0 && text.indexOf('=', left) >= 0;
    } else if (head.equals("set_param_value")) {
      List<String> arguments = MatlabText.arguments(text.substring(head.length()));
      handBack(
          MatlabText.firstString(text),
          arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1),
          at);
    } else if (sign > 0 && (head.equals("M_.params") || head.equals("params"))) {
      String left = text.substring(head.length(), sign);
      if (!left.isBlank()) {
        handBack(parameterAt(left), text.substring(sign + 1), at);
      }
    } else if (sign > 0 && (head.equals("ys") || head.equals("ys_")) && depth == 0) {
      result(text.substring(head.length(), sign), text.substring(sign + 1).strip(), at);
    } else if (sign > 0) {
      String left = text.substring(0, sign).strip();
      Expr value = left.equals(head) ? formula(text.substring(sign + 1), at) : UNKNOWN;
      boolean several = left.startsWith("[") && left.endsWith("]");
      (several ? MatlabText.split(left.substring(1, left.length() - 1), ", ") : List.of(head))
          .forEach(name -> set(name, value, at));
    }
  }

  /** An assignment to the result, whose elements are the variables in order of declaration. */
  private void result(String index, String right, Location at) {
    List<String> variables = names.all(Kind.VARIABLE);
    int position = position(index, variables.size());
    List<String> elements =
        index.isBlank() && right.startsWith("[") && right.contains("]")
            ? MatlabText.split(right.substring(1, right.lastIndexOf(']')), ";, ")
            : List.of();
    if (position >= 0) {
      results.put(
          variables.get(position),
          new Assignment(Symbol.variable(variables.get(position), 0), formula(right, at), at));
    } else if (elements.size() == variables.size()) {
      for (int i = 0; i < elements.size(); i++) {
        results.put(
            variables.get(i),
            new Assignment(Symbol.variable(variables.get(i), 0), formula(elements.get(i), at), at));
      }
    } else if (!Set.of("zeros", "NaN", "nan").contains(MatlabText.head(right))) {
      plain = false;
    }
  }

  /** The position, from 0, that an index in parentheses gives; -1 if it is not one of so many. */
  private static int position(String index, int count) {
    String digits = String.join("", MatlabText.arguments(index.replace(",1)", ")")));
    return digits.matches("[1-9][0-9]{0,5}") && Integer.parseInt(digits) <= count
        ? Integer.parseInt(digits) - 1
        : -1;
  }

  /** Whether the result is put together in a way that is followed. */
  public boolean isPlain() {
    return plain;
  }

  private void handBack(Optional<String> parameter, String value, Location at) {
    if (parameter.isPresent() && names.is(parameter.get(), Kind.PARAMETER)) {
      written.add(parameter.get());
      set(parameter.get(), formula(value, at), at);
    } else {
      writesAll = true;
    }
  }

  /** The parameter that an index into {@code M_.params} stands for. */
  private Optional<String> parameterAt(String index) {
    List<String> parameters = names.all(Kind.PARAMETER);
    int position = position(index, parameters.size());
    if (position >= 0) {
      return Optional.of(parameters.get(position));
    }
    return MatlabText.firstString(index).filter(parameters::contains);
  }

  private Expr formula(String right, Location at) {
    String text = right.strip();
    String head = MatlabText.head(text);
    if (Set.of("M_.params", "params", "get_param_by_name").contains(head) && text.endsWith(")")) {
      Optional<String> parameter = parameterAt(text.substring(head.length()));
      if (parameter.isPresent() && MatlabText.split(text, "+-*/^").size() == 1) {
        return Expr.parameter(parameter.get());
      }
    }
    try {
      return ExpressionParser.matlab(Cursor.over(text, at), this).whole();
    } catch (InputException notArithmetic) {
      return UNKNOWN;
    }
  }

  private void set(String name, Expr formula, Location at) {
    Expr value = overridden.contains(name) ? Expr.parameter(name) : depth > 0 ? UNKNOWN : formula;
    values.put(name, value);
    if (names.is(name, Kind.VARIABLE) || names.is(name, Kind.PARAMETER)) {
      Symbol target =
          names.is(name, Kind.VARIABLE) ? Symbol.variable(name, 0) : Symbol.parameter(name);
      assignments.put(name, new Assignment(target, value, at));
    }
  }

  @Override
  public void count(Cursor cursor) {
    Limit.TERMS.check(++terms, cursor.location());
  }

  @Override
  public boolean defines(String name) {
    return values.containsKey(name) || names.is(name, Kind.PARAMETER);
  }

  @Override
  public Expr resolve(String name, Location at, ExpressionParser parser) {
    Expr otherwise = name.equals("pi") ? Expr.constant(Math.PI) : UNKNOWN;
    return values.getOrDefault(
        name, names.is(name, Kind.PARAMETER) ? Expr.parameter(name) : otherwise);
  }
}
