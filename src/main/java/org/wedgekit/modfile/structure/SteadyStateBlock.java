package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.SteadyStateSpec.Assignment;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.Scope;

/** The {@code steady_state_model} block, with earlier assignments substituted into later ones. */
public final class SteadyStateBlock implements Scope {
  /** Stands for the result of a MATLAB function. No declared name can be spelled so. */
  public static final Symbol UNKNOWN = Symbol.parameter("?");

  private final Declarations names;
  private final ModelBlock model;
  private final Map<String, Expr> values = new HashMap<>();
  private final Map<String, Assignment> assignments = new LinkedHashMap<>();
  private final Map<String, Location> usedEarly = new LinkedHashMap<>();
  private final Map<String, Location> functions = new LinkedHashMap<>();

  SteadyStateBlock(Declarations names, ModelBlock model) {
    this.names = names;
    this.model = model;
  }

  public void read(Cursor cursor, Location opened) {
    ExpressionParser parser = ExpressionParser.dynare(cursor, this);
    while (!cursor.endsBlock(opened)) {
      if (cursor.accept(";")) {
        continue;
      }
      Location at = cursor.location();
      List<String> targets = new ArrayList<>();
      if (cursor.accept("[")) {
        while (!cursor.accept("]")) {
          targets.add(cursor.name());
          cursor.accept(",");
        }
      } else {
        targets.add(cursor.name());
      }
      cursor.expect("=");
      Expr value = parser.expression();
      cursor.expect(";");
      targets.forEach(target -> assign(target, value, at));
    }
  }

  private void assign(String target, Expr value, Location at) {
    if (names.is(target, Kind.SHOCK) || names.is(target, Kind.TREND)) {
      throw new InputException(
          at, "steady_state_model cannot set '" + target + "'. Give a shock its level in initval.");
    }
    values.put(target, value);
    if (names.contains(target)) {
      assignments.remove(target);
      assignments.put(target, new Assignment(names.leaf(target, 0).symbol(), value, at));
    }
  }

  @Override
  public void count(Cursor cursor) {
    model.count(cursor);
  }

  @Override
  public boolean defines(String name) {
    return names.contains(name) || values.containsKey(name);
  }

  @Override
  public Expr resolve(String name, Location at, ExpressionParser parser) {
    Cursor cursor = parser.cursor();
    if (!defines(name)) {
      if (!cursor.at("(")) {
        throw new InputException(
            at, "'" + name + "' is neither declared nor set earlier in steady_state_model.");
      }
      functions.putIfAbsent(name, at);
      parser.arguments();
      return Expr.of(UNKNOWN);
    }
    parser.shift(name);
    Expr value = values.get(name);
    if (value != null) {
      return value;
    }
    if (names.is(name, Kind.VARIABLE)) {
      usedEarly.putIfAbsent(name, at);
    }
    return names.leaf(name, 0).atSteadyState();
  }

  /** The last assignment to each variable and parameter. */
  public List<Assignment> assignments() {
    return List.copyOf(assignments.values());
  }

  /** Variables that are read before they are set, as only a planner's instruments may be. */
  public Map<String, Location> usedEarly() {
    return Collections.unmodifiableMap(usedEarly);
  }

  /** The MATLAB functions that the block calls. */
  public Map<String, Location> functions() {
    return Collections.unmodifiableMap(functions);
  }
}
