package org.wedgekit.economy.firms;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.jspecify.annotations.Nullable;
import org.wedgekit.economy.firms.distribution.Stationary;
import org.wedgekit.economy.firms.distribution.Sweep;
import org.wedgekit.economy.firms.stack.Stack;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.transition.DampedNewton;

/** The economy's exact nonlinear path after a surprise, from its steady state. */
public final class Transition {
  /** The horizon leaves e^-LIFETIMES of the most lasting disturbance. */
  private static final double LIFETIMES = 10;

  private static final double SHORTEST_HORIZON = 100;
  private static final double LONGEST_HORIZON = 1000;
  private static final List<String> JUDGED = List.of("Y", "C", "I", "TFP", "pi");

  /** The relative excess demand for capital beyond which a path is refused. */
  private static final double CLEARING = 1e-5;

  /** Responses below this, in per cent, are rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Equilibrium equilibrium;
  private final Regime policy;
  private final Shock shock;
  private final Dates dates;
  private final DampedNewton.Result solved;
  private final Trajectory trajectory;
  private final @Nullable Sweep sweep;

  private Transition(SteadyState steady, Regime policy, Shock shock, Dates dates) {
    this.equilibrium = new Equilibrium(steady, policy);
    this.policy = policy;
    this.shock = shock;
    this.dates = dates;
    solved = PathSolver.solve(equilibrium, dates.scheme().equations(equilibrium), dates, shock);
    Aggregates aggregates = equilibrium.aggregates();
    Map<String, Expr> reported = aggregates.reported();
    if (policy == Regime.FLEXIBLE_PRICES) {
      reported.keySet().removeAll(List.of("i", "r"));
    }
    Map<String, double[]> levels = evaluate(reported);
    trajectory = new Trajectory(steady, dates.years(), levels);
    if (policy == Regime.FLEXIBLE_PRICES) {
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
  public static Transition solve(SteadyState steady, Regime policy, Shock shock, int periods) {
    Roots roots = Roots.ofDeterminate(steady, policy);
    double slowest = roots.slowestDecay();
    if (shock.decay() > 0) {
      slowest = Math.min(slowest, shock.decay());
    }
    double horizon = Math.min(LONGEST_HORIZON, Math.max(SHORTEST_HORIZON, LIFETIMES / slowest));
    double ruleSpeed = steady.calibration().get(Parameter.RULE_SPEED);
    double fastest = Math.max(Math.max(shock.decay(), ruleSpeed), roots.fastestJump());
    double onset = Math.min(0.5, 1 / Math.max(fastest, cutoffSpeed(steady)));
    Transition found =
        new Transition(steady, policy, shock, Dates.stretched(periods, onset, horizon));
    found.sweep().ifPresent(found::requireClearing);
    return found;
  }

  /** The rate a year at which the cutoff settles. It is high where few firms are near it. */
  private static double cutoffSpeed(SteadyState steady) {
    if (steady.distribution().isEmpty() || steady.isFullyConstrained()) {
      return 0;
    }
    Stationary start = steady.distribution().orElseThrow();
    double leveredRent = start.growth().slope() * start.cut().cutoff();
    return leveredRent * Math.pow(steady.get("share"), 2) / start.cut().densityAt(start.shape());
  }

  /** The equations of a fully constrained economy hold only while it stays so. */
  private void requireClearing(Sweep distribution) {
    double[] share = trajectory.level("share");
    for (int t = 0; t < share.length; t++) {
      double residual = distribution.cut(t).active(distribution.shapes()[t]) / share[t] - 1;
      if (!(Math.abs(residual) < CLEARING)) {
        throw new NoAnswerException(
            String.format(
                Locale.ROOT,
                ("no path was found: the residual is %.3g in the capital market in period %d (year"
                    + " %.3g), where firms that were all constrained begin to lend. Use a smaller"
                    + " shock."),
                residual,
                t,
                dates.years()[t]));
      }
    }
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
    return Vectors.of(dates.count(), t -> distribution.cut(t).dispersion(distribution.shapes()[t]));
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

  public Shock shock() {
    return shock;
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
   * again on half the grid points and half the periods. It is NaN if those give no path.
   */
  public double discretisationError() {
    SteadyState coarser = trajectory.steady().onGrid(trajectory.steady().points() / 2);
    Trajectory coarse;
    try {
      coarse = new Transition(coarser, policy, shock, dates.halved()).trajectory;
    } catch (NoAnswerException e) {
      return Double.NaN;
    }
    double worst = 0;
    for (String name : JUDGED) {
      double[] fine = trajectory.response(name, coarse.years());
      double[] rough = coarse.response(name);
      double peak = Vectors.peak(fine);
      for (int t = 0; t < fine.length && peak > NEGLIGIBLE; t++) {
        worst = Math.max(worst, Math.abs(rough[t] - fine[t]) / (3 * peak));
      }
    }
    return worst;
  }
}
