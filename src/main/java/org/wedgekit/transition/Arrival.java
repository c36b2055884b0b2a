package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.UnitRoots;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.solution.steady.Continuum;
import org.wedgekit.solution.steady.Tolerance;

/**
 * Whether a path arrives at its terminal values. A forward-looking variable that must jump there
 * bends the path before it. A state that ends elsewhere shows that the forward-looking variables
 * were given the terminal values of another state.
 */
final class Arrival {
  /** A last gap above this share of the largest one is far. */
  private static final double FAR = 0.01;

  /** The accuracy of a steady state, relative to its level. */
  private static final double ACCURACY = 1e-8;

  /** A term this small beside the others of its equation may be rounding error. */
  private static final double ROUNDING = 1e-13;

  /** How much larger rounding error may grow from one variable to the next. */
  private static final double GROWTH = 1e3;

  private final Model model;
  private final GivenValues givens;
  private final Trajectory path;

  /** The periods at the end that a later one reads, for each variable with a lead or a lag. */
  private final Map<String, Integer> memory = new HashMap<>();

  private final Map<String, double[]> gaps = new HashMap<>();

  private Arrival(Model model, PeriodEquations equations, GivenValues givens, Trajectory path) {
    this.model = model;
    this.givens = givens;
    this.path = path;
    equations.inputs().stream()
        .filter(symbol -> symbol.kind() == Symbol.Kind.VARIABLE && symbol.shift() != 0)
        .forEach(symbol -> memory.merge(symbol.name(), Math.max(1, -symbol.shift()), Math::max));
    for (String name : model.variables()) {
      double terminal = terminal(name);
      gaps.put(name, Arrays.stream(path.solved(name)).map(x -> Math.abs(x - terminal)).toArray());
    }
  }

  /** A warning that names the variables that end far away. A model without leads needs none. */
  static Optional<String> warning(
      Model model, PeriodEquations equations, GivenValues givens, Trajectory path) {
    return equations.reach(1) == 0
        ? Optional.empty()
        : new Arrival(model, equations, givens, path).warning();
  }

  private Optional<String> warning() {
    List<String> far = new ArrayList<>(model.variables().stream().filter(this::endsFar).toList());
    if (!far.isEmpty()) {
      far.removeAll(roundingErrors());
      far.removeAll(bystanders());
    }
    if (far.isEmpty()) {
      return Optional.empty();
    }
    String first = far.get(0);
    List<String> open =
        Continuum.freeAt(model, givens.terminal()).stream().filter(far::contains).toList();
    return Optional.of(
        String.format(
                Locale.ROOT,
                "%s is still %.3g from its terminal value in the last period, so the path may be wrong.",
                first,
                lastGap(first))
            + (far.size() == 1
                ? ""
                : " Also far from it: " + Names.some(far.subList(1, far.size())) + ".")
            + (open.isEmpty()
                ? " Raise periods, and check that the terminal values are a steady state."
                : " A unit root leaves the long-run level of "
                    + Names.some(open)
                    + " open, so more periods will not help. Give the levels that the shocks lead to in endval,"
                    + " or make the model stationary. Dynare imposes the same terminal values."));
  }

  /**
   * The variables whose terminal values cannot bend the path, such as a price level that only adds
   * up inflation. Each has no lead, does not explode, and is read by no equation but its own.
   */
  private Set<String> bystanders() {
    ToDoubleFunction<Symbol> point =
        symbol -> model.parameters().getOrDefault(symbol.name(), terminal(symbol.name()));
    List<Map<Symbol, Expr>> rows = new ArrayList<>();
    model
        .equations()
        .forEach(
            equation ->
                rows.add(
                    Derivatives.gradient(
                        equation.residual(), symbol -> symbol.kind() == Symbol.Kind.VARIABLE)));
    Set<String> found = new HashSet<>();
    for (int before = -1; before < found.size(); ) {
      before = found.size();
      Map<String, Set<Map<Symbol, Expr>>> readers = new LinkedHashMap<>();
      rows.forEach(
          row ->
              row.keySet()
                  .forEach(
                      at ->
                          readers
                              .computeIfAbsent(
                                  at.name(),
                                  name -> Collections.newSetFromMap(new IdentityHashMap<>()))
                              .add(row)));
      readers.forEach(
          (name, own) -> {
            Map<Symbol, Expr> row = own.iterator().next();
            if (own.size() == 1 && follows(name, row, point) && rows.removeIf(own::contains)) {
              found.add(name);
            }
          });
    }
    return found;
  }

