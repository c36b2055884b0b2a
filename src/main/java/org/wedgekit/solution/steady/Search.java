package org.wedgekit.solution.steady;

import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wedgekit.expression.Symbol;

/** The strategies for finding a steady state, from the cheapest up. One for each thread. */
final class Search {
  /** Tried in turn in place of guesses of zero. */
  private static final double[] FILLERS = {1, 0.5, 0.1, 2};

  private static final int RANDOM_STARTS = 12;

  /** Above this many variables the costly restarts are cut down. */
  private static final int LARGE = 150;

  /** A solution this near the guess, relative to a level of at least 1, is the one meant. */
  private static final double NEAR = 1e-2;

  /** Limits on a walk along the parameters. Each draw without a steady state pays for one. */
  private static final int PARAMETER_STEPS = 20;

  private static final double LEAST_STRIDE = 0.02;

  /** Where the last search ended: the steady state, or the point to show in a failure. */
  final double[] point;

  private final StaticModel model;
  private final ClosedForm closedForm;
  private final ClosedForm.Evaluator formulas;
  private final double[] parameters;
  private final Lazy<PlanSolver> asWritten;
  private final Lazy<PlanSolver> complete;
  private final boolean leavesVariables;
  private @Nullable PlanSolver used;
  private boolean rounded;

  /**
   * A steady state from which to start at other parameters.
   *
   * @param rounded whether it is a guess that holds to a few digits, with no exact solution near
   * @param byBlocks whether the order of the blocks served to find it
   */
  record Reference(double[] point, boolean rounded, boolean byBlocks) {}

  /**
   * Makes a search.
   *
   * @param asWritten solves only for the auxiliary variables
   * @param complete solves for every variable that the closed form leaves
   */
  Search(StaticModel model, ClosedForm closedForm, Lazy<Plan> asWritten, Lazy<Plan> complete) {
    this.model = model;
    this.closedForm = closedForm;
    this.asWritten = new Lazy<>(() -> new PlanSolver(model, asWritten.get()));
    this.complete = new Lazy<>(() -> new PlanSolver(model, complete.get()));
    formulas = closedForm.new Evaluator();
    point = model.guess.clone();
    parameters = new double[model.parameterCount];
    leavesVariables =
        model.model.reportedVariables().stream()
            .anyMatch(name -> !closedForm.assignments.containsKey(Symbol.variable(name, 0)));
  }

  boolean solve(double[] values, @Nullable Reference reference) {
    System.arraycopy(values, 0, parameters, 0, parameters.length);
    restart(model.guess);
    rounded = false;
    if (!closedForm.assignments.isEmpty()) {
      PlanSolver solver = asWritten.get();
      used = solver;
      if (!isFinite()) {
        return false;
      }
      boolean checked = model.model.steadyState().checked();
      if (solver.solveBlocks(point, false) && (!checked || solver.check(point))) {
        return true;
      }
      if (!checked || !leavesVariables) {
        return false;
      }
    }
    PlanSolver solver = complete.get();
    used = solver;
    return reference == null ? fromGuesses(solver) : fromReference(solver, reference);
  }

  Reference asReference() {
    return new Reference(point.clone(), rounded, !Objects.requireNonNull(used).solvedWhole());
  }

  void pullBack(double[] adjoints) {
    Objects.requireNonNull(used, "nothing was solved").pullBack(point, adjoints);
    formulas.pullBack(parameters, adjoints);
  }

  private boolean isFinite() {
    for (int i = parameters.length; i < point.length; i++) {
      if (!Double.isFinite(point[i])) {
        return false;
      }
    }
    return true;
  }

  private void restart(double[] from) {
    System.arraycopy(
        from, parameters.length, point, parameters.length, point.length - parameters.length);
    System.arraycopy(parameters, 0, point, 0, parameters.length);
    formulas.apply(point);
  }

