package org.wedgekit.statespace;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wedgekit.data.Sample;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;

/**
 * The path that drifts and known paths give the model when no random shock strikes, and its
 * derivative. One thread's workspace. With k(t) the known values of the {@link ForcingTerms} and
 * a(t) what agents know of f(t+1) apart from the state,
 *
 * <pre>
 * x(t) = P s(t-1) + Q [k(t), a(t)],     a(t) = the forward-looking rows of Q [k(t+1), a(t+1)]
 * </pre>
 *
 * <p>The drifts have always acted, so the path starts on their balanced growth path. The known
 * paths are learned in period 1 of the data.
 */
final class ForcedPath {
  /** From before period 1 and before the sample's earliest window, to the sample's end. */
  final Course course;

  /** The course's period that is the sample's first. */
  final int offset;

  private final SystemMatrices matrices;

  private final ForcingTerms terms;
  private final int states;
  private final int firstAnticipation;
  private final int anticipations;

  /** The number, on the data's clock, of the course's first period. */
  private final int origin;

  /** [0, k(t), a(t)]: row 0 for the drifts alone, and row t for period t, to past the last path. */
  private final Matrix known;

  private final Matrix knownAdjoint;
  private final Matrix feedback;
  private final Lu lu;
  private final Matrix settled;
  private final Matrix start;
  private final Matrix startAdjoint;

  /** One for each number of unit roots that has been met. */
  private final Map<InitialState, GrowthStart> starts = new HashMap<>();

  ForcedPath(SystemMatrices matrices) {
    this.matrices = matrices;
    StateSpace space = matrices.space;
    terms = space.forcing;
    states = space.states;
    Sample sample = space.measurement.sample;
    offset = Math.max(space.schedule.lead, sample.first() - 1);
    origin = sample.first() - offset;
    course = new Course(space.loadings, offset + sample.length(), 1);
    firstAnticipation = states + terms.shocks.size();
    anticipations = space.loadings.columns() - firstAnticipation;
    known = new Matrix(terms.forcing.end() + 2, space.loadings.columns());
    knownAdjoint = new Matrix(known.rows(), known.columns());
    feedback = new Matrix(anticipations, anticipations);
    lu = new Lu(anticipations);
    settled = new Matrix(anticipations, 1);
    start = new Matrix(1, states);
    startAdjoint = new Matrix(1, states);
  }

  /**
   * Finds the path; false if it does not exist.
   *
   * @param drifts whether the drifts act
   * @param paths the shocks whose known paths act
   * @param initial gives the first state under the drifts; without it that is the steady state
   */
  boolean evaluate(boolean drifts, Predicate<String> paths, @Nullable InitialState initial) {
    if (!anticipate(drifts, paths)) {
      return false;
    }
    for (int t = 0; t < course.periods(); t++) {
      course.inputs.setRow(t, known, knownRow(t));
    }
    if (initial != null) {
      for (int s = 0; s < states; s++) {
        start.set(0, s, matrices.rows.dot(s, known, 0));
      }
      if (!growthStart(initial).evaluate(start)) {
        return false;
      }
      course.inputs.setRow(0, start, 0);
    }
    course.follow(matrices.rows);
    return true;
  }

  private GrowthStart growthStart(InitialState initial) {
    GrowthStart found = starts.get(initial);
    if (found == null) {
      found = new GrowthStart(initial, 1 - origin);
      starts.put(initial, found);
    }
    return found;
  }

  private int knownRow(int period) {
    return origin + period < known.rows() ? Math.max(0, origin + period) : 0;
  }

  private int forwardRow(int entry) {
    return matrices.space.firstForwardRow + entry;
  }

  /** Fills in what is known, from the far future back. */
  private boolean anticipate(boolean drifts, Predicate<String> paths) {
    known.clear();
    if (drifts && terms.constant() >= 0) {
      known.set(0, states + terms.constant(), 1);
    }
    for (int i = 0; i < anticipations; i++) {
      settled.set(i, 0, matrices.rows.dot(forwardRow(i), known, 0));
      for (int j = 0; j < anticipations; j++) {
        feedback.set(
            i, j, (i == j ? 1 : 0) - matrices.rows.get(forwardRow(i), firstAnticipation + j));
      }
    }
    if (!lu.factor(feedback)) {
      return false;
    }
    lu.solve(settled);
    for (int i = 0; i < anticipations; i++) {
      known.set(0, firstAnticipation + i, settled.get(i, 0));
    }
    for (int t = known.rows() - 1; t > 0; t--) {
      known.setRow(t, known, 0);
      for (int shock = 0; shock < terms.shocks.size(); shock++) {
        known.add(t, states + shock, paths.test(terms.source(shock)) ? terms.known(shock, t) : 0);
      }
      for (int i = 0; i < anticipations; i++) {
        known.set(
            t,
            firstAnticipation + i,
            matrices.rows.dot(forwardRow(i), known, (t + 1) % known.rows()));
      }
    }
    return true;
  }

  /**
   * Adds what the course's weights imply to the model's adjoints; false if there is no gradient.
   */
  boolean pullBack(@Nullable InitialState initial) {
    Matrix inputsAdjoint = course.pullBack(matrices.rows, matrices.rowsAdjoint);
    knownAdjoint.clear();
    for (int t = 0; t < course.periods(); t++) {
      knownAdjoint.addRow(knownRow(t), 1, inputsAdjoint, t);
    }
    if (initial != null) {
      for (int s = 0; s < states; s++) {
        startAdjoint.set(0, s, inputsAdjoint.get(0, s));
      }
      if (!growthStart(initial).pullBack(startAdjoint)) {
        return false;
      }
      for (int s = 0; s < states; s++) {
        pullBackDot(startAdjoint.get(0, s), s, 0);
      }
    }
    for (int t = 1; t < known.rows(); t++) {
      for (int i = 0; i < anticipations; i++) {
        pullBackDot(
            knownAdjoint.get(t, firstAnticipation + i), forwardRow(i), (t + 1) % known.rows());
      }
    }
    for (int i = 0; i < anticipations; i++) {
      settled.set(i, 0, knownAdjoint.get(0, firstAnticipation + i));
    }
    lu.solveTransposed(settled);
    for (int i = 0; i < anticipations; i++) {
      matrices.rowsAdjoint.addRow(forwardRow(i), settled.get(i, 0), known, 0);
    }
    return true;
  }

  /** The derivative of a row of the loadings times a row of what is known. */
  private void pullBackDot(double weight, int row, int knownRow) {
    matrices.rowsAdjoint.addRow(row, weight, known, knownRow);
    knownAdjoint.addRow(knownRow, weight, matrices.rows, row);
  }
}
