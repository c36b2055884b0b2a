package org.wedgekit.statespace;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Matrix;

/**
 * Runs the steps over the sample and back, for one number of diffuse directions. The likelihood is
 * the prediction error decomposition, and the diffuse directions are integrated out by the
 * augmented filter of de Jong (1991).
 */
final class KalmanFilter {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  /** In periods. Inversion has a fixed cost, which a short stretch does not repay. */
  private static final int SHORTEST_INVERSION = 8;

  /** The iteration to the fixed point is slow if the filter has a root near 1. */
  private static final int MOST_RICCATI_STEPS = 20_000;

  /** A change in the covariance, beside its largest entry, that is near rounding error. */
  private static final double CONVERGED = 1e-13;

  /** A series that explains this share of a singular one's deviation is named with it. */
  private static final double TIED = 1e-6;

  /** The state before the first period, for the caller to fill. */
  final Step.State start;

  /** The adjoint of that state, summed over the backward passes since the last load. */
  final Step.State startAdjoint;

  final DiffuseFit fit;

  private final SystemMatrices matrices;
  private final Schedule schedule;
  private final int meanCount;
  private final Step[] steps;
  private final Step.Result[] scratch;
  private final Step.State[] zeroAdjoints;

  /** For each period, and for the end, the number of observations before it. */
  private final int[] observations;

  private final Matrix zeros;

  /** The multiple of each diffuse direction that the first mean has been moved by. */
  private final Matrix centre;

  private final @Nullable InversionFilter inversion;
  private final int inversionFrom;
  private Step.Result[] kept = new Step.Result[0];
  private StepAdjoint[] adjoints = new StepAdjoint[0];
  private boolean inverted;
  private int filtered;
  private int singularRow = -1;

  KalmanFilter(SystemMatrices matrices, int diffuse) {
    this.matrices = matrices;
    StateSpace space = matrices.space;
    schedule = space.schedule;
    meanCount = diffuse + 1;
    steps =
        schedule.shapes.stream()
            .map(shape -> new Step(space, shape, meanCount))
            .toArray(Step[]::new);
    scratch = Arrays.stream(steps).map(step -> step.new Result()).toArray(Step.Result[]::new);
    zeroAdjoints = new Step.State[steps.length];
    Arrays.setAll(zeroAdjoints, i -> Step.State.of(steps[i].outputs, meanCount));
    start = Step.State.of(step(0).inputs, meanCount);
    startAdjoint = Step.State.of(step(0).inputs, meanCount);
    fit = new DiffuseFit(diffuse);
    centre = new Matrix(1, meanCount);
    zeros = new Matrix(1, space.measurement.count());
    observations = new int[length() + 1];
    for (int t = 0; t < length(); t++) {
      observations[t + 1] = observations[t] + step(t).observed;
    }
    int from = length() - 1;
    while (from > 0 && schedule.periods[from - 1] == schedule.periods[from]) {
      from--;
    }
    inversionFrom = from;
    Step last = step(from);
    long errors = Arrays.stream(last.series).filter(space.measurement.errors::varies).count();
    boolean square = last.observed > 0 && space.activeShocks + errors == last.observed;
    inversion =
        space.fast && square && diffuse == 0 && length() - from >= SHORTEST_INVERSION
            ? new InversionFilter(last, from - schedule.lead, length() - from)
            : null;
  }

  /** The number of periods, with those before the sample. */
  int length() {
    return schedule.periods.length;
  }

  Step step(int period) {
    return steps[schedule.periods[period]];
  }

  /** What a period left in the last forward pass that kept its results. */
  Step.Result result(int period) {
    return kept[period];
  }

  /** Takes the model's current matrices. */
  void load() {
    for (Step step : steps) {
      step.load(matrices);
    }
    startAdjoint.all().clear();
    centre.clear();
  }

  /** Iterates the first covariance to the filter's fixed point; false if it does not settle. */
  boolean converge() {
    Step step = steps[matrices.space.fullShape];
    Step.Result result = scratch[matrices.space.fullShape];
    double scale = start.covariance().largest();
    for (int k = 0; k < MOST_RICCATI_STEPS && step.advance(start, zeros, 0, result) < 0; k++) {
      start.covariance().add(-1, result.state.covariance());
      boolean converged = start.covariance().largest() <= CONVERGED * scale;
      start.covariance().set(result.state.covariance());
      if (converged) {
        return true;
      }
    }
    return false;
  }

  /** Takes the first state's adjoint back through the fixed point. */
  void pullBackConvergence() {
    int shape = matrices.space.fullShape;
    steps[shape].advance(start, zeros, 0, scratch[shape]);
    Step.State adjoint = startAdjoint;
    adjoint.means().clear();
    double negligible = CONVERGED * adjoint.covariance().largest();
    for (int k = 0; k < MOST_RICCATI_STEPS && adjoint.covariance().largest() > negligible; k++) {
      adjoint = adjoints[shape].backward(start, scratch[shape], adjoint, fit.mixing, false);
    }
    adjoints[shape].unload(1, matrices);
  }

