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
import org.wedgekit.modfile.source.Text;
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
  private final Map<String, Expr> values = new HashMap<>();
  private final Map<String, Assignment> assignments = new LinkedHashMap<>();
  private final Set<String> written = new HashSet<>();
  private boolean writesAll;
  private int depth;
  private int functions;
  private int terms;

  private Formulas(Declarations names) {
    this.names = names;
  }

  public static Formulas read(String file, String content, Declarations names) {
    Formulas formulas = new Formulas(names);
    Cursor cursor = Text.of(file, Matlab.withoutBlockComments(content)).cursor(file);
    while (!cursor.atEnd() && formulas.functions < 2) {
      Location at = cursor.location();
      MatlabText.split(MatlabText.line(cursor), ";,")
          .forEach(statement -> formulas.statement(statement, at));
    }
    return formulas;
  }

  /** The last assignment to each variable, and to each parameter that is handed back to Dynare. */
  public List<Assignment> assignments() {
    return assignments.values().stream()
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
    } else if (sign > 0) {
      String left = text.substring(0, sign).strip();
      Expr value = left.equals(head) ? formula(text.substring(sign + 1), at) : UNKNOWN;
      boolean several = left.startsWith("[") && left.endsWith("]");
      (several ? MatlabText.split(left.substring(1, left.length() - 1), ", ") : List.of(head))
          .forEach(name -> set(name, value, at));
    }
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
    String digits = String.join("", MatlabText.arguments(index));
    List<String> parameters = names.all(Kind.PARAMETER);
    if (digits.matches("[1-9][0-9]{0,5}") && Integer.parseInt(digits) <= parameters.size()) {
      return Optional.of(parameters.get(Integer.parseInt(digits) - 1));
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
    Expr value = depth > 0 ? UNKNOWN : formula;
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
