package org.wedgekit.transition;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.wedgekit.error.NoAnswerException;

/**
 * Damped Newton on a large system, such as a whole path or a collocation, whose unknowns are called
 * the path here: x ← x − a F'(x)⁻¹ F(x), with a halved until |F| is below the largest of its last
 * few values. That rule, after Grippo, Lampariello and Lucidi (1986), lets a step cross the kink of
 * a bound, where a strict descent would stall. A path is returned only if every scaled residual is
 * within the tolerance.
 *
 * @param tolerance the largest scaled residual of a solution
 * @param maxIterations the Newton steps allowed for each size of the shock
 */
public record DampedNewton(double tolerance, int maxIterations) {
  public static final DampedNewton DEFAULT = new DampedNewton(1e-10, 50);

  /** The values of |F| that the rule remembers. With 1 it would be a strict descent. */
  private static final int MEMORY = 4;

  private static final int HALVINGS = 12;

  /**
   * An attempt fails after so many steps without cutting the least |F| to this share. Failing early
   * is cheap, since the homotopy then tries a smaller shock.
   */
  private static final int STALL = 12;

  private static final double PROGRESS = 0.95;

  /** The homotopy gives up at this share of the shock, or after so many attempts. */
  private static final double SMALLEST_STRIDE = 1.0 / 1024;

  private static final int MAX_ATTEMPTS = 100;

  /**
   * A solved path.
   *
   * @param residual the largest scaled residual
   * @param iterations Newton steps in all, those of failed attempts included
   * @param stages sizes of the shock that were solved; 1 if no homotopy was needed
   */
  public record Result(double[] path, double residual, int iterations, int stages) {}

  private record Attempt(double[] path, double residual, int iterations, String failure) {
    boolean solved() {
      return failure.isEmpty();
    }
  }

  /**
   * Solves from a guess, which is left unchanged.
   *
   * @throws NoAnswerException naming the equation, the period and the residual
   */
  public Result solve(NonlinearSystem problem, double[] guess) {
    Attempt attempt = attempt(problem, guess);
    if (!attempt.solved()) {
      throw new NoAnswerException("no path was found: " + attempt.failure() + ".");
    }
    return new Result(attempt.path(), attempt.residual(), attempt.iterations(), 1);
  }

  /**
   * Solves the problem at share 1: directly if possible, and otherwise through growing shares of
   * the shock, each from the last solution.
   *
   * @param problems the problem at a share of the shock; only the latest one is ever used
   * @param guess a solution at share 0, or near one; left unchanged
   * @throws NoAnswerException naming the share reached, the equation, the period and the residual
   */
  public Result solveByHomotopy(
      DoubleFunction<? extends NonlinearSystem> problems, double[] guess) {
    double[] path = guess;
    double reached = 0;
    double stride = 1;
    int iterations = 0;
    int stages = 0;
    for (int tries = 1; ; tries++) {
      double share = Math.min(1, reached + stride);
      Attempt attempt = attempt(problems.apply(share), path);
      iterations += attempt.iterations();
      if (attempt.solved()) {
        stages++;
        if (share == 1) {
          return new Result(attempt.path(), attempt.residual(), iterations, stages);
        }
        path = attempt.path();
        stride = 1.5 * (share - reached);
        reached = share;
      } else {
        stride = (share - reached) / 2;
        if (stride < SMALLEST_STRIDE || tries >= MAX_ATTEMPTS) {
          throw new NoAnswerException(homotopyFailure(reached, attempt));
        }
      }
    }
  }

  private static String homotopyFailure(double reached, Attempt attempt) {
    if (reached == 0) {
      return "no path was found, even for a small part of the shock: " + attempt.failure() + ".";
    }
    return String.format(
        Locale.ROOT,
        "no path was found beyond %.1f%% of the shock: %s. There may be no equilibrium for a"
            + " larger one.",
        Math.floor(1000 * reached) / 10,
        attempt.failure());
  }

  private Attempt attempt(NonlinearSystem problem, double[] guess) {
    double[] path = guess.clone();
    double[] residuals = new double[path.length];
    double[] step = new double[path.length];
    double[] trial = new double[path.length];
    double[] trialResiduals = new double[path.length];
    problem.residuals(path, residuals);
    double best = norm(problem, residuals);
    if (!Double.isFinite(best)) {
      return failed(problem, residuals, 0, "the equations cannot be evaluated at the first guess");
    }
    double[] recent = new double[MEMORY];
    Arrays.fill(recent, 2 * best);
    int lastProgress = 0;
    for (int iteration = 0; ; iteration++) {
      double largest = largestResidual(problem, residuals);
      if (largest <= tolerance) {
        return new Attempt(path, largest, iteration, "");
      }
      if (iteration == maxIterations || iteration - lastProgress > STALL) {
        return failed(problem, residuals, iteration, "Newton's method did not converge");
      }
      if (!problem.solve(path, residuals, step)
          || !Arrays.stream(step).allMatch(Double::isFinite)) {
        return failed(problem, residuals, iteration, "the Jacobian is singular");
      }
      double ceiling =
          Math.max(Arrays.stream(recent).max().orElseThrow(), norm(problem, residuals));
      double size = Double.NaN;
      for (int halvings = 0; !(size < ceiling); halvings++) {
        if (halvings > HALVINGS) {
          return failed(problem, residuals, iteration + 1, "no Newton step lowers the residuals");
        }
        double length = Math.scalb(1.0, -halvings);
        Arrays.setAll(trial, i -> path[i] - length * step[i]);
        problem.residuals(trial, trialResiduals);
        size = norm(problem, trialResiduals);
      }
      System.arraycopy(trial, 0, path, 0, path.length);
      System.arraycopy(trialResiduals, 0, residuals, 0, path.length);
      recent[iteration % MEMORY] = size;
      if (size < PROGRESS * best) {
        best = size;
        lastProgress = iteration;
      }
    }
  }

  private static Attempt failed(
      NonlinearSystem problem, double[] residuals, int iterations, String cause) {
    int row = worstRow(problem, residuals);
    String failure =
        String.format(
            Locale.ROOT,
            "%s; the largest residual is %.3g, in %s",
            cause,
            residuals[row],
            problem.describe(row));
    return new Attempt(new double[0], residuals[row], iterations, failure);
  }

  /** The largest scaled residual; not a number if one is not. */
  static double largestResidual(NonlinearSystem problem, double[] residuals) {
    return scaled(problem, residuals, worstRow(problem, residuals));
  }

  private static double scaled(NonlinearSystem problem, double[] residuals, int row) {
    return Math.abs(residuals[row]) / problem.scale(row);
  }

  /** The first row that is not a number, or else the row with the largest scaled residual. */
  private static int worstRow(NonlinearSystem problem, double[] residuals) {
    int worst = 0;
    double largest = 0;
    for (int row = 0; row < residuals.length; row++) {
      double size = scaled(problem, residuals, row);
      if (Double.isNaN(size)) {
        return row;
      }
      if (size > largest) {
        largest = size;
        worst = row;
      }
    }
    return worst;
  }

  private static double norm(NonlinearSystem problem, double[] residuals) {
    double sum = 0;
    for (int row = 0; row < residuals.length; row++) {
      double size = scaled(problem, residuals, row);
      sum += size * size;
    }
    return Math.sqrt(sum);
  }
}
