package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.syntax.Options;

/** Rewrites expressions from a file's own timing and units to end-of-period, detrended ones. */
public final class StandardForm {
  /** A growth factor or a deflator, which is added if it is in logs and multiplies otherwise. */
  private record Factor(String name, Expr value, boolean inLogs) {
    Expr apply(Expr level, Expr factor) {
      return inLogs ? level.plus(factor) : level.times(factor);
    }
  }

  private final Declarations names;
  private final ModelBlock model;
  private final Set<String> predetermined = new HashSet<>();
  private final Map<String, Factor> growth = new LinkedHashMap<>();
  private final List<Factor> deflators = new ArrayList<>();

  StandardForm(Declarations names, ModelBlock model) {
    this.names = names;
    this.model = model;
  }

  public void readPredetermined(Cursor cursor) {
    predetermined.addAll(names.list(cursor, Kind.VARIABLE));
  }

  /** Reads {@code var}, with its deflator if it has one. */
  public void readVariables(Cursor cursor) {
    Options options = Options.inParentheses(cursor).allow("deflator", "log_deflator");
    List<String> declared = names.read(cursor, Kind.VARIABLE);
    for (String option : options.keys()) {
      Expr deflator = options.expression(option, model).orElseThrow();
      declared.forEach(name -> deflators.add(new Factor(name, deflator, option.startsWith("log"))));
    }
  }

  /** Reads {@code trend_var} or {@code log_trend_var}. */
  public void readTrends(Cursor cursor, boolean inLogs) {
    String option = inLogs ? "log_growth_factor" : "growth_factor";
    Expr factor =
        Options.inParentheses(cursor)
            .allow(option)
            .expression(option, model)
            .orElseThrow(() -> cursor.expected("(" + option + "=...)"));
    names
        .read(cursor, Kind.TREND)
        .forEach(name -> growth.put(name, new Factor(name, factor, inLogs)));
  }

  /** The expression in end-of-period timing and in detrended variables. */
  Expr rewrite(Expr written, Location at) {
    return detrended(endOfPeriod(written), 1, at);
  }

  Expr endOfPeriod(Expr written) {
    if (predetermined.isEmpty()) {
      return written;
    }
    return written.substitute(
        leaf -> Expr.of(predetermined.contains(leaf.name()) ? leaf.shifted(-1) : leaf));
  }

  /**
   * Writes each variable as its stationary part and its deflator, with today's trends at a level.
   */
  private Expr detrended(Expr expression, double level, Location at) {
    if (growth.isEmpty() && deflators.isEmpty()) {
      return expression;
    }
    Expr result = expression;
    Set<Symbol> present = result.symbols();
    // A deflator may hold variables that were themselves declared, earlier, with a deflator.
    for (int i = deflators.size() - 1; i >= 0; i--) {
      Factor deflator = deflators.get(i);
      if (present.stream().anyMatch(leaf -> leaf.name().equals(deflator.name()))) {
        result =
            result.substitute(
                leaf ->
                    leaf.isDynamic() && leaf.name().equals(deflator.name())
                        ? deflator.apply(
                            Expr.of(leaf), model.shifted(deflator.value(), leaf.shift(), at))
                        : Expr.of(leaf));
        present = result.symbols();
      }
    }
    return result.substitute(leaf -> trendAt(leaf, level, at));
  }

  private Expr trendAt(Symbol leaf, double level, Location at) {
    Factor trend = growth.get(leaf.name());
    if (trend == null) {
      return Expr.of(leaf);
    }
    if (trend.value().symbols().stream().anyMatch(inner -> growth.containsKey(inner.name()))) {
      throw new InputException(
          names.location(leaf.name()), "a growth factor must not contain a trend variable.");
    }
    Expr value = Expr.constant(trend.inLogs() ? Math.log(level) : level);
    for (int period = 1; period <= leaf.shift(); period++) {
      value = trend.apply(value, model.shifted(trend.value(), period, at));
    }
    for (int period = 0; period > leaf.shift(); period--) {
      Expr factor = model.shifted(trend.value(), period, at);
      value = trend.inLogs() ? value.minus(factor) : value.over(factor);
    }
    return value;
  }

  /**
   * Whether an equation holds along a balanced growth path: raising the trends must scale its
   * residual by the same factor at any two points. An equation that cannot be evaluated passes.
   */
  boolean isBalanced(Equation written, Map<String, Double> parameters) {
    if (growth.isEmpty()) {
      return true;
    }
    double[] ratios = new double[2];
    Expr residual = endOfPeriod(written.residual());
    for (int point = 0; point < 2; point++) {
      int seed = point;
      ToDoubleFunction<Symbol> values =
          leaf ->
              leaf.kind() == Symbol.Kind.PARAMETER
                  ? parameters.getOrDefault(leaf.name(), Double.NaN)
                  : new SplittableRandom(2L * leaf.hashCode() + seed).nextDouble(0.6, 0.9);
      ratios[point] =
          detrended(residual, 1.5, written.location()).evaluate(values)
              / detrended(residual, 1, written.location()).evaluate(values);
    }
    return !(Math.abs(ratios[0] - ratios[1]) > 1e-6 * Math.abs(ratios[0]));
  }
}
