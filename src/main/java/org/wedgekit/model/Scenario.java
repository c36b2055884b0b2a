package org.wedgekit.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.expression.Symbol;

/**
 * What a file says about a perfect-foresight path.
 *
 * @param initial the initval block; zero where it is silent
 * @param terminal the endval block; where it is silent, the initial values stand
 * @param history the histval block, in which a shift of 0 is the period before the first
 * @param shocks in the order written; a later one replaces an earlier one in the same period
 * @param periods the length of the path, or 0 if the file has given none
 */
public record Scenario(
    Boundary initial,
    Optional<Boundary> terminal,
    Map<Symbol, Double> history,
    List<Impulse> shocks,
    int periods) {

  /**
   * The values of variables and shocks at one end of the path.
   *
   * @param steady if {@code steady} followed the block, the model at that statement: its steady
   *     state replaces the values
   */
  public record Boundary(Map<String, Double> values, Optional<Model> steady) {}

  /**
   * The value of a shock over some periods, counted from 1.
   *
   * @param multiplies whether the value multiplies the shock's level, as in {@code mshocks}
   */
  public record Impulse(String shock, int first, int last, double value, boolean multiplies) {}
}
