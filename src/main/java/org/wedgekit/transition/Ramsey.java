package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.model.SteadyStateSpec;

/**
 * Optimal policy under commitment, as an ordinary model. The planner maximises Σ βᵗ U(t) subject to
 * the model's equations f(t) = 0. With L = U + Σ MULT_i f_i, the condition for each variable x is
 *
 * <pre>
 * Σ over shifts k of  β⁻ᵏ ∂L(t−k)/∂x(t) = 0
 * </pre>
 *
 * <p>Multipliers that start at zero give the plan from time 0, and multipliers that start at their
 * steady state give the timeless perspective of Woodford (2003), "Interest and Prices".
 *
 * @param model the constraints and then the conditions, with the multipliers as auxiliary variables
 *     and the steady state as its guesses
 * @param multipliers one for each constraint, named and signed as in Dynare
 */
public record Ramsey(Model model, List<String> multipliers) {
  /**
   * Derives the planner's conditions and finds their steady state.
   *
   * @param constraints a model with fewer equations than variables
   * @throws NoAnswerException if no steady state is found
   */
  public static Ramsey of(Model constraints, Planner planner) {
    Ramsey ramsey = conditions(constraints, planner);
    SteadyStateSpec steadyState = RamseySteadyState.find(ramsey, planner);
    return new Ramsey(ramsey.model.withSteadyState(steadyState), ramsey.multipliers);
  }

  /** The conditions alone, with the constraints' own guesses and conditional steady state. */
  static Ramsey conditions(Model constraints, Planner planner) {
    check(constraints, planner);
    List<String> multipliers = new ArrayList<>();
    Expr lagrangian = planner.objective();
    for (Equation equation : constraints.equations()) {
      String name = "MULT_" + (multipliers.size() + 1);
      while (constraints.variables().contains(name)
          || constraints.shocks().contains(name)
          || constraints.parameters().containsKey(name)) {
        name = "_" + name;
      }
      multipliers.add(name);
      lagrangian = lagrangian.plus(Expr.variable(name, 0).times(equation.residual()));
    }
    Map<Symbol, Expr> gradient =
        Derivatives.gradient(lagrangian, symbol -> symbol.kind() == Symbol.Kind.VARIABLE);
    List<Equation> equations = new ArrayList<>(constraints.equations());
    for (String variable : constraints.variables()) {
      int[] shifts =
          gradient.keySet().stream()
              .filter(symbol -> symbol.name().equals(variable))
              .mapToInt(Symbol::shift)
              .toArray();
      if (shifts.length == 0) {
        throw new InputException(
            planner.location(),
            variable + " is in no equation and not in the planner's objective. Remove it.");
      }
      Expr margin =
          Derivatives.overPeriods(gradient, variable, k -> planner.discount().pow(-k), shifts);
      // With the margin on the right, the residual is positive where a lower bound binds.
      Map<String, String> tags = Map.of("name", "the planner's condition for " + variable);
      equations.add(new Equation(Expr.ZERO, margin, tags, planner.location()));
    }
    return new Ramsey(extended(constraints, multipliers, equations), List.copyOf(multipliers));
  }

  private static void check(Model constraints, Planner planner) {
    Location place = planner.location();
    int equations = constraints.equations().size();
    int variables = constraints.variables().size();
    if (equations >= variables) {
      throw new InputException(
          place,
          equations
              + " equations for "
              + variables
              + " variables leave the planner no choice. Remove the policy rule.");
    }
    PeriodEquations.requireValues(constraints, planner.discount(), place);
    if (planner.discount().symbols().stream().anyMatch(s -> s.kind() != Symbol.Kind.PARAMETER)) {
      throw new InputException(place, "planner_discount may depend on parameters alone.");
    }
    double discount =
        planner.discount().evaluate(s -> constraints.parameters().getOrDefault(s.name(), 0.0));
    if (!(discount > 0 && discount <= 1)) {
      throw new InputException(
          place, "planner_discount is " + discount + ", but must be above 0 and at most 1.");
    }
  }

  private static Model extended(Model model, List<String> multipliers, List<Equation> equations) {
    Set<String> auxiliary = new LinkedHashSet<>(model.auxiliary());
    auxiliary.addAll(multipliers);
    return new Model(
        Stream.concat(model.variables().stream(), multipliers.stream()).toList(),
        Collections.unmodifiableSet(auxiliary),
        model.shocks(),
        model.parameters(),
        List.copyOf(equations),
        model.shockCovariance(),
        model.steadyState(),
        model.logLinear(),
        model.wedges());
  }

  /** The model with its planner's first-order conditions added. */
  public static Model withConditions(Model constraints, Planner planner) {
    return of(constraints, planner).model();
  }
}
