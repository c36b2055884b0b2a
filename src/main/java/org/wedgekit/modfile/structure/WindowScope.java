package org.wedgekit.modfile.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.source.Limit;
import org.wedgekit.modfile.syntax.ExpressionParser;
import org.wedgekit.modfile.syntax.Scope;

/**
 * The right side of a measurement: the model's names, and windows that are written out as w(0) x(t)
 * + w(1) x(t-1) + ... + w(n-1) x(t-n+1).
 *
 * @param span the length of a window that states none; 0 if it is not known
 */
record WindowScope(ModelBlock model, int span) implements Scope {
  private static final Map<String, String> FORMS =
      Map.of(
          "mean", "mean(x) or mean(x, periods)",
          "sum", "sum(x) or sum(x, periods)",
          "last", "last(x)",
          "variance_of_sum", "variance_of_sum(x, rho) or variance_of_sum(x, rho, periods)",
          "window", "window(x, weight_now, weight_before, ...)");

  @Override
  public void count(Cursor cursor) {
    model.count(cursor);
  }

  @Override
  public boolean defines(String name) {
    return model.defines(name);
  }

  @Override
  public Expr resolve(String name, Location at, ExpressionParser parser) {
    String function = name.toLowerCase(Locale.ROOT);
    if (defines(name) || !FORMS.containsKey(function) || !parser.cursor().at("(")) {
      return model.resolve(name, at, parser);
    }
    List<Expr> arguments = parser.arguments();
    List<Expr> weights = weights(function, arguments.subList(1, arguments.size()), at);
    Expr total = Expr.ZERO;
    for (int lag = 0; lag < weights.size(); lag++) {
      if (weights.get(lag).symbols().stream().anyMatch(Symbol::isDynamic)) {
        throw new InputException(
            at, "the weights of " + name + " may hold parameters, not variables.");
      }
      total = total.plus(weights.get(lag).times(model.shifted(arguments.get(0), -lag, at)));
    }
    return function.equals("mean") ? total.over(weights.size()) : total;
  }

  private List<Expr> weights(String function, List<Expr> given, Location at) {
    int count = given.size();
    if (function.equals("window") && count > 0) {
      return given;
    }
    if (function.equals("last") && count == 0) {
      return List.of(Expr.ONE);
    }
    if (function.equals("variance_of_sum") && (count == 1 || count == 2)) {
      return varianceWeights(given.get(0), length(given.subList(1, count), function, at));
    }
    if ((function.equals("mean") || function.equals("sum")) && count <= 1) {
      return Collections.nCopies(length(given, function, at), Expr.ONE);
    }
    throw new InputException(at, "write " + FORMS.get(function) + ".");
  }

  /** For the variance of a sum of AR(1) terms, w(j) = 1 + 2 (rho + ... + rho^j). */
  private static List<Expr> varianceWeights(Expr persistence, int length) {
    List<Expr> weights = new ArrayList<>();
    Expr powers = Expr.ZERO;
    for (int lag = 0; lag < length; lag++) {
      weights.add(Expr.ONE.plus(powers.times(2)));
      powers = persistence.times(Expr.ONE.plus(powers));
    }
    return weights;
  }

  private int length(List<Expr> given, String function, Location at) {
    if (given.isEmpty() && span == 0) {
      throw new InputException(
          at,
          "the length of this "
              + function
              + " is not known. Tag the row, as in [frequency=annual],"
              + " or write "
              + FORMS.get(function)
              + " with the periods.");
    }
    Expr periods = given.isEmpty() ? Expr.constant(span) : given.get(0);
    if (!periods.isConstant()
        || periods.value() < 1
        || periods.value() != Math.rint(periods.value())) {
      throw new InputException(
          at, "the periods of " + function + " must be a whole number above 0.");
    }
    Limit.SHIFT.check(periods.value(), at);
    return (int) periods.value();
  }
}
