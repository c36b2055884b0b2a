package org.wedgekit.economy.firms.ramsey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.wedgekit.error.NoAnswerException;

/**
 * A plan, and the evidence that it is a maximum. First-order conditions alone do not show that:
 * welfare can be convex in a brief expansion.
 *
 * @param taylorRule the same scenario under the rule, if that has an equilibrium
 * @param bestDeviation the largest gain in the planner's objective among some small departures from
 *     the plan, which is negative at a maximum; NaN if the bound rules them out
 * @param doubts what speaks against the plan, or could not be checked
 */
public record Assessment(
    Allocation plan, Optional<Allocation> taylorRule, double bestDeviation, List<String> doubts) {
  /** The log change in the input price that a departure makes. */
  private static final double DEPARTURE = 1e-3;

  /** Differences in the objective below this are rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  /** For each scenario in order, the plan of each planner. */
  public static Map<Scenario, List<Assessment>> ofEach(
      List<Planner> planners, List<Scenario> scenarios) {
    Map<Scenario, List<Assessment>> plans = new LinkedHashMap<>();
    for (Scenario scenario : scenarios) {
      plans.put(scenario, planners.stream().map(planner -> of(planner, scenario)).toList());
    }
    return plans;
  }

  public static Assessment of(Planner planner, Scenario scenario) {
    Allocation plan = planner.plan(scenario);
    List<String> doubts = new ArrayList<>();
    Optional<Allocation> rule = Optional.empty();
    try {
      rule = Optional.of(planner.taylorRule(scenario));
    } catch (NoAnswerException e) {
      doubts.add(
          "it cannot be compared with the Taylor rule, for which there is " + e.getMessage());
    }
    if (rule.isPresent() && rule.get().objective() > plan.objective() + NEGLIGIBLE) {
      doubts.add("the Taylor rule does better, so it is not a maximum.");
    }
    double best = Double.NaN;
    try {
      best = scenario.bounded() ? Double.NaN : bestDeviation(planner, scenario, plan);
    } catch (NoAnswerException e) {
      doubts.add("no departure from it could be tried: " + e.getMessage());
    }
    if (best > NEGLIGIBLE) {
      doubts.add("a small departure from it does better, so it is not a maximum.");
    }
    return new Assessment(plan, rule, best, doubts);
  }

  /** Tries, up and down: one period, a year, five years, and a zigzag over two years. */
  private static double bestDeviation(Planner planner, Scenario scenario, Allocation plan) {
    double[] years = plan.dates().years();
    List<IntToDoubleFunction> shapes =
        List.of(
            t -> t == 0 ? 1 : 0,
            t -> years[t] < 1 ? 1 : 0,
            t -> years[t] < 5 ? 1 : 0,
            t -> years[t] < 2 ? 1 - 2 * (t % 2) : 0);
    double best = Double.NEGATIVE_INFINITY;
    for (IntToDoubleFunction shape : shapes) {
      for (double size : new double[] {DEPARTURE, -DEPARTURE}) {
        Allocation other = planner.deviate(scenario, plan, t -> size * shape.applyAsDouble(t));
        best = Math.max(best, other.objective() - plan.objective());
      }
    }
    return best;
  }
}
