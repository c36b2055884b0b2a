package org.wedgekit.economy.firms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.jspecify.annotations.Nullable;
import org.wedgekit.economy.firms.distribution.Sweep;
import org.wedgekit.economy.firms.stack.Stack;
import org.wedgekit.expression.Expr;
import org.wedgekit.transition.PathNewton;

/** The economy's exact nonlinear path after a surprise, from its steady state. */
public final class Transition {
  public static final int DEFAULT_POINTS = 400;
  public static final int DEFAULT_PERIODS = 300;

  /** The horizon leaves e^-LIFETIMES of the most lasting disturbance. */
  private static final double LIFETIMES = 10;

  private static final double SHORTEST_HORIZON = 100;
  private static final double LONGEST_HORIZON = 1000;
  private static final List<String> JUDGED = List.of("Y", "C", "I", "TFP", "pi");

  /** Responses below this, in per cent, are rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Equilibrium equilibrium;
  private final Policy policy;
  private final Shock shock;
  private final Dates dates;
  private final PathNewton.Result solved;
  private final Trajectory trajectory;
  private final @Nullable Sweep sweep;

  private Transition(SteadyState steady, Policy policy, Shock shock, Dates dates) {
    this.equilibrium = new Equilibrium(steady, policy);
    this.policy = policy;
    this.shock = shock;
    this.dates = dates;
    solved = PathSolver.solve(equilibrium, dates.scheme().equations(equilibrium), dates, shock);
    Aggregates aggregates = equilibrium.aggregates();
    Map<String, Expr> reported = aggregates.reported();
    if (policy == Policy.FLEXIBLE_PRICES) {
      reported.keySet().removeAll(List.of("i", "r"));
    }
    Map<String, double[]> levels = evaluate(reported);
    trajectory = new Trajectory(steady, dates.years(), levels);
    if (policy == Policy.FLEXIBLE_PRICES) {
      levels.put("i", naturalRate());
      levels.put("r", naturalRate());
    }
    sweep =
        aggregates.isHeterogeneous()
            ? new FirmSector(aggregates, equilibrium.unknowns(), dates).sweep(solved.path())
            : null;
    if (sweep != null) {
      levels.put("dispersion", dispersion(sweep));
    }
  }

  /**
   * Solves by the trapezoid rule, on a horizon and steps that suit the economy's own speeds.
   *
   * @throws NoAnswerException if the equilibrium is not unique or Newton's method finds none
   */
  public static Transition solve(SteadyState steady, Policy policy, Shock shock, int periods) {
    Roots roots = Roots.ofDeterminate(steady, policy);
    double slowest = roots.slowestDecay();
    if (shock.decay() > 0) {
      slowest = Math.min(slowest, shock.decay());
    }
    double horizon = Math.min(LONGEST_HORIZON, Math.max(SHORTEST_HORIZON, LIFETIMES / slowest));
    double ruleSpeed = steady.calibration().get(Parameter.RULE_SPEED);
    double fastest = Math.max(Math.max(shock.decay(), ruleSpeed), roots.fastestJump());
    Dates dates = Dates.stretched(periods, Math.min(0.5, 1 / fastest), horizon);
    return new Transition(steady, policy, shock, dates);
  }

  /** The Euler equation read backwards: r = rho + C' / C. */
  private double[] naturalRate() {
    UnivariateFunction growth =
        Trajectory.spline(dates.years(), trajectory.response("C")).derivative();
    double rho = trajectory.steady().get("r");
    return Arrays.stream(dates.years())
        .map(year -> rho + shock.at(Shock.Kind.RHO, year) + growth.value(year) / 100)
        .toArray();
  }

  private double[] dispersion(Sweep distribution) {
    double[] dispersion = new double[dates.count()];
    Arrays.setAll(dispersion, t -> distribution.cut(t).dispersion(distribution.shapes()[t]));
    return dispersion;
  }

  /** The paths of expressions in the aggregates. */
  Map<String, double[]> evaluate(Map<String, Expr> expressions) {
    List<String> unknowns = equilibrium.unknowns();
    return Stack.paths(unknowns, expressions, solved.path(), dates.setting(unknowns.size(), shock));
  }

  Aggregates aggregates() {
    return equilibrium.aggregates();
  }

  Dates dates() {
    return dates;
  }

  public Trajectory trajectory() {
    return trajectory;
  }

  /** The distribution at each date; empty under complete markets. */
  public Optional<Sweep> sweep() {
    return Optional.ofNullable(sweep);
  }

  public double residual() {
    return solved.residual();
  }

  /**
   * The largest error of Y, C, I, TFP and inflation over that path's peak, estimated by solving
   * again on half the grid points and half the periods.
   */
  public double discretisationError() {
    SteadyState coarser = trajectory.steady().onGrid(trajectory.steady().points() / 2);
    Trajectory coarse = new Transition(coarser, policy, shock, dates.halved()).trajectory;
    double worst = 0;
    for (String name : JUDGED) {
      double[] fine = trajectory.response(name, coarse.years());
      double[] rough = coarse.response(name);
      double peak = Arrays.stream(fine).map(Math::abs).max().orElseThrow();
      for (int t = 0; t < fine.length && peak > NEGLIGIBLE; t++) {
        worst = Math.max(worst, Math.abs(rough[t] - fine[t]) / (3 * peak));
      }
    }
    return worst;
  }
}
