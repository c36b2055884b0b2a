package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.model.SteadyStateSpec;

/**
 * The steady state of a planner's conditions. It meets the constraints first, then fits the
 * multipliers, in which the conditions are linear, and then solves for everything together. Least
 * squares is used throughout, as a conditional {@code steady_state_model} leaves more equations
 * than unknowns, and as multipliers need not be unique.
 */
final class RamseySteadyState {
  private static final double TOLERANCE = 1e-10;

  private final Model model;
  private final int constraintCount;
  private final List<Symbol> multipliers;
  private final List<Symbol> instruments;

  /** What {@code steady_state_model} gives, in terms of the rest. */
  private final Map<Symbol, Expr> assigned = new LinkedHashMap<>();

  /** The variables that are neither assigned nor multipliers. */
  private final List<Symbol> free;

  /** The static equations as written, and with what is assigned substituted. */
  private final List<Expr> statics = new ArrayList<>();

  private final List<Expr> reduced;
  private final Map<Symbol, Double> guesses = new LinkedHashMap<>();

  private RamseySteadyState(Ramsey ramsey, Planner planner) {
    model = ramsey.model();
    constraintCount = ramsey.multipliers().size();
    multipliers = levels(ramsey.multipliers());
    instruments = levels(planner.instruments());
    SteadyStateSpec spec = model.steadyState();
    for (SteadyStateSpec.Assignment assignment : spec.assignments()) {
      Symbol target = assignment.target();
      Symbol key = target.isDynamic() ? Symbol.steadyState(target.name()) : target;
      assigned.put(key, assignment.value().atSteadyState());
    }
    free =
        levels(model.variables()).stream()
            .filter(level -> !assigned.containsKey(level) && !multipliers.contains(level))
            .toList();
    for (int i = 0; i < model.equations().size(); i++) {
      Equation equation = spec.staticEquations().getOrDefault(i, model.equations().get(i));
      statics.add(equation.residual().atSteadyState());
    }
    reduced =
        statics.stream()
            .map(residual -> residual.substitute(s -> assigned.getOrDefault(s, Expr.of(s))))
            .toList();
    for (int i = 0; i < reduced.size(); i++) {
      PeriodEquations.requireValues(model, reduced.get(i), model.equations().get(i).location());
    }
    model.parameters().forEach((name, value) -> guesses.put(Symbol.parameter(name), value));
    Stream.concat(model.variables().stream(), model.shocks().stream())
        .forEach(
            name -> guesses.put(Symbol.steadyState(name), spec.guesses().getOrDefault(name, 0.0)));
  }

  private static List<Symbol> levels(List<String> names) {
    return names.stream().map(Symbol::steadyState).toList();
  }

  /** The steady state as exact guesses, from which it is found again at nearby parameters. */
  static SteadyStateSpec find(Ramsey ramsey, Planner planner) {
    return new RamseySteadyState(ramsey, planner).search();
  }

  private SteadyStateSpec search() {
    List<Expr> constraints = reduced.subList(0, constraintCount);
    List<Symbol> others = free.stream().filter(level -> !instruments.contains(level)).toList();
    // Only the user's guesses are tried. From an invented start the search can end in a limit that
    // meets the conditions to rounding, such as a gross inflation rate of zero.
    List<Map<Symbol, Double>> starts =
        reduced.stream().allMatch(residual -> Double.isFinite(at(residual, guesses)))
            ? List.of(LeastSquares.minimise(constraints, others, guesses), guesses)
            : List.of();
    Map<Symbol, Double> best = withAssigned(guesses);
    double lowest = Double.POSITIVE_INFINITY;
    for (Map<Symbol, Double> start : starts) {
      Map<Symbol, Double> point = solveFrom(start);
      double largest = Arrays.stream(relativeResiduals(point)).max().orElseThrow();
      if (largest <= TOLERANCE) {
        return asGuesses(point);
      }
      if (largest < lowest) {
        lowest = largest;
        best = point;
      }
    }
    throw failure(best);
  }

  private Map<Symbol, Double> solveFrom(Map<Symbol, Double> start) {
    List<Expr> conditions = reduced.subList(constraintCount, reduced.size());
    List<Symbol> unknowns = Stream.concat(free.stream(), multipliers.stream()).toList();
    Map<Symbol, Double> fitted = LeastSquares.minimise(conditions, multipliers, start);
    return withAssigned(LeastSquares.minimise(reduced, unknowns, fitted));
  }

  private Map<Symbol, Double> withAssigned(Map<Symbol, Double> solved) {
    Map<Symbol, Double> point = new LinkedHashMap<>(solved);
    assigned.forEach((target, value) -> point.put(target, at(value, solved)));
    return point;
  }

  private static double at(Expr expression, Map<Symbol, Double> point) {
    return expression.evaluate(symbol -> point.getOrDefault(symbol, 0.0));
  }

  /** Each residual over the size of its terms; infinite where it is undefined. */
  private double[] relativeResiduals(Map<Symbol, Double> point) {
    double[] relative = new double[statics.size()];
    for (int i = 0; i < relative.length; i++) {
      double scale = 0;
      for (var slope :
          Derivatives.gradient(statics.get(i), s -> s.kind() == Symbol.Kind.STEADY_STATE)
              .entrySet()) {
        double level = Math.abs(point.getOrDefault(slope.getKey(), 0.0));
        scale += Math.abs(at(slope.getValue(), point)) * Math.max(1, level);
      }
      double size = Math.abs(at(statics.get(i), point));
      size /= scale > 0 && Double.isFinite(scale) ? scale : 1;
      relative[i] = Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
    }
    return relative;
  }

  private NoAnswerException failure(Map<Symbol, Double> point) {
    double[] relative = relativeResiduals(point);
    int worst = 0;
    for (int i = 0; i < relative.length; i++) {
      worst = relative[i] > relative[worst] ? i : worst;
    }
    return new NoAnswerException(
        String.format(
            Locale.ROOT,
            "no steady state was found under Ramsey policy: the largest residual is %.3g, in"
                + " equation %d (%s). %s",
            at(statics.get(worst), point),
            worst + 1,
            model.equations().get(worst).label(),
            assigned.isEmpty()
                ? "Give better guesses in initval."
                : "Give the instruments better guesses in initval, and check that"
                    + " steady_state_model holds for any value of them."));
  }

  private SteadyStateSpec asGuesses(Map<Symbol, Double> point) {
    SteadyStateSpec spec = model.steadyState();
    Map<String, Double> levels = new LinkedHashMap<>();
    point.forEach(
        (symbol, value) -> {
          if (symbol.kind() == Symbol.Kind.STEADY_STATE) {
            levels.put(symbol.name(), value);
          }
        });
    List<SteadyStateSpec.Assignment> parameters = new ArrayList<>();
    for (SteadyStateSpec.Assignment assignment : spec.assignments()) {
      if (assignment.target().kind() == Symbol.Kind.PARAMETER) {
        Expr value =
            assignment
                .value()
                .atSteadyState()
                .substitute(
                    s -> free.contains(s) ? Expr.constant(point.getOrDefault(s, 0.0)) : Expr.of(s));
        parameters.add(
            new SteadyStateSpec.Assignment(assignment.target(), value, assignment.location()));
      }
    }
    Set<String> pinned =
        assigned.entrySet().stream()
            .filter(entry -> entry.getValue().symbols().stream().noneMatch(free::contains))
            .map(entry -> entry.getKey().name())
            .collect(Collectors.toSet());
    return new SteadyStateSpec(levels, parameters, spec.staticEquations(), spec.checked(), pinned);
  }
}
