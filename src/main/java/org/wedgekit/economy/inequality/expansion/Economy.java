package org.wedgekit.economy.inequality.expansion;

import java.util.List;
import java.util.Map;
import org.wedgekit.expression.Expr;

/**
 * An economy whose households differ, and whose distribution would stand still without noise.
 *
 * @param aggregates the names of the economy-wide variables
 * @param guess a rough value of each at rest
 * @param households the types of household
 * @param markets the economy-wide block, whose contributions name all aggregate equations
 * @param atRest replacements for the aggregate equations that at rest restrict only the
 *     distribution. Among them must be those that make the households' transitions hold
 * @param promises the aggregates through whose last values a planner is bound by the past
 * @param persistence the largest root below one that is known in advance
 */
public record Economy(
    List<String> aggregates,
    List<Double> guess,
    List<Block> households,
    Block markets,
    Map<String, Expr> atRest,
    List<String> promises,
    double persistence) {

  /** The names of the aggregate equations, in the order of their rows. */
  public List<String> equations() {
    return markets.contributions().keySet().stream().sorted().toList();
  }

  /** The value of an expression in the current aggregates. */
  public double evaluate(Expr expression, double[] values) {
    return expression.evaluate(symbol -> values[aggregates.indexOf(symbol.name())]);
  }
}
