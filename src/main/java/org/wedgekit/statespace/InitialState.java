package org.wedgekit.statespace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.Stein;

/**
 * The exact belief about the state before the first period, and its derivative.
 *
 * <p>With U an orthonormal basis of the unit roots' subspace, the stationary part has the
 * covariance P = T P T' + noise for T = (I - U U') A. The diffuse directions are U, rescaled to be
 * orthonormal in the whole model's states: that is Dynare's convention, and it gives a trend that
 * is a state of its own a unit variance. A finite variance is added along U. It leaves the limit as
 * it is, and keeps the first variances regular.
 */
final class InitialState {
  private final SystemMatrices matrices;
  private final int size;
  private final int roots;
  private final Matrix basis;
  private final Matrix stateNoise;
  private final Matrix noiseAdjoint;
  private final Matrix transitionAdjoint;
  private final Matrix stable;
  private final Matrix stationary;
  private final Matrix sensitivity;
  private final Matrix half;
  private final Matrix adjoint;
  private final Stein stein;
  private final @Nullable DiffuseBasis diffuse;
  private final Matrix onBasis;
  private final Matrix basisAdjoint;
  private final Matrix small;
  private final Matrix turned;
  private final double smallestVariance;
  private double padding = 1;

  /** The basis is in rows, and is kept up to date by the caller. */
  InitialState(SystemMatrices matrices, Matrix basis) {
    this.matrices = matrices;
    this.basis = basis;
    size = matrices.space.states;
    roots = basis.rows();
    stateNoise = matrices.noise.block(0, size, 0, size);
    noiseAdjoint = matrices.noiseAdjoint.block(0, size, 0, size);
    transitionAdjoint = matrices.onStatesAdjoint.rows(0, size);
    stable = new Matrix(size, size);
    stationary = new Matrix(size, size);
    sensitivity = new Matrix(size, size);
    half = new Matrix(size, size);
    adjoint = new Matrix(size, size);
    stein = new Stein(size, size);
    diffuse = roots == 0 ? null : new DiffuseBasis(matrices, basis);
    onBasis = new Matrix(roots, size);
    basisAdjoint = new Matrix(roots, size);
    small = new Matrix(roots, size);
    turned = new Matrix(size, size);
    smallestVariance =
        Arrays.stream(matrices.space.measurement.variances).filter(v -> v > 0).min().orElse(1);
  }

  /** The finite variance along each unit root. */
  double padding() {
    return padding;
  }

  /** The covariance of the stationary part. */
  Matrix stationary() {
    return stationary;
  }

  /** Writes the covariance and, if there is room for them, the diffuse directions. */
  boolean evaluate(Step.Belief belief) {
    Matrix transition = matrices.policy.transition();
    onBasis.product(basis, transition);
    stable.product(transition, -1, basis.t(), onBasis);
    stationary.set(stateNoise);
    if (!stein.solve(stable, stationary, stable.t())) {
      return false;
    }
    stationary.symmetrise();
    padding = smallestVariance;
    for (int k = 0; k < roots; k++) {
      for (int i = 0; i < size; i++) {
        padding += basis.get(k, i) * basis.get(k, i) * stateNoise.get(i, i);
      }
    }
    belief.covariance().product(stationary, padding, basis.t(), basis);
    belief.means().clear();
    return diffuse == null || belief.means().rows() == 1 || diffuse.evaluate(belief.means());
  }

  /** Adds to the model's adjoints, from the scores of the belief. */
  boolean pullBack(Step.Belief scores) {
    sensitivity.set(scores.covariance());
    if (!stein.solve(stable.t(), sensitivity, stable)) {
      return false;
    }
    noiseAdjoint.add(1, sensitivity);
    half.product(stable, stationary);
    adjoint.product(sensitivity, half);
    if (diffuse != null) {
      small.product(basis, adjoint);
      turned.set(adjoint.t());
      basisAdjoint.product(-1, onBasis, turned);
      turned.set(matrices.policy.transition().t());
      basisAdjoint.addProduct(-1, small, turned);
      adjoint.addProduct(-1, basis.t(), small);
      if (scores.means().rows() > 1) {
        diffuse.pullBack(scores.means(), basisAdjoint, adjoint);
      }
      if (!diffuse.pullBackBasis(basisAdjoint, stable, adjoint)) {
        return false;
      }
    }
    transitionAdjoint.add(1, adjoint);
    return true;
  }
}
