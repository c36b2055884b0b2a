package org.wedgekit.solution.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;

/**
 * The levels that the static equations leave free, so that the guess decides them. They are those
 * in the null space of the static Jacobian.
 */
public final class Continuum {
  /** A slope this small beside the terms that cancel in it is zero. */
  private static final double CANCELLED = 1e-8;

  /** The most that it may be where the equations themselves hold only to a few digits. */
  private static final double CANCELLED_IF_ROUNDED = 1e-4;

  private final Model model;

  /** The variables that have a lead or a lag, and the names on which some slope depends. */
  private final Set<String> dynamic = new HashSet<>();

  private final Set<String> curved = new HashSet<>();

  /** For each direction in which the steady state can move, the variables that do. */
  private final List<List<String>> directions = new ArrayList<>();

  private Continuum(
      Model model, List<String> unknowns, Map<String, Double> point, double tolerance) {
    this.model = model;
    Map<String, Integer> columns = new HashMap<>();
    unknowns.forEach(name -> columns.put(name, columns.size()));
    List<Expr> slopes = new ArrayList<>();
    List<int[]> places = new ArrayList<>();
    int rows = model.equations().size();
    for (int i = 0; i < rows; i++) {
      Equation equation =
          model.steadyState().staticEquations().getOrDefault(i, model.equations().get(i));
      for (var slope :
          Derivatives.gradient(equation.residual(), at -> columns.containsKey(at.name()))
              .entrySet()) {
        slopes.add(slope.getValue());
        places.add(new int[] {i, Objects.requireNonNull(columns.get(slope.getKey().name()))});
        slope.getValue().symbols().forEach(symbol -> curved.add(symbol.name()));
        if (slope.getKey().shift() != 0) {
          dynamic.add(slope.getKey().name());
        }
      }
    }
    double[] terms = evaluate(slopes, point);
    double[] magnitudes = evaluate(Tolerance.magnitudes(slopes), point);
    if (unknowns.isEmpty() || !Arrays.stream(magnitudes).allMatch(Double::isFinite)) {
      return;
    }
    double[][] values = new double[rows][unknowns.size()];
    double[][] sizes = new double[rows][unknowns.size()];
    for (int k = 0; k < terms.length; k++) {
      int[] place = places.get(k);
      values[place[0]][place[1]] += terms[k];
      sizes[place[0]][place[1]] += magnitudes[k];
    }
    for (int[] support : new NullSpace(values, sizes, tolerance).supports()) {
      directions.add(Arrays.stream(support).mapToObj(unknowns::get).toList());
    }
  }

  /**
   * A warning if the guess decides the model's steady state. There is none for a model without a
   * steady state, for levels that the file sets, or for a linear random walk that rests at zero,
   * whose results are deviations.
   */
  public static List<String> warnings(Model model) {
    Map<String, Double> point = SteadyStateSolver.of(model).ownSteadyState();
    if (point.isEmpty()) {
      return List.of();
    }
    Set<String> given = new HashSet<>(model.steadyState().pinned());
    model.steadyState().assignments().forEach(assignment -> given.add(assignment.target().name()));
    List<String> unknowns =
        model.variables().stream().filter(name -> !given.contains(name)).toList();
    Continuum continuum = new Continuum(model, unknowns, point, tolerance(model, point));
    List<String> free = continuum.moved(direction -> !continuum.isWalkAtZero(direction, point));
    if (free.isEmpty()) {
      return List.of();
    }
    return List.of(
        "the steady state is not unique: the equations leave "
            + Names.some(free)
            + " free, as a unit root or a redundant equation does. The guess in initval decides where they rest,"
            + " and any result that depends on those levels. Set the levels that you mean in steady_state_model,"
            + " or make the model stationary.");
  }

  /** The variables that the equations leave free at some levels, whatever the file sets. */
  public static List<String> freeAt(Model model, Map<String, Double> levels) {
    Map<String, Double> point = new HashMap<>(model.parameters());
    point.putAll(levels);
    return new Continuum(model, model.variables(), point, CANCELLED).moved(direction -> true);
  }

  /**
   * Rounded parameters, as in {@code beta = 0.952381}, blur a unit root as much as the residuals.
   */
  private static double tolerance(Model model, Map<String, Double> point) {
    List<Expr> residuals = new StaticModel(model).residuals;
    double[] errors = evaluate(residuals, point);
    double[] sizes = evaluate(Tolerance.magnitudes(residuals), point);
    double blur =
        IntStream.range(0, errors.length)
            .mapToDouble(i -> 10 * Math.abs(errors[i]) / sizes[i])
            .filter(share -> share <= CANCELLED_IF_ROUNDED)
            .max()
            .orElse(0);
    return Math.max(CANCELLED, blur);
  }

  private List<String> moved(Predicate<List<String>> chosen) {
    Set<String> moved =
        directions.stream().filter(chosen).flatMap(List::stream).collect(Collectors.toSet());
    return model.reportedVariables().stream().filter(moved::contains).toList();
  }

  private boolean isWalkAtZero(List<String> direction, Map<String, Double> point) {
    List<String> walkers = direction.stream().filter(dynamic::contains).toList();
    return !walkers.isEmpty()
        && walkers.stream().allMatch(name -> point.getOrDefault(name, 0.0) == 0)
        && direction.stream().noneMatch(curved::contains);
  }

  private static double[] evaluate(List<Expr> expressions, Map<String, Double> point) {
    List<Symbol> inputs =
        expressions.stream().map(Expr::symbols).flatMap(Set::stream).distinct().toList();
    return Program.compile(inputs, expressions)
        .evaluate(
            inputs.stream()
                .mapToDouble(symbol -> point.getOrDefault(symbol.name(), 0.0))
                .toArray());
  }
}
