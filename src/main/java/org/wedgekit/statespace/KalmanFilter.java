package org.wedgekit.statespace;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.report.Result;

/** Runs the steps over the sample and back, for one number of diffuse directions. */
final class KalmanFilter {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);
  private static final int SHORTEST_INVERSION = 8;
  private static final int MOST_SETTLING = 20_000;
  private static final double SETTLED = 1e-13;

  /** The belief before the first period, for the caller to fill. */
  final Step.Belief start;

  /** The scores of that belief, summed over the backward passes since the last load. */
  final Step.Belief startScores;

  final DiffuseFit fit;

  private final SystemMatrices matrices;
  private final Schedule schedule;
  private final int means;
  private final Step[] steps;
  private final Step.Result[] passing;
  private final Step.Belief[] blank;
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
    means = diffuse + 1;
    steps =
        schedule.shapes.stream().map(shape -> new Step(space, shape, means)).toArray(Step[]::new);
    passing = Arrays.stream(steps).map(step -> step.new Result()).toArray(Step.Result[]::new);
    blank = new Step.Belief[steps.length];
    Arrays.setAll(blank, i -> Step.Belief.of(steps[i].outputs, means));
    start = Step.Belief.of(step(0).inputs, means);
    startScores = Step.Belief.of(step(0).inputs, means);
    fit = new DiffuseFit(diffuse);
    centre = new Matrix(1, means);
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
    startScores.all().clear();
    centre.clear();
  }

  /** Iterates the first covariance to the filter's fixed point; false if it does not settle. */
  boolean settle() {
    Step step = steps[matrices.space.fullShape];
    Step.Result result = passing[matrices.space.fullShape];
    double scale = start.covariance().largest();
    for (int k = 0; k < MOST_SETTLING && step.advance(start, zeros, 0, result) < 0; k++) {
      start.covariance().add(-1, result.belief.covariance());
      boolean settled = start.covariance().largest() <= SETTLED * scale;
      start.covariance().set(result.belief.covariance());
      if (settled) {
        return true;
      }
    }
    return false;
  }

  /** Takes the first belief's scores back through the fixed point. */
  void unsettle() {
    int shape = matrices.space.fullShape;
    steps[shape].advance(start, zeros, 0, passing[shape]);
    Step.Belief scores = startScores;
    scores.means().clear();
    double negligible = SETTLED * scores.covariance().largest();
    for (int k = 0; k < MOST_SETTLING && scores.covariance().largest() > negligible; k++) {
      scores = adjoints[shape].retreat(start, passing[shape], scores, fit.mixing, false);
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
    if (means > 1 && Double.isFinite(value) && fit.cancels(observations[end])) {
      // The levels dwarf the shocks, so start again from the fitted ones.
      for (int k = 1; k < means; k++) {
        start.means().addRow(0, fit.mixing.get(0, k), start.means(), k);
        centre.add(0, k, fit.mixing.get(0, k));
      }
      return sweep(end, keep);
    }
    return value;
  }

  private double sweep(int end, boolean keep) {
    Step.Belief belief = start;
    double deviance = observations[end] * LOG_TWO_PI;
    fit.moments.clear();
    inverted = false;
    singularRow = -1;
    for (filtered = 0; filtered < end; filtered++) {
      if (inversion != null && filtered == inversionFrom && end == length()) {
        double rest = inversion.deviance(belief, matrices.deviations);
        inverted = !Double.isNaN(rest);
        if (inverted) {
          deviance += rest;
          break;
        }
      }
      Step.Result result = keep ? kept[filtered] : passing[schedule.periods[filtered]];
      singularRow =
          step(filtered).advance(belief, matrices.deviations, filtered - schedule.lead, result);
      if (singularRow >= 0) {
        return Double.NaN;
      }
      deviance += 2 * Cholesky.logDeterminant(result.rows);
      fit.add(result.surprises);
      belief = result.belief;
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
   * @param scores if present, takes each period's gradient in the means of its rows
   */
  void backward(double weight, @Nullable Matrix scores) {
    Step.Belief later = filtered == 0 ? start : blank[schedule.periods[filtered - 1]];
    if (inverted && inversion != null) {
      StepAdjoint sums = adjoints[schedule.periods[inversionFrom]];
      later = inversion.pullBack(sums, weight, matrices.deviationsAdjoint);
    }
    for (int t = filtered - 1; t >= 0; t--) {
      Step step = step(t);
      StepAdjoint adjoint = adjoints[schedule.periods[t]];
      later =
          adjoint.retreat(t == 0 ? start : kept[t - 1].belief, kept[t], later, fit.mixing, true);
      for (int i = 0; i < step.observed; i++) {
        double score = adjoint.meanScores.get(0, i);
        matrices.deviationsAdjoint.add(t - schedule.lead, step.series[i], -weight * score);
      }
      for (int i = 0; scores != null && i < step.size; i++) {
        scores.set(t, step.rows[i], adjoint.meanScores.get(0, i));
      }
    }
    startScores.covariance().add(weight, later.covariance());
    startScores.means().addProduct(weight, fit.mixing.t(), later.means());
    for (int k = 1; k < means; k++) {
      startScores.means().addRow(k, weight * centre.get(0, k), later.means(), 0);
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
    Matrix rows = passing[schedule.periods[filtered]].rows;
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
      if (Math.abs(sum) > 1e-6 * scale) {
        tied.addFirst(series[i]);
      }
    }
    return List.copyOf(tied);
  }
}