  private boolean byBlocks(PlanSolver solver, double[] from, boolean withHomotopy) {
    restart(from);
    return solver.solveBlocks(point, withHomotopy) && solver.check(point);
  }

  private boolean attempt(PlanSolver solver, double[] from, boolean withHomotopy) {
    if (byBlocks(solver, from, withHomotopy)) {
      return true;
    }
    restart(from);
    return solver.solveWhole(point, withHomotopy);
  }

  private boolean fromReference(PlanSolver solver, Reference reference) {
    if (reference.rounded()) {
      restart(reference.point());
      if (solver.nearlyHolds(point)) {
        return true;
      }
    }
    if (attempt(solver, reference.point(), false)) {
      return true;
    }
    double[] best = point.clone();
    if (!solver.isLinear() && alongParameters(solver, reference)) {
      return true;
    }
    System.arraycopy(best, 0, point, 0, point.length);
    return false;
  }

  /** Moves the parameters from the model's own to the wanted ones in steps, solving at each. */
  private boolean alongParameters(PlanSolver solver, Reference reference) {
    double[] wanted = parameters.clone();
    double[] reached = reference.point();
    double done = 0;
    double stride = 0.5;
    for (int step = 0; step < PARAMETER_STEPS && done < 1 && stride > LEAST_STRIDE; step++) {
      double share = Math.min(1, done + stride);
      for (int i = 0; i < wanted.length; i++) {
        boolean blend = share < 1 && Double.isFinite(model.guess[i]);
        parameters[i] = blend ? model.guess[i] + share * (wanted[i] - model.guess[i]) : wanted[i];
      }
      if (reference.byBlocks()
          ? byBlocks(solver, reached, false)
          : attempt(solver, reached, false)) {
        reached = point.clone();
        done = share;
        stride *= 1.5;
      } else {
        stride /= 4;
      }
    }
    System.arraycopy(wanted, 0, parameters, 0, wanted.length);
    return done == 1;
  }

  private boolean fromGuesses(PlanSolver solver) {
    boolean solved = attempt(solver, model.guess, false);
    if (solved && isNearGuess()) {
      return true;
    }
    double[] first = point.clone();
    if (keepsRoundedGuess(solver)) {
      return true;
    }
    if (solved || solver.isLinear()) {
      return attempt(solver, model.guess, false);
    }
    if (attempt(solver, model.guess, true) || fromOtherStarts(solver)) {
      return true;
    }
    System.arraycopy(first, 0, point, 0, point.length);
    return false;
  }

  private boolean isNearGuess() {
    for (int i = parameters.length; i < point.length; i++) {
      if (Math.abs(point[i] - model.guess[i]) > NEAR * Math.max(1, Math.abs(model.guess[i]))) {
        return false;
      }
    }
    return true;
  }

  /**
   * With a unit root and rounded parameters, the exact solution is absent or far from the guess
   * that the file means, and that Dynare keeps.
   */
  private boolean keepsRoundedGuess(PlanSolver solver) {
    restart(model.guess);
    rounded = !solver.isLinear() && solver.nearlyHolds(point);
    return rounded;
  }

  /** Fills the zeros among the guesses, at which logs and ratios fail, then scatters them all. */
  private boolean fromOtherStarts(PlanSolver solver) {
    boolean large = point.length - parameters.length > LARGE;
    SplittableRandom random = new SplittableRandom(1);
    double[] start = model.guess.clone();
    for (int trial = 0; trial < FILLERS.length + (large ? 0 : RANDOM_STARTS); trial++) {
      for (int i = parameters.length; i < start.length; i++) {
        double guess = model.guess[i];
        start[i] =
            trial < FILLERS.length
                ? (guess == 0 ? FILLERS[trial] : guess)
                : (guess == 0 ? 0.5 : guess) * Math.exp(random.nextDouble(-1, 1));
      }
      if (attempt(solver, start, !large)) {
        return true;
      }
    }
    return false;
  }
}
