package org.wedgekit.statespace;

import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Matrix;

/**
 * One {@link Step} backwards. Its <i>scores</i> stack twice the log likelihood's gradient in a
 * belief's covariance on its gradients in the means; in the smoother's terms, r r' - N on r.
 */
final class StepAdjoint {
  /** The gradient in the step's loading, and twice that in its noise, summed over periods. */
  final Matrix loading;

  final Matrix noise;

  /** The gradients in the means of z, in the period last done. */
  final Matrix meanScores;

  private final Step step;
  private final Step.Belief earlier;
  private final Matrix whitener;
  private final Matrix solved;
  private final Matrix gain;
  private final Matrix rawErrors;
  private final Matrix gainTransposed;
  private final Matrix errors;
  private final Matrix observedScores;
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
    earlier = Step.Belief.of(step.inputs, m);
    whitener = new Matrix(p, p);
    solved = new Matrix(p, n + m);
    gain = solved.columns(0, n);
    rawErrors = solved.columns(n, m);
    gainTransposed = new Matrix(n, p);
    errors = new Matrix(m, p);
    observedScores = new Matrix(m, p);
    cross = new Matrix(p, n);
    own = new Matrix(p, p);
    joint = new Matrix(step.size + m, step.size);
    jointCovariance = joint.rows(0, step.size);
    meanScores = joint.rows(step.size, m);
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
   * Takes the scores of the belief after a period to those of the belief before it.
   *
   * @param mixing the combinations of means that make up the likelihood, one in each row
   * @param counted whether the period's own density is part of the likelihood
   */
  Step.Belief retreat(
      Step.Belief before, Step.Result result, Step.Belief later, Matrix mixing, boolean counted) {
    Cholesky.whitener(result.rows, whitener);
    solved.product(whitener.t(), result.right);
    gainTransposed.set(gain.t());
    errors.product(-1, mixing, rawErrors.t());
    observedScores.product(errors, -1, later.means(), gainTransposed);
    cross.product(-1, gain, later.covariance());
    cross.addProduct(1, errors.t(), later.means());
    own.product(-1, cross, gainTransposed);
    own.addProduct(1, observedScores.t(), errors);
    if (counted) {
      own.addProduct(-1, whitener.t(), whitener);
    }
    blocks[0].set(own);
    blocks[1].set(cross);
    blocks[2].set(cross.t());
    blocks[3].set(observedScores);
    blocks[4].set(later.all());
    noise.add(1, jointCovariance);
    carried.product(joint, step.loading);
    mixedMeans.product(mixing, before.means());
    loading.addProduct(1, carriedCovariance, before.covariance());
    loading.addProduct(1, meanScores.t(), mixedMeans);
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
