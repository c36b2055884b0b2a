package org.wedgekit.economy.firms;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.wedgekit.economy.firms.stack.CoupledEquations;
import org.wedgekit.economy.firms.stack.Stack;
import org.wedgekit.expression.Expr;
import org.wedgekit.transition.DampedNewton;

/** Solves an economy's equations at a list of dates. */
public final class PathSolver {
  /** Errors in the law of net worth add up over centuries, so they must be far below 1e-8. */
  private static final DampedNewton NEWTON = new DampedNewton(2e-12, 14);

  private PathSolver() {}

  /** The path after a shock, from the steady state. */
  public static DampedNewton.Result solve(
      Equilibrium equilibrium, Map<String, Expr> equations, Dates dates, Shock shock) {
    int width = equilibrium.unknowns().size();
    return solve(
        equilibrium,
        equations,
        dates,
        share -> dates.setting(width, shock.scaled(share)),
        new double[width * dates.count()]);
  }

  /**
   * The path of the unknowns, by homotopy if need be.
   *
   * @param equations as many as the equilibrium has unknowns
   * @param settings the setting at each share of the way
   * @param start the path at share 0
   * @throws NoAnswerException with the residual and its place
   */
  public static DampedNewton.Result solve(
      Equilibrium equilibrium,
      Map<String, Expr> equations,
      Dates dates,
      DoubleFunction<Stack.Setting> settings,
      double[] start) {
    List<String> unknowns = equilibrium.unknowns();
    CoupledEquations system = new CoupledEquations(unknowns, equations);
    CoupledEquations.Coupling coupling =
        equilibrium.aggregates().isHeterogeneous()
            ? new FirmSector(equilibrium.aggregates(), unknowns, dates)::series
            : CoupledEquations.Coupling.NONE;
    return NEWTON.solveByHomotopy(
        share -> system.problem(settings.apply(share), coupling, dates.years()), start);
  }
}