  private static boolean follows(
      String name, Map<Symbol, Expr> slopes, ToDoubleFunction<Symbol> point) {
    double excess = 0;
    for (Map.Entry<Symbol, Expr> term : slopes.entrySet()) {
      int shift = term.getKey().shift();
      if (term.getKey().name().equals(name)) {
        double size = Math.abs(term.getValue().evaluate(point));
        excess +=
            shift > 0
                ? Double.POSITIVE_INFINITY
                : shift < 0 ? size : -size * (1 + UnitRoots.MARGIN);
      }
    }
    return excess < 0;
  }

  private boolean endsFar(String name) {
    return memory.containsKey(name)
        && lastGap(name) > FAR * peak(name)
        && lastGap(name) > ACCURACY * Math.abs(terminal(name));
  }

  private double terminal(String name) {
    return givens.terminal().getOrDefault(name, 0.0);
  }

  private double lastGap(String name) {
    return largestGap(name, memory.getOrDefault(name, 1));
  }

  private double peak(String name) {
    return largestGap(name, path.periods());
  }

  private double largestGap(String name, int lastPeriods) {
    return Arrays.stream(gaps.getOrDefault(name, new double[0]))
        .skip(Math.max(0, path.periods() - lastPeriods))
        .max()
        .orElse(0);
  }

  /**
   * The variables that move by rounding error alone. Being tiny does not show that, since units may
   * be. A variable must also be lost among the terms of an equation, or move with one that is.
   */
  private Set<String> roundingErrors() {
    double largest =
        model.variables().stream()
            .mapToDouble(name -> Math.abs(terminal(name)) + peak(name))
            .max()
            .orElse(0);
    double tiny = Math.max(ACCURACY, ROUNDING * largest);
    Map<String, Double> last = new HashMap<>(model.parameters());
    model.variables().forEach(name -> last.put(name, path.solved(name)[path.periods() - 1]));
    ToDoubleFunction<Symbol> point =
        symbol -> last.getOrDefault(symbol.name(), terminal(symbol.name()));
    Set<String> errors = new HashSet<>();
    List<Map<String, Double>> rows = new ArrayList<>();
    for (Equation equation : model.equations()) {
      Expr residual = equation.residual();
      Map<String, Double> terms = new HashMap<>();
      Derivatives.gradient(residual, symbol -> symbol.kind() == Symbol.Kind.VARIABLE)
          .forEach(
              (at, slope) ->
                  terms.merge(
                      at.name(), Math.abs(slope.evaluate(point)) * peak(at.name()), Double::sum));
      double size =
          Tolerance.magnitudes(List.of(residual)).get(0).evaluate(point)
              + terms.values().stream().mapToDouble(Double::doubleValue).sum();
      terms.entrySet().removeIf(term -> term.getValue() == 0 || peak(term.getKey()) > tiny);
      errors.addAll(below(terms, ROUNDING * size));
      rows.add(terms);
    }
    for (int before = 0; before < errors.size(); ) {
      before = errors.size();
      for (Map<String, Double> terms : rows) {
        double error =
            terms.entrySet().stream()
                .filter(term -> errors.contains(term.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        errors.addAll(below(terms, GROWTH * error));
      }
    }
    return errors;
  }

  private static List<String> below(Map<String, Double> terms, double limit) {
    return terms.entrySet().stream()
        .filter(term -> term.getValue() <= limit)
        .map(Map.Entry::getKey)
        .toList();
  }
}
