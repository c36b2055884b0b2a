package org.wedgekit.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;

/**
 * What a file says about the steady state.
 *
 * @param guesses the {@code initval} values of variables and shocks; zero where absent. A shock's
 *     value is its steady state
 * @param assignments the {@code steady_state_model} block in order, temporaries inlined; may be
 *     empty
 * @param staticEquations replacements tagged {@code [static]}, by the index of the equation
 * @param checked false under {@code nocheck}
 * @param pinned variables whose guesses {@code steady_state_model} gave, in a planner's problem
 */
public record SteadyStateSpec(
    Map<String, Double> guesses,
    List<Assignment> assignments,
    Map<Integer, Equation> staticEquations,
    boolean checked,
    Set<String> pinned) {
  public static final SteadyStateSpec NONE =
      new SteadyStateSpec(Map.of(), List.of(), Map.of(), true);

  public SteadyStateSpec(
      Map<String, Double> guesses,
      List<Assignment> assignments,
      Map<Integer, Equation> staticEquations,
      boolean checked) {
    this(guesses, assignments, staticEquations, checked, Set.of());
  }

  /** The same, with other guesses. */
  public SteadyStateSpec withGuesses(Map<String, Double> others) {
    return new SteadyStateSpec(others, assignments, staticEquations, checked, pinned);
  }

  /**
   * Sets a variable or a parameter. The value is in the file's own parameter values and the shocks'
   * steady states alone: earlier assignments are already substituted.
   */
  public record Assignment(Symbol target, Expr value, Location location) {}
}
