package org.wedgekit.statespace;

import org.jspecify.annotations.Nullable;
import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;

/**
 * The exact likelihood of a stretch of like periods with as many shocks as series, without a
 * recursion on covariances. Given the state before the stretch, the data reveal the shocks:
 *
 * <pre>
 * e(t) = y(t) - Z s(t-1),     s(t) = L s(t-1) + K y(t),     L = T - K Z
 * </pre>
 *
 * <p>with y standardised so that Var e = I. That first state, of covariance P, is then integrated
 * out as the coefficient of a regression whose information matrix is S. It holds from any start.
 * Where L is explosive or digits would be lost, it declines and the Kalman filter takes over.
 *
 * <p>The regression is the device of de Jong (1991), applied to the whole first state; this use of
 * it is our own. There are p series and n states. Series over time have a row for each period, and
 * {@code gain} is K', p x n.
 */
final class InversionFilter {
  /** The most by which the sum of squares, or the log determinant's argument, may cancel. */
  private static final double CANCELLATION = 1e5;

  /** The largest trace of I + P S, which stands in for its condition number. */
  private static final double CONDITION = 1e8;

  private final Step step;
  private final int first;
  private final int length;
  private final int p;
  private final int n;
  private final Matrix observedNoise;
  private final Matrix observedLoading;
  private final Matrix stateLoading;
  private final Matrix factored;
  private final Matrix gain;
  private final Matrix whitener;
  private final Matrix loading;
  private final Matrix loadingTransposed;
  private final Matrix transitionTransposed;
  private final Matrix seriesWork;
  private final Matrix raw;
  private final Matrix data;
  private final Matrix states;
  private final Matrix before;
  private final Matrix after;
  private final Matrix shocks;
  private final Matrix scores;
  private final Matrix scoresBefore;
  private final Matrix scoresAfter;
  private final InformationSum information;
  private final Matrix system;
  private final Lu lu;
  private final Matrix posterior;
  private final Matrix shift;
  private @Nullable Adjoint adjoint;

  /** For so many periods of the step's shape, from a period of the sample. */
  InversionFilter(Step step, int first, int length) {
    this.step = step;
    this.first = first;
    this.length = length;
    p = step.observed;
    n = step.outputs;
    observedNoise = step.noise.block(0, p, 0, p + n);
    observedLoading = step.loading.rows(0, p);
    stateLoading = step.loading.rows(p, n);
    factored = new Matrix(p, p + n);
    gain = factored.columns(p, n);
    whitener = new Matrix(p, p);
    seriesWork = new Matrix(p, p);
    loading = new Matrix(p, n);
    loadingTransposed = new Matrix(n, p);
    transitionTransposed = new Matrix(n, n);
    raw = new Matrix(length, p);
    data = new Matrix(length, p);
    shocks = new Matrix(length, p);
    states = new Matrix(length + 1, n);
    before = states.rows(0, length);
    after = states.rows(1, length);
    scores = new Matrix(length + 1, n);
    scoresBefore = scores.rows(0, length);
    scoresAfter = scores.rows(1, length);
    information = new InformationSum(n, length);
    system = new Matrix(n, n);
    lu = new Lu(n);
    posterior = new Matrix(n, n);
    shift = new Matrix(1, n);
  }

  /** Minus twice the log likelihood, without its constant; NaN if it declines. */
  double deviance(Step.State start, Matrix deviations) {
    factored.set(observedNoise);
    if (Cholesky.eliminate(factored, step.floors) >= 0) {
      return Double.NaN;
    }
    Cholesky.whitener(factored, whitener);
    loading.product(whitener, observedLoading);
    information.term().product(loading.t(), loading);
    information.transition().product(stateLoading, -1, gain.t(), loading);
    if (!information.evaluate()) {
      return Double.NaN;
    }
    system.product(start.covariance(), information.sum());
    system.addToDiagonal(1);
    if (!(system.trace() < CONDITION) || !lu.factor(system)) {
      return Double.NaN;
    }
    posterior.set(start.covariance());
    lu.solve(posterior);
    for (int t = 0; t < length; t++) {
      raw.gatherRow(t, deviations, first + t, step.series);
    }
    seriesWork.set(whitener.t());
    data.product(raw, seriesWork);
    loadingTransposed.set(loading.t());
    transitionTransposed.set(information.transition().t());
    states.setRow(0, start.means(), 0);
    sweep();
    shift.clear();
    shift.addRowProduct(0, scores, 0, posterior);
    double squares = shocks.dot(shocks);
    double residual = squares - shift.dot(0, scores, 0);
    if (!(squares < CANCELLATION * (residual + length))) {
      return Double.NaN;
    }
    return 2 * length * Cholesky.logDeterminant(factored) + residual + lu.logDeterminant();
  }

