package org.wedgekit.transition;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.model.Scenario;
import org.wedgekit.model.SteadyStateSpec;
import org.wedgekit.solution.steady.Continuum;
import org.wedgekit.solution.steady.SteadyStateSolver;

/** Turns a file's initval, endval, histval, steady and shocks into what is given on a path. */
final class ScenarioResolver {
  private final Model constraints;
  private final Optional<Planner> planner;
  private final Location location;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Map<String, Double> parameters;

  ScenarioResolver(Model constraints, Optional<Planner> planner, Location location) {
    this.constraints = constraints;
    this.planner = planner;
    this.location = location;
    parameters = constraints.parameters();
  }

  /** The parameters, as the last {@link #givens} left them after {@code steady_state_model}. */
  Map<String, Double> parameters() {
    return parameters;
  }

  /** Doubts about the steady states that the last {@link #givens} found. */
  Set<String> warnings() {
    return warnings;
  }

  /**
   * Follows Dynare: a {@code steady_state_model} gives the terminal values even without {@code
   * steady}, and what {@code histval} leaves out is zero.
   *
   * @param perspective if present, the path ends at the planner's steady state and starts so
   */
  GivenValues givens(
      Scenario scenario, Optional<Perspective> perspective, List<String> multipliers) {
    if (scenario.terminal().isPresent() && !scenario.history().isEmpty()) {
      throw new InputException(
          location,
          "histval and endval cannot be used together. With histval, initval gives the terminal values.");
    }
    Map<String, Double> initial = levels(scenario.initial(), Map.of());
    Map<String, Double> start = initial;
    Map<String, Double> terminal =
        scenario.terminal().map(end -> levels(end, start)).orElse(initial);
    if (!constraints.steadyState().assignments().isEmpty()) {
      terminal = steadyState(constraints, terminal);
      initial = scenario.terminal().isPresent() ? initial : terminal;
    } else if (perspective.isPresent()) {
      terminal = steadyState(constraints, terminal);
    }
    Map<Symbol, Double> dated = new HashMap<>(scenario.history());
    Map<String, Double> past = new HashMap<>(dated.isEmpty() ? initial : Map.of());
    if (perspective.equals(Optional.of(Perspective.TIMELESS))) {
      Map<String, Double> promised =
          scenario.terminal().isPresent()
              ? new ScenarioResolver(constraints, planner, location)
                  .steadyState(constraints, initial)
              : terminal;
      multipliers.forEach(name -> past.put(name, promised.getOrDefault(name, 0.0)));
    }
    GivenValues givens = new GivenValues(scenario.periods(), past, terminal, dated);
    for (Scenario.Impulse impulse : scenario.shocks()) {
      for (int period = impulse.first(); period <= impulse.last(); period++) {
        Symbol at = Symbol.shock(impulse.shock(), period);
        dated.put(at, impulse.value() * (impulse.multiplies() ? givens.value(at) : 1));
      }
    }
    return perspective.equals(Optional.of(Perspective.TIME_0))
        ? givens.startingAtZero(multipliers)
        : givens;
  }

  private Map<String, Double> levels(Scenario.Boundary boundary, Map<String, Double> earlier) {
    Map<String, Double> levels = new HashMap<>(earlier);
    levels.putAll(boundary.values());
    if (boundary.steady().isPresent()) {
      return steadyState(boundary.steady().get(), levels);
    }
    for (Equation equation : constraints.equations()) {
      Expr left = equation.left();
      if (left.operator() == Operator.SYMBOL
          && constraints.auxiliary().contains(left.symbol().name())) {
        double value =
            equation
                .right()
                .evaluate(
                    s -> levels.getOrDefault(s.name(), parameters.getOrDefault(s.name(), 0.0)));
        levels.put(left.symbol().name(), value);
      }
    }
    return levels;
  }

  /** The steady state from guesses of the variables, at the shocks' levels among them. */
  private Map<String, Double> steadyState(Model source, Map<String, Double> guesses) {
    SteadyStateSpec spec = source.steadyState();
    Map<String, Double> start = new HashMap<>(spec.guesses());
    source.shocks().forEach(shock -> start.put(shock, 0.0));
    start.putAll(guesses);
    start.values().removeIf(value -> !Double.isFinite(value));
    Model guessed = source.withGuesses(start);
    Model model = planner.map(policy -> Ramsey.of(guessed, policy).model()).orElse(guessed);
    double[] values = model.parameterValues();
    List<String> names =
        Stream.concat(model.variables().stream(), model.shocks().stream()).toList();
    double[] solved = new double[names.size()];
    SteadyStateSolver.Workspace workspace = SteadyStateSolver.of(model).newWorkspace();
    if (!workspace.solve(values, solved)) {
      throw workspace.failure();
    }
    warnings.addAll(Continuum.warnings(model));
    if (!spec.assignments().isEmpty()) {
      parameters = named(model.parameterNames(), values);
    }
    return named(names, solved);
  }

  private static Map<String, Double> named(List<String> names, double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    names.forEach(name -> named.put(name, values[named.size()]));
    return named;
  }
}
