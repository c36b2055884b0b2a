package org.wedgekit.statespace;

import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Matrix;

/**
 * One {@link Step} backwards, by differentiating it in reverse. That is the smoother's recursion
 * for r and N (Durbin and Koopman 2012, chapter 4), and the sums are the score that Koopman and
 * Shephard (1992) derive from it, here for the loadings as well as the covariances.
 */
final class StepAdjoint {
  /** The gradient in the step's loading, and twice that in its noise, summed over periods. */
  final Matrix loading;

  final Matrix noise;

  /** The gradients in the means of z, means x size, in the period last done. */
  final Matrix meansAdjoint;

  private final Step step;
  private final Step.State earlier;
  private final Matrix whitener;
  private final Matrix solved;
  private final Matrix gain;
  private final Matrix rawInnovations;
  private final Matrix gainTransposed;
  private final Matrix weightedInnovations;
  private final Matrix observedAdjoint;
  private final Matrix cross;
  private final Matrix own;
  private final Matrix joint;
  private final Matrix jointCovariance;
  private final Matrix[] blocks;
  private final Matrix carried;
  private final Matrix carriedCovariance;
  private final Matrix carriedMeans;
  private final Matrix mixedMeans;

  StepAdjoint(Step step) {
    this.step = step;
    int p = step.observed;
    int n = step.outputs;
    int m = step.means;
    loading = new Matrix(step.size, step.inputs);
    noise = new Matrix(step.size, step.size);
    earlier = Step.State.of(step.inputs, m);
    whitener = new Matrix(p, p);
    solved = new Matrix(p, n + m);
    gain = solved.columns(0, n);
    rawInnovations = solved.columns(n, m);
    gainTransposed = new Matrix(n, p);
    weightedInnovations = new Matrix(m, p);
    observedAdjoint = new Matrix(m, p);
    cross = new Matrix(p, n);
    own = new Matrix(p, p);
    joint = new Matrix(step.size + m, step.size);
    jointCovariance = joint.rows(0, step.size);
    meansAdjoint = joint.rows(step.size, m);
    blocks =
        new Matrix[] {
          joint.block(0, p, 0, p),
          joint.block(0, p, p, n),
          joint.block(p, n, 0, p),
          joint.block(p + n, m, 0, p),
          joint.block(p, n + m, p, n)
        };
    carried = new Matrix(step.size + m, step.inputs);
    carriedCovariance = carried.rows(0, step.size);
    carriedMeans = carried.rows(step.size, m);
    mixedMeans = new Matrix(m, step.inputs);
  }

  /**
   * Takes the adjoint of the state after a period to that of the state before it.
   *
   * @param mixing the combinations of means that make up the likelihood, one in each row
   * @param counted whether the period's own density is part of the likelihood
   */
  Step.State backward(
      Step.State before, Step.Result result, Step.State later, Matrix mixing, boolean counted) {
    Cholesky.whitener(result.rows, whitener);
    solved.product(whitener.t(), result.right);
    gainTransposed.set(gain.t());
    weightedInnovations.product(-1, mixing, rawInnovations.t());
    observedAdjoint.product(weightedInnovations, -1, later.means(), gainTransposed);
    cross.product(-1, gain, later.covariance());
    cross.addProduct(1, weightedInnovations.t(), later.means());
    own.product(-1, cross, gainTransposed);
    own.addProduct(1, observedAdjoint.t(), weightedInnovations);
    if (counted) {
      own.addProduct(-1, whitener.t(), whitener);
    }
    blocks[0].set(own);
    blocks[1].set(cross);
    blocks[2].set(cross.t());
    blocks[3].set(observedAdjoint);
    blocks[4].set(later.all());
    noise.add(1, jointCovariance);
    carried.product(joint, step.loading);
    mixedMeans.product(mixing, before.means());
    loading.addProduct(1, carriedCovariance, before.covariance());
    loading.addProduct(1, meansAdjoint.t(), mixedMeans);
    earlier.covariance().product(step.loading.t(), carriedCovariance);
    earlier.covariance().symmetrise();
    earlier.means().set(carriedMeans);
    return earlier;
  }

  /** Moves a multiple of its sums to the model's adjoints, and starts again from zero. */
  void unload(double weight, SystemMatrices matrices) {
    for (int i = 0; i < step.size && !step.isWide(); i++) {
      for (int j = 0; j < matrices.space.states; j++) {
        matrices.onStatesAdjoint.add(step.rows[i], j, weight * loading.get(i, j));
      }
      for (int j = 0; j < step.size; j++) {
        matrices.noiseAdjoint.add(step.rows[i], step.rows[j], weight * noise.get(i, j));
      }
    }
    for (int i = 0; i < step.observed; i++) {
      for (int j = 0; j < step.observed; j++) {
        matrices.errorsAdjoint.add(step.series[i], step.series[j], weight * noise.get(i, j));
      }
    }
    loading.clear();
    noise.clear();
  }
}
