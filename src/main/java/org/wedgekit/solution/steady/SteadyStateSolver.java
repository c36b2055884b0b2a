package org.wedgekit.solution.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;

/**
 * Solves F(x, p) = 0, the model with time removed, for the levels x at parameters p. What {@code
 * steady_state_model} sets is taken from it and checked; the rest is solved block by block, from
 * the solution at the model's own parameters. Derivatives are dx/dp = -inverse(dF/dx) dF/dp.
 *
 * <p>Immutable; each thread solves in its own {@link Workspace}.
 */
public final class SteadyStateSolver {
  private final StaticModel model;
  private final ClosedForm closedForm;
  private final Lazy<Plan> asWritten;
  private final Lazy<Plan> complete;
  private final Block replaced;
  private final double[] shockLevels;

  /** Parameters that are used and have no value in the model, with a place that uses each. */
  private final Map<Integer, Location> unset = new LinkedHashMap<>();

  private final Search.@Nullable Reference reference;

  private SteadyStateSolver(Model source) {
    StaticModel statics = new StaticModel(source);
    ClosedForm written = new ClosedForm(statics);
    model = statics;
    closedForm = written;
    asWritten = new Lazy<>(() -> plan(statics, written, source.auxiliary()::contains));
    complete = new Lazy<>(() -> plan(statics, written, name -> true));
    replaced = new Block(statics, statics.residualsOf(statics.replaced), List.of());
    shockLevels = source.shocks().stream().mapToDouble(statics::guessOf).toArray();
    if (Arrays.stream(source.parameterValues()).anyMatch(Double::isNaN)) {
      findUnset();
    }
    Search search = new Search(statics, written, asWritten, complete);
    reference = unset.isEmpty() && search.solve(statics.guess, null) ? search.asReference() : null;
  }

  public static SteadyStateSolver of(Model model) {
    return new SteadyStateSolver(model);
  }

  private static Plan plan(StaticModel model, ClosedForm closedForm, Predicate<String> solved) {
    List<Symbol> unknowns = new ArrayList<>();
    Map<Symbol, Expr> constants = new HashMap<>(closedForm.constants);
    for (String name : model.model.variables()) {
      Symbol variable = Symbol.variable(name, 0);
      if (closedForm.assignments.containsKey(variable)) {
        continue;
      }
      if (solved.test(name)) {
        unknowns.add(variable);
      } else {
        constants.put(variable, Expr.constant(model.guessOf(name)));
      }
    }
    return new Plan(model, unknowns, constants);
  }

  private void findUnset() {
    closedForm
        .assignments
        .values()
        .forEach(assignment -> noteUnset(assignment.value(), Set.of(), assignment.location()));
    Stream.concat(model.model.equations().stream(), model.equations.stream())
        .forEach(
            equation ->
                noteUnset(
                    equation.residual(), closedForm.assignments.keySet(), equation.location()));
  }

  private void noteUnset(Expr expression, Set<Symbol> assigned, Location location) {
    for (Symbol symbol : expression.symbols()) {
      if (symbol.kind() == Symbol.Kind.PARAMETER
          && !assigned.contains(symbol)
          && Double.isNaN(model.guess[model.position(symbol)])) {
        unset.putIfAbsent(model.position(symbol), location);
      }
    }
  }

  private void requireValues(double[] parameters) {
    List<Integer> missing =
        unset.keySet().stream().filter(i -> Double.isNaN(parameters[i])).toList();
    if (!missing.isEmpty()) {
      List<String> names = missing.stream().map(i -> model.symbols.get(i).name()).toList();
      String others =
          names.size() == 1
              ? ""
              : " Nor have " + String.join(", ", names.subList(1, names.size())) + ".";
      throw new InputException(
          Objects.requireNonNull(unset.get(missing.get(0))),
          "parameter "
              + names.get(0)
              + " is used here but has no value."
              + others
              + " Assign it in the file, or give --set "
              + names.get(0)
              + "=VALUE.");
    }
  }

  /** The residual of each static equation at the file's guesses and closed form, unsolved. */
  public static double[] residualsAtStart(Model source) {
    StaticModel statics = new StaticModel(source);
    ClosedForm written = new ClosedForm(statics);
    double[] point = statics.guess.clone();
    written.new Evaluator().apply(point);
    new PlanSolver(statics, plan(statics, written, source.auxiliary()::contains))
        .solveBlocks(point, false);
    double[] residuals = new double[statics.residuals.size()];
    new Formulas(statics, statics.residuals).newEvaluator().evaluate(point, residuals);
    return residuals;
  }

  /** Every parameter, variable and shock at the model's own steady state; empty if it has none. */
  Map<String, Double> ownSteadyState() {
    Map<String, Double> named = new HashMap<>();
    if (reference != null) {
      model.model.shocks().forEach(shock -> named.put(shock, model.guessOf(shock)));
      for (int i = 0; i < model.symbols.size(); i++) {
        named.put(model.symbols.get(i).name(), reference.point()[i]);
      }
    }
    return named;
  }

  public Workspace newWorkspace() {
    return new Workspace();
  }

  /** The working memory of one thread. No result depends on earlier calls. */
  public final class Workspace {
    private final Search search = new Search(model, closedForm, asWritten, complete);
    private final double[] adjoints = new double[model.guess.length];
    private final int parameterCount = model.parameterCount;
    private final int variableCount = adjoints.length - parameterCount;
    private final int[] needed = unset.keySet().stream().mapToInt(Integer::intValue).toArray();

    private final BlockSolver dynamicCheck = new BlockSolver(replaced);
    private boolean solved;

    private Workspace() {}

    /**
     * Finds the steady state; if there is none, {@link #failure} says why.
     *
     * @param parameters in the model's order; updated where {@code steady_state_model} sets them
     * @param levels receives the variables, then the shocks
     * @throws InputException if a parameter that is used has no value
     */
    public boolean solve(double[] parameters, double[] levels) {
      for (int position : needed) {
        if (Double.isNaN(parameters[position])) {
          requireValues(parameters);
        }
      }
      solved = search.solve(parameters, reference);
      if (!solved
          || (replaced.size > 0
              && model.model.steadyState().checked()
              && !dynamicCheck.holds(search.point, 1))) {
        return false;
      }
      System.arraycopy(search.point, 0, parameters, 0, parameterCount);
      System.arraycopy(search.point, parameterCount, levels, 0, variableCount);
      System.arraycopy(shockLevels, 0, levels, variableCount, shockLevels.length);
      return true;
    }

    /**
     * After a successful solve, turns adjoints of the levels and of the updated parameters into
     * adjoints of the original parameters, which overwrite the latter.
     */
    public void pullBack(double[] levelAdjoints, double[] parameterAdjoints) {
      System.arraycopy(parameterAdjoints, 0, adjoints, 0, parameterCount);
      System.arraycopy(levelAdjoints, 0, adjoints, parameterCount, variableCount);
      search.pullBack(adjoints);
      System.arraycopy(adjoints, 0, parameterAdjoints, 0, parameterCount);
    }

    /** Why the last solve failed. */
    public NoAnswerException failure() {
      return solved
          ? Failure.ofReplaced(model, search.point)
          : Failure.at(model, closedForm, search.point);
    }
  }
}
