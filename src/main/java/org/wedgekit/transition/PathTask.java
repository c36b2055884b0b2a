package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.model.Scenario;

/**
 * A model file's request for a perfect-foresight path.
 *
 * @param constraints the model as written, without a planner's conditions
 * @param tagged the bounds of {@code mcp} tags, by the index of their equation
 * @param bounded whether those bounds and the planner's are imposed
 * @param linear whether the equations are linearised at the terminal values
 * @param perspective replaces the multipliers that the file's own statements give
 */
public record PathTask(
    Model constraints,
    Optional<Planner> planner,
    Scenario scenario,
    Map<Integer, List<Planner.Bound>> tagged,
    boolean bounded,
    boolean linear,
    Optional<Perspective> perspective,
    Location location) {
  /**
   * A solved task.
   *
   * @param multipliers the planner's, if there is one
   * @param perspective from where the planner starts, if there is one
   */
  public record Result(
      Trajectory path,
      List<String> multipliers,
      Optional<Perspective> perspective,
      List<String> warnings) {}

  /**
   * Solves the path.
   *
   * @throws NoAnswerException naming the equation and the period
   */
  public Result solve() {
    Ramsey problem =
        planner
            .map(p -> Ramsey.conditions(constraints, p))
            .orElseGet(() -> new Ramsey(constraints, List.of()));
    PeriodEquations equations = new PeriodEquations(problem.model());
    checkDates(equations.reach(1));
    ScenarioResolver resolver = new ScenarioResolver(constraints, planner, location);
    GivenValues givens =
        resolver.givens(scenario, planner.flatMap(p -> perspective), problem.multipliers());
    Model model = problem.model().withParameters(resolver.parameters());
    model
        .equations()
        .forEach(e -> PeriodEquations.requireValues(model, e.residual(), e.location()));
    Model smooth = linear ? LinearApproximation.of(model, givens.terminal()) : model;
    Trajectory path =
        PerfectForesight.solve(bounded ? Complementarity.impose(smooth, bounds()) : smooth, givens);
    List<String> warnings = new ArrayList<>();
    if (!bounded && !(tagged.isEmpty() && planner.map(p -> p.bounds().isEmpty()).orElse(true))) {
      warnings.add(
          "the bounds in mcp tags and ramsey_constraints are not imposed, as in Dynare. Add the option lmmcp.");
    }
    if (perspective.isPresent() && planner.isEmpty()) {
      warnings.add("--perspective has no effect, as there is no ramsey_model.");
    }
    missingHistory(equations, givens).ifPresent(warnings::add);
    Arrival.warning(model, equations, givens, path).ifPresent(warnings::add);
    boolean promised =
        problem.multipliers().stream()
            .anyMatch(name -> givens.value(Symbol.variable(name, 0)) != 0);
    return new Result(
        path,
        problem.multipliers(),
        planner.map(p -> perspective.orElse(promised ? Perspective.TIMELESS : Perspective.TIME_0)),
        Stream.concat(
                resolver.warnings().stream(),
                warnings.stream().map(warning -> location + ": " + warning))
            .toList());
  }

  private void checkDates(int lead) {
    if (scenario.periods() < 1) {
      throw new InputException(location, "the path has no length. Give it one, as in periods=200.");
    }
    for (Scenario.Impulse impulse : scenario.shocks()) {
      if (impulse.last() > scenario.periods() + lead) {
        throw new InputException(
            location,
            "%s is shocked in period %d, after the path's %d periods. Raise periods."
                .formatted(impulse.shock(), impulse.last(), scenario.periods()));
      }
    }
  }

  private Map<Integer, List<Planner.Bound>> bounds() {
    if (planner.isEmpty()) {
      return tagged;
    }
    if (!tagged.isEmpty()) {
      throw new InputException(
          location,
          "a planner's constraints cannot have mcp tags. Put the bounds in ramsey_constraints.");
    }
    int first = constraints.equations().size();
    return planner.get().bounds().stream()
        .collect(Collectors.groupingBy(b -> first + constraints.variables().indexOf(b.variable())));
  }

  private Optional<String> missingHistory(PeriodEquations equations, GivenValues givens) {
    List<String> missing =
        equations.inputs().stream()
            .filter(s -> s.shift() < 0 && givens.terminal().getOrDefault(s.name(), 0.0) != 0)
            .filter(
                s ->
                    constraints.reportedVariables().contains(s.name())
                        || s.kind() == Symbol.Kind.SHOCK)
            .flatMap(s -> IntStream.rangeClosed(1, -s.shift()).mapToObj(s::shifted))
            .filter(s -> !givens.dated().containsKey(s))
            .map(s -> s.name() + "(" + s.shift() + ")")
            .distinct()
            .toList();
    return scenario.history().isEmpty() || missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "histval leaves out "
                + String.join(", ", missing)
                + ", which Dynare and Wedgekit take as zero.");
  }
}
