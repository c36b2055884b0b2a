package org.wedgekit.analysis.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.SteadyStateSpec;
import org.wedgekit.solution.Linearization;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;

/**
 * Proposition 1 of Tryphonides (2020). With exogenous processes Z and a wedge term mu in some
 * equations,
 *
 * <pre>
 * G X(t) = F E X(t+1) + N X(t-1) + L Z(t) + mu(t),    mu(t) = M1 X(t-1) + M2 Z(t)
 * </pre>
 *
 * <p>the law of motion differs from that without wedges by D1 X(t-1) + D2 Z(t), and H is the
 * least-squares solution of H [M1 M2] = [D1 D2]. Longer lags, and shocks that enter directly, are
 * further entries of X(t-1) and Z(t).
 *
 * @param m1 with {@code m2}, a row for each equation that holds a wedge, by its name or line
 * @param effect absent if the model without wedges has no unique stable solution
 * @param fault why the effect is absent
 */
public record Distortion(
    NamedMatrix m1, NamedMatrix m2, Optional<Effect> effect, Optional<String> fault) {
  /** Beside the largest loading, a column this small is rounding error. */
  private static final double NOISE = 1e-11;

  /**
   * What the wedges do to each endogenous variable.
   *
   * @param d1 with {@code d2} and {@code h}, a row for each variable. H has a column for each row
   *     of M1
   * @param residual the Frobenius norm of H [M1 M2] - [D1 D2] over that of [D1 D2]
   */
  public record Effect(NamedMatrix d1, NamedMatrix d2, NamedMatrix h, double residual) {}

  /** For the solution of a model that has wedges. */
  public static Distortion of(Solution solution) {
    Model model = solution.model();
    Map<String, Integer> processes = Exogenous.processes(model);
    InformationSet information = new InformationSet(solution);
    Predicate<Symbol> endogenous =
        symbol -> symbol.kind() == Symbol.Kind.VARIABLE && !processes.containsKey(symbol.name());
    Map<Symbol, SimpleMatrix> basis =
        information.basis(solution, candidates(information, model, processes, endogenous));
    List<String> columns = basis.keySet().stream().map(Symbol::toString).toList();
    Set<String> lags =
        basis.keySet().stream()
            .filter(endogenous)
            .map(Symbol::toString)
            .collect(Collectors.toSet());
    SimpleMatrix change = stack(basis.values(), columns.size()).invert();
    NamedMatrix wedges = loadings(wedgeTerms(solution, information), columns, change);
    Solution frictionless;
    try {
      frictionless = Solver.of(withoutWedges(solution)).solve();
    } catch (NoAnswerException e) {
      NamedMatrix used = wedges.keeping(usedColumns(List.of(wedges)));
      return new Distortion(
          used.keeping(lags::contains),
          used.keeping(Predicate.not(lags::contains)),
          Optional.empty(),
          Optional.ofNullable(e.getMessage()));
    }
    Map<String, SimpleMatrix> gaps = new LinkedHashMap<>();
    for (String name : model.reportedVariables()) {
      Symbol variable = Symbol.variable(name, 0);
      if (endogenous.test(variable) && !model.wedges().equations().containsKey(name)) {
        gaps.put(
            name,
            information
                .expected(solution, variable)
                .minus(information.expected(frictionless, variable)));
      }
    }
    NamedMatrix effects = loadings(gaps, columns, change);
    Predicate<String> used = usedColumns(List.of(wedges, effects));
    Predicate<String> first = used.and(lags::contains);
    Predicate<String> second = used.and(Predicate.not(lags::contains));
    SimpleMatrix h = effects.values().mult(pseudoInverse(wedges.values()));
    double size = effects.values().normF();
    double residual =
        size <= NOISE ? 0 : h.mult(wedges.values()).minus(effects.values()).normF() / size;
    Effect effect =
        new Effect(
            effects.keeping(first),
            effects.keeping(second),
            new NamedMatrix(effects.rows(), wedges.rows(), h),
            residual);
    return new Distortion(
        wedges.keeping(first), wedges.keeping(second), Optional.of(effect), Optional.empty());
  }

  /** X(t-1), then Z(t), then what else the equations hold, then the rest from the latest back. */
  private static Set<Symbol> candidates(
      InformationSet information,
      Model model,
      Map<String, Integer> processes,
      Predicate<Symbol> endogenous) {
    Set<Symbol> candidates =
        new LinkedHashSet<>(information.symbols.stream().filter(endogenous).toList());
    processes.keySet().forEach(name -> candidates.add(Symbol.variable(name, 0)));
    for (int i = 0; i < model.equations().size(); i++) {
      if (!processes.containsValue(i)) {
        model.equations().get(i).residual().symbols().stream()
            .filter(information.symbols::contains)
            .forEach(candidates::add);
      }
    }
    information.symbols.stream()
        .sorted(Comparator.comparingInt(symbol -> -symbol.shift()))
        .forEach(candidates::add);
    return candidates;
  }

  private static Map<String, SimpleMatrix> wedgeTerms(
      Solution solution, InformationSet information) {
    Model model = solution.model();
    Map<String, Double> values = new HashMap<>(model.steadyState().guesses());
    values.putAll(levels(solution));
    values.putAll(model.parameters());
    Map<String, SimpleMatrix> terms = new LinkedHashMap<>();
    for (int i = 0; i < model.equations().size(); i++) {
      if (model.wedges().equations().containsValue(i)) {
        continue;
      }
      Equation equation = model.equations().get(i);
      String label = equation.tags().getOrDefault("name", equation.location().toString());
      String distinct = terms.containsKey(label) ? label + " (" + (i + 1) + ")" : label;
      Linearization.coefficients(model, equation.residual())
          .forEach(
              (symbol, slope) -> {
                if (model.wedges().equations().containsKey(symbol.name())) {
                  double coefficient =
                      slope.evaluate(input -> values.getOrDefault(input.name(), 0.0));
                  terms.merge(
                      distinct,
                      information.expected(solution, symbol).scale(-coefficient),
                      SimpleMatrix::plus);
                }
              });
    }
    return terms;
  }

  private static Map<String, Double> levels(Solution solution) {
    Model model = solution.model();
    Map<String, Double> levels = new LinkedHashMap<>();
    for (String name : model.variables()) {
      double value = solution.steadyState()[levels.size()];
      levels.put(
          name, model.logLinear() && !model.auxiliary().contains(name) ? Math.exp(value) : value);
    }
    return levels;
  }

  /** The same model about the same steady state, with each wedge held there. */
  private static Model withoutWedges(Solution solution) {
    Model model = solution.model();
    List<Equation> equations = new ArrayList<>(model.equations());
    model
        .wedges()
        .equations()
        .forEach(
            (name, index) -> {
              Expr wedge = Expr.variable(name, 0);
              equations.set(
                  index,
                  new Equation(
                      wedge, wedge.atSteadyState(), Map.of(), equations.get(index).location()));
            });
    List<SteadyStateSpec.Assignment> assignments = new ArrayList<>();
    levels(solution)
        .forEach(
            (name, level) ->
                assignments.add(
                    new SteadyStateSpec.Assignment(
                        Symbol.variable(name, 0),
                        Expr.constant(level),
                        equations.get(0).location())));
    return model
        .withEquations(equations)
        .withSteadyState(
            new SteadyStateSpec(model.steadyState().guesses(), assignments, Map.of(), false));
  }

  private static NamedMatrix loadings(
      Map<String, SimpleMatrix> rows, List<String> columns, SimpleMatrix change) {
    return new NamedMatrix(
        List.copyOf(rows.keySet()), columns, stack(rows.values(), columns.size()).mult(change));
  }

  private static SimpleMatrix stack(Collection<SimpleMatrix> rows, int width) {
    SimpleMatrix matrix = new SimpleMatrix(rows.size(), width);
    int next = 0;
    for (SimpleMatrix row : rows) {
      matrix.insertIntoThis(next++, 0, row);
    }
    return matrix;
  }

  private static Predicate<String> usedColumns(List<NamedMatrix> all) {
    Set<String> used = new HashSet<>();
    for (NamedMatrix loadings : all) {
      double[] sizes =
          IntStream.range(0, loadings.columns().size()).mapToDouble(loadings::largestIn).toArray();
      double least = NOISE * Math.max(1, Arrays.stream(sizes).max().orElse(0));
      IntStream.range(0, sizes.length)
          .filter(j -> sizes[j] > least)
          .forEach(j -> used.add(loadings.columns().get(j)));
    }
    return used::contains;
  }

  /** One wedge may enter several equations, so the rows are often dependent up to rounding. */
  private static SimpleMatrix pseudoInverse(SimpleMatrix matrix) {
    if (matrix.normF() == 0) {
      return new SimpleMatrix(matrix.getNumCols(), matrix.getNumRows());
    }
    var svd = matrix.svd(true);
    double[] sizes = svd.getSingularValues();
    double[] inverses =
        Arrays.stream(sizes).map(size -> size > NOISE * sizes[0] ? 1 / size : 0).toArray();
    return svd.getV().mult(SimpleMatrix.diag(inverses)).mult(svd.getU().transpose());
  }
}
