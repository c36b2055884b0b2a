package org.wedgekit.solution.steady;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;

/** Finds the equations that do not hold at a steady state which a file gives and nobody checks. */
public final class Residuals {
  /** The share of the terms that cancel in a linear equation which is put down to rounding. */
  private static final double ROUNDING = 1e-13;

  private Residuals() {}

  /**
   * The first residual that each such equation has at any of some points, by its position. A
   * nonlinear equation may be off by as much as a checked steady state may, unless no error in the
   * levels could explain it.
   *
   * @param points values of all the parameters; those without a steady state are passed over
   */
  public static Map<Integer, Double> unmet(Model model, List<double[]> points) {
    Map<Integer, Double> unmet = new TreeMap<>();
    if (model.steadyState().assignments().isEmpty()
        && model.steadyState().staticEquations().isEmpty()) {
      return unmet;
    }
    StaticModel statics = new StaticModel(model);
    List<Expr> formulas = statics.residualsOf(model.equations());
    Formulas.Evaluator values = new Formulas(statics, formulas).newEvaluator();
    Formulas.Evaluator sizes = new Formulas(statics, Tolerance.magnitudes(formulas)).newEvaluator();
    SteadyStateSolver.Workspace solver = SteadyStateSolver.of(model).newWorkspace();
    double[] levels = new double[model.variables().size() + model.shocks().size()];
    double[] residuals = new double[formulas.size()];
    double[] magnitudes = new double[formulas.size()];
    for (double[] given : points) {
      double[] parameters = given.clone();
      if (!solver.solve(parameters, levels)) {
        continue;
      }
      double[] point =
          DoubleStream.concat(Arrays.stream(parameters), Arrays.stream(levels)).toArray();
      values.evaluate(point, residuals);
      sizes.evaluate(point, magnitudes);
      for (int i = 0; i < residuals.length; i++) {
        if (Math.abs(residuals[i]) > ROUNDING * magnitudes[i] + Tolerance.ROUNDING
            && (!Tolerance.holds(residuals[i], magnitudes[i], 0)
                || model.equations().get(i).isLinear()
                || ignoresLevels(statics, formulas.get(i), point))) {
          unmet.putIfAbsent(i, residuals[i]);
        }
      }
    }
    return unmet;
  }

  private static boolean ignoresLevels(StaticModel statics, Expr residual, double[] point) {
    List<Expr> slopes =
        List.copyOf(
            Derivatives.gradient(residual, symbol -> symbol.kind() == Symbol.Kind.VARIABLE)
                .values());
    List<Expr> sizes = Tolerance.magnitudes(slopes);
    ToDoubleFunction<Symbol> values = symbol -> point[statics.position(symbol)];
    return IntStream.range(0, slopes.size())
        .allMatch(
            i ->
                Math.abs(slopes.get(i).evaluate(values))
                    <= ROUNDING * sizes.get(i).evaluate(values));
  }

  /** A warning, for results in deviations, if the steady state that a model was given is none. */
  public static List<String> warnings(Model model) {
    if (model.steadyState().checked()) {
      return List.of();
    }
    return unmet(model, List.of(model.parameterValues())).entrySet().stream()
        .limit(1)
        .map(
            first ->
                String.format(
                    Locale.ROOT,
                    "%s: this equation does not hold at the steady state: its sides differ by %.4g. As in Dynare, the steady state, means and policy functions leave that drift out.",
                    model.equations().get(first.getKey()).label(),
                    Math.abs(first.getValue())))
        .toList();
  }
}
