package org.wedgekit.statespace;

import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.Stein;
import org.wedgekit.solution.UnitRootSpace;

/**
 * The exact distribution of the state before the first period, and its derivative.
 *
 * <p>With A the transition and U and E as in {@link UnitRootSpace}, T = (I - U E') A is stable. The
 * stationary part has the covariance P = T P T' + noise. Each direction of U is diffuse, and also
 * gets a finite variance. That leaves the limit as it is, and keeps the first variances regular.
 */
final class InitialState {
  /** The unit roots' directions as the series see them. */
  final DiffuseDirections diffuse;

  final SystemMatrices matrices;
  final UnitRootSpace roots;
  private final int size;
  private final int count;
  final Matrix basis;
  private final Matrix stateNoise;
  private final Matrix noiseAdjoint;
  final Matrix transitionAdjoint;

  /** T and its transpose. */
  final Matrix stable;

  final Matrix stableTransposed;
  private final Matrix stationary;

  /** Twice the gradient in P's own equation, and the transposed gradient in T. */
  private final Matrix sensitivity;

  private final Matrix stableAdjoint;
  private final Matrix work;
  private final Stein stein;

  /** The pivots' rows of A. */
  final Matrix pivotRows;

  /** The inverse of L in A U = U L. */
  final Matrix backwards;

  private final Lu lu;
  private final Stein basisStein;

  /** For the number of directions that the roots have now, and will have at each evaluation. */
  InitialState(SystemMatrices matrices, UnitRootSpace roots, int count) {
    this.matrices = matrices;
    this.roots = roots;
    this.count = count;
    size = matrices.space.states;
    basis = roots.basis().rows(0, count);
    diffuse = new DiffuseDirections(matrices, roots, count);
    stateNoise = matrices.noise.block(0, size, 0, size);
    noiseAdjoint = matrices.noiseAdjoint.block(0, size, 0, size);
    transitionAdjoint = matrices.onStatesAdjoint.rows(0, size);
    stable = new Matrix(size, size);
    stableTransposed = new Matrix(size, size);
    stationary = new Matrix(size, size);
    sensitivity = new Matrix(size, size);
    stableAdjoint = new Matrix(size, size);
    work = new Matrix(size, size);
    stein = new Stein(size, size);
    pivotRows = new Matrix(count, size);
    backwards = new Matrix(count, count);
    lu = new Lu(count);
    basisStein = new Stein(count, size);
  }

  /** The covariance of the stationary part. */
  Matrix stationary() {
    return stationary;
  }

  /** Writes the covariance and, if there is room for them, the diffuse directions. */
  boolean evaluate(Step.State state) {
    Matrix transition = matrices.ruleSolver.transition();
    for (int k = 0; k < count; k++) {
      pivotRows.setRow(k, transition, roots.pivot(k));
    }
    backwards.product(pivotRows, basis.t());
    if (!lu.factor(backwards)) {
      return false;
    }
    backwards.setIdentity();
    lu.solve(backwards);
    stable.product(transition, -1, basis.t(), pivotRows);
    stableTransposed.set(stable.t());
    stationary.set(stateNoise);
    if (!stein.solve(stable, stationary, stableTransposed, spread())) {
      return false;
    }
    stationary.symmetrise();
    diffuse.evaluate();
    state.covariance().product(stationary, 1, diffuse.directions.t(), diffuse.directions);
    state.means().clear();
    for (int k = 1; k < state.means().rows(); k++) {
      state.means().setRow(k, diffuse.directions, k - 1);
    }
    return true;
  }

  double spread() {
    return matrices.ruleSolver.scales().spread();
  }

  /** Adds to the model's adjoints, from the first state's adjoint and the gradient in U so far. */
  boolean pullBack(Step.State scores) {
    sensitivity.set(scores.covariance());
    if (!stein.solve(stableTransposed, sensitivity, stable, spread())) {
      return false;
    }
    noiseAdjoint.add(1, sensitivity);
    work.product(stationary, stableTransposed);
    stableAdjoint.product(work, sensitivity);
    if (count > 0) {
      diffuse.basisAdjoint.addProduct(-1, pivotRows, stableAdjoint);
      diffuse.pullBack(scores.means());
      if (!pullBackBasis()) {
        return false;
      }
      roots.projectBack(stableAdjoint);
    }
    transitionAdjoint.add(1, stableAdjoint.t());
    return true;
  }

  /** A change in A moves the directions by dU L = T dU + (I - U E') dA U. */
  private boolean pullBackBasis() {
    lu.solve(diffuse.basisAdjoint);
    if (!basisStein.solve(backwards, diffuse.basisAdjoint, stable, spread())) {
      return false;
    }
    stableAdjoint.addProduct(1, basis.t(), diffuse.basisAdjoint);
    return true;
  }
}