  /** Recovers the shocks from the first state, and the gradient of their density in each state. */
  private void sweep() {
    after.product(data, gain);
    for (int t = 0; t < length; t++) {
      states.addRowProduct(t + 1, states, t, transitionTransposed);
    }
    shocks.product(data, -1, before, loadingTransposed);
    scoresBefore.product(shocks, loading);
    for (int t = length - 2; t >= 0; t--) {
      scores.addRowProduct(t, scores, t + 1, information.transition());
    }
  }

  /** Adds to the step's and the data's adjoints, and returns the first state's adjoint. */
  Step.State pullBack(StepAdjoint sums, double weight, Matrix deviationsAdjoint) {
    if (adjoint == null) {
      adjoint = new Adjoint(sums);
    }
    // At the fitted first state, its own change has no first-order effect.
    states.addRow(0, 1, shift, 0);
    sweep();
    adjoint.throughRecursion();
    adjoint.throughWhitening(weight, deviationsAdjoint);
    return adjoint.start;
  }

  /** The workspace of the gradient. */
  private final class Adjoint {
    private final Step.State start = Step.State.of(n, 1);
    private final Matrix sum = new Matrix(n, n);
    private final Matrix term = new Matrix(n, n);
    private final Matrix transition = new Matrix(n, n);
    private final Matrix work = new Matrix(n, n);
    private final Matrix ofLoading = new Matrix(p, n);
    private final Matrix ofGain = new Matrix(p, n);
    private final Matrix ofData = new Matrix(length, p);
    private final Matrix ofRaw = new Matrix(length, p);
    private final Matrix gainTransposed = new Matrix(n, p);
    private final Matrix inner = new Matrix(p, p);
    private final Matrix crossAdjoint = new Matrix(p, n);
    private final Matrix observedSum;
    private final Matrix stateSum;
    private final Matrix ownSum;
    private final Matrix crossSum;
    private final Matrix mirrorSum;

    Adjoint(StepAdjoint sums) {
      observedSum = sums.loading.rows(0, p);
      stateSum = sums.loading.rows(p, n);
      ownSum = sums.noise.block(0, p, 0, p);
      crossSum = sums.noise.block(0, p, p, n);
      mirrorSum = sums.noise.block(p, n, 0, p);
    }

    void throughRecursion() {
      start.means().setRow(0, scores, 0);
      work.set(information.sum());
      lu.solveTransposed(work);
      work.scale(-1);
      start.covariance().product(work, 1, start.means().t(), start.means());
      start.covariance().symmetrise();
      sum.set(posterior);
      sum.symmetrise();
      sum.scale(-0.5);
      term.clear();
      transition.product(scoresAfter.t(), before);
      information.pullBack(sum, term, transition);
      ofLoading.product(shocks.t(), before);
      ofLoading.addProduct(2, loading, term);
      ofLoading.addProduct(-1, gain, transition);
      work.set(transition.t());
      ofGain.product(data.t(), scoresAfter);
      ofGain.addProduct(-1, loading, work);
      gainTransposed.set(gain.t());
      ofData.product(shocks, -1, scoresAfter, gainTransposed);
      ofData.scale(-1);
      stateSum.add(1, transition);
    }

    /** The likelihood is the same for any square root of the noise, which gives its adjoint. */
    void throughWhitening(double weight, Matrix deviationsAdjoint) {
      observedSum.addProduct(1, whitener.t(), ofLoading);
      crossAdjoint.product(whitener.t(), ofGain);
      crossSum.add(1, crossAdjoint);
      mirrorSum.add(1, crossAdjoint.t());
      inner.product(ofLoading, loadingTransposed);
      inner.addProduct(1, ofGain, gainTransposed);
      inner.addProduct(1, ofData.t(), data);
      inner.addToDiagonal(length);
      inner.symmetrise();
      seriesWork.product(inner, whitener);
      inner.product(whitener.t(), seriesWork);
      ownSum.add(-1, inner);
      ofRaw.product(weight, ofData, whitener);
      for (int t = 0; t < length; t++) {
        for (int i = 0; i < p; i++) {
          deviationsAdjoint.add(first + t, step.series[i], ofRaw.get(t, i));
        }
      }
    }
  }
}
