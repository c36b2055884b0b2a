package org.wedgekit.transition;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.error.InputException;
import org.wedgekit.model.Model;

/**
 * The path on which a model's equations hold in every period, when everything that is given becomes
 * known in period 1. Leads and lags may be of any length, and {@code max} and {@code min} are
 * solved exactly, kinks included. The method is Newton's on the equations of all periods at once,
 * as in Laffargue (1990), Boucekkine (1995) and Juillard (1996).
 */
public final class PerfectForesight {
  private static final int MAX_REFINEMENTS = 8;
  private static final double NEGLIGIBLE_STEP = 1e-8;

  /** Variables times periods. A larger request is refused before it exhausts the memory. */
  private static final long MAX_UNKNOWNS = 20_000_000;

  private PerfectForesight() {}

  /**
   * Solves the path.
   *
   * @throws NoAnswerException naming the equation and the period
   */
  public static Trajectory solve(Model model, GivenValues givens) {
    return solve(model, givens, TimeGrid.PERIODS);
  }

  /** As {@link #solve(Model, GivenValues)}, for periods that are a mesh of dates. */
  public static Trajectory solve(Model model, GivenValues givens, TimeGrid grid) {
    int size = model.variables().size();
    if ((long) size * givens.periods() > MAX_UNKNOWNS) {
      throw new InputException(
          size
              + " variables over "
              + givens.periods()
              + " periods are too many. Use fewer periods.");
    }
    StackedModel stacked = new StackedModel(model, givens, grid);
    DampedNewton.Result result =
        DampedNewton.DEFAULT.solveByHomotopy(stacked::atShare, stacked.guess());
    return stacked.trajectory(refine(stacked, result, size));
  }

  /**
   * Takes more Newton steps until each is negligible beside its variable. Small residuals alone
   * leave a variable inexact if it is tiny, or if the equations are ill conditioned.
   */
  private static DampedNewton.Result refine(
      StackedModel stacked, DampedNewton.Result rough, int size) {
    DampedNewton.Result best = rough;
    double[] path = rough.path();
    double[] residuals = new double[path.length];
    double[] step = new double[path.length];
    stacked.residuals(path, residuals);
    double previous = Double.POSITIVE_INFINITY;
    for (int k = 1; k <= MAX_REFINEMENTS && stacked.solve(path, residuals, step); k++) {
      double relative = relativeStep(path, step, size);
      path = MathArrays.ebeSubtract(path, step);
      stacked.residuals(path, residuals);
      double largest = DampedNewton.largestResidual(stacked, residuals);
      if (!(largest <= DampedNewton.DEFAULT.tolerance())) {
        break;
      }
      best = new DampedNewton.Result(path, largest, rough.iterations() + k, rough.stages());
      if (relative < NEGLIGIBLE_STEP || relative >= previous) {
        break;
      }
      previous = relative;
    }
    return best;
  }

  /** The largest step over the peak of its variable. */
  private static double relativeStep(double[] path, double[] step, int size) {
    double[] peaks = new double[size];
    for (int k = 0; k < path.length; k++) {
      peaks[k % size] = Math.max(peaks[k % size], Math.abs(path[k]));
    }
    return IntStream.range(0, path.length)
        .filter(k -> peaks[k % size] > 0)
        .mapToDouble(k -> Math.abs(step[k]) / peaks[k % size])
        .max()
        .orElse(0);
  }
}
