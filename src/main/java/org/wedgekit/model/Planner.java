package org.wedgekit.model;

import java.util.List;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;

/**
 * The problem of {@code planner_objective} and {@code ramsey_model}.
 *
 * @param instruments the variables that a conditional {@code steady_state_model} takes as given
 * @param bounds the {@code ramsey_constraints}
 */
public record Planner(
    Expr objective,
    Expr discount,
    List<String> instruments,
    List<Bound> bounds,
    Location location) {

  /** A lower or an upper limit on a variable, in parameters. */
  public record Bound(String variable, boolean lower, Expr limit) {}
}
