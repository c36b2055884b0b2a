package org.wedgekit.model;

import java.util.Map;
import org.wedgekit.expression.Expr;

/**
 * The covariance of shocks or of measurement errors, in expressions of parameters. A name without a
 * standard deviation has none. A pair has a correlation or a covariance, never both.
 */
public record Covariance(
    Map<String, Expr> deviations, Map<Pair, Expr> correlations, Map<Pair, Expr> covariances) {
  public static final Covariance NONE = new Covariance(Map.of(), Map.of(), Map.of());

  /** Two names in either order. */
  public record Pair(String first, String second) {
    public Pair {
      if (first.compareTo(second) > 0) {
        String later = first;
        first = second;
        second = later;
      }
    }
  }

  public Expr deviation(String name) {
    return deviations.getOrDefault(name, Expr.ZERO);
  }

  /** One entry of the covariance matrix. */
  public Expr entry(String first, String second) {
    Expr product = deviation(first).times(deviation(second));
    if (first.equals(second)) {
      return product;
    }
    Pair pair = new Pair(first, second);
    Expr correlation = correlations.get(pair);
    return correlation == null
        ? covariances.getOrDefault(pair, Expr.ZERO)
        : correlation.times(product);
  }
}