  /**
   * The log likelihood of the periods before {@code end}; NaN if a variance is singular.
   *
   * @param keep whether to keep each period's results, for a backward pass
   */
  double forward(int end, boolean keep) {
    if (keep && kept.length == 0) {
      kept = new Step.Result[length()];
      Arrays.setAll(kept, t -> step(t).new Result());
      adjoints = Arrays.stream(steps).map(StepAdjoint::new).toArray(StepAdjoint[]::new);
    }
    double value = sweep(end, keep);
    if (meanCount > 1 && Double.isFinite(value) && fit.cancels(observations[end])) {
      // The levels dwarf the shocks, so start again from the fitted ones.
      for (int k = 1; k < meanCount; k++) {
        start.means().addRow(0, fit.mixing.get(0, k), start.means(), k);
        centre.add(0, k, fit.mixing.get(0, k));
      }
      return sweep(end, keep);
    }
    return value;
  }

  private double sweep(int end, boolean keep) {
    Step.State state = start;
    double deviance = observations[end] * LOG_TWO_PI;
    fit.moments.clear();
    inverted = false;
    singularRow = -1;
    for (filtered = 0; filtered < end; filtered++) {
      if (inversion != null && filtered == inversionFrom && end == length()) {
        double rest = inversion.deviance(state, matrices.deviations);
        inverted = !Double.isNaN(rest);
        if (inverted) {
          deviance += rest;
          break;
        }
      }
      Step.Result result = keep ? kept[filtered] : scratch[schedule.periods[filtered]];
      singularRow =
          step(filtered).advance(state, matrices.deviations, filtered - schedule.lead, result);
      if (singularRow >= 0) {
        return Double.NaN;
      }
      deviance += 2 * Cholesky.logDeterminant(result.rows);
      fit.add(result.innovations);
      state = result.state;
    }
    return -(deviance + fit.fit()) / 2;
  }

  /** Whether the last forward pass ended by inversion. */
  boolean inverted() {
    return inverted;
  }

  /**
   * Adds a multiple of the last forward pass's gradient to the model's adjoints.
   *
   * @param scores if present, periods x rows of the loadings: takes the gradient in each one's mean
   */
  void backward(double weight, @Nullable Matrix scores) {
    Step.State later = filtered == 0 ? start : zeroAdjoints[schedule.periods[filtered - 1]];
    if (inverted && inversion != null) {
      StepAdjoint sums = adjoints[schedule.periods[inversionFrom]];
      later = inversion.pullBack(sums, weight, matrices.deviationsAdjoint);
    }
    for (int t = filtered - 1; t >= 0; t--) {
      Step step = step(t);
      StepAdjoint adjoint = adjoints[schedule.periods[t]];
      later =
          adjoint.backward(t == 0 ? start : kept[t - 1].state, kept[t], later, fit.mixing, true);
      for (int i = 0; i < step.observed; i++) {
        double score = adjoint.meansAdjoint.get(0, i);
        matrices.deviationsAdjoint.add(t - schedule.lead, step.series[i], -weight * score);
      }
      for (int i = 0; scores != null && i < step.size; i++) {
        scores.set(t, step.rows[i], adjoint.meansAdjoint.get(0, i));
      }
    }
    startAdjoint.covariance().add(weight, later.covariance());
    startAdjoint.means().addProduct(weight, fit.mixing.t(), later.means());
    for (int k = 1; k < meanCount; k++) {
      startAdjoint.means().addRow(k, weight * centre.get(0, k), later.means(), 0);
    }
    for (StepAdjoint adjoint : adjoints) {
      adjoint.unload(weight, matrices);
    }
  }

  /** Whether the last forward pass stopped at a singular variance. */
  boolean isSingular() {
    return singularRow >= 0;
  }

  /** After a singular pass that kept nothing: the period of the sample in which it stopped. */
  int singularPeriod() {
    return filtered - schedule.lead;
  }

  /** After a singular pass that kept nothing: the series that determine each other. */
  List<Integer> singularSeries() {
    Matrix rows = scratch[schedule.periods[filtered]].rows;
    int[] series = step(filtered).series;
    double[] weights = new double[singularRow];
    double scale = Math.sqrt(Math.abs(rows.get(singularRow, singularRow)));
    Deque<Integer> tied = new ArrayDeque<>(List.of(series[singularRow]));
    for (int i = singularRow - 1; i >= 0; i--) {
      double sum = rows.get(i, singularRow);
      for (int j = i + 1; j < singularRow; j++) {
        sum -= rows.get(i, j) * weights[j];
      }
      weights[i] = sum / rows.get(i, i);
      if (Math.abs(sum) > TIED * scale) {
        tied.addFirst(series[i]);
      }
    }
    return List.copyOf(tied);
  }
}
