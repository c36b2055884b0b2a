package org.wedgekit.statespace;

import java.util.Arrays;
import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.Stein;

/**
 * The diffuse directions X = U inverse(R), where R'R = G'G and G holds the whole model's states
 * along the unit roots' basis U. Bases are stored in rows.
 */
final class DiffuseBasis {
  private final SystemMatrices matrices;
  private final Matrix basis;
  private final int roots;
  private final int window;
  private final Matrix loadings;
  private final Matrix loadingsAdjoint;
  private final Matrix turned;

  /** The basis after k periods of the transition. */
  private final Matrix[] moved;

  private final Matrix[] movedAdjoint;
  private final Matrix whole;
  private final Matrix wholeAdjoint;
  private final Matrix gram;
  private final double[] floors;
  private final Matrix whitener;
  private final Matrix directions;
  private final Matrix scores;
  private final Matrix first;
  private final Matrix second;
  private final Lu lu;
  private final Stein stein;

  DiffuseBasis(SystemMatrices matrices, Matrix basis) {
    this.matrices = matrices;
    this.basis = basis;
    int size = basis.columns();
    roots = basis.rows();
    window = matrices.space.wholeWindow;
    loadings = matrices.space.wholeStates.newMatrix();
    loadingsAdjoint = matrices.space.wholeStates.newMatrix();
    turned = new Matrix(size, size);
    moved = new Matrix[window];
    movedAdjoint = new Matrix[window];
    Arrays.setAll(moved, k -> new Matrix(roots, size));
    Arrays.setAll(movedAdjoint, k -> new Matrix(roots, size));
    whole = new Matrix(loadings.rows() / window, roots);
    wholeAdjoint = new Matrix(whole.rows(), roots);
    gram = new Matrix(roots, roots);
    floors = new double[roots];
    whitener = new Matrix(roots, roots);
    directions = new Matrix(roots, size);
    scores = new Matrix(roots, size);
    first = new Matrix(roots, roots);
    second = new Matrix(roots, roots);
    lu = new Lu(roots);
    stein = new Stein(roots, size);
  }

  /** Writes the directions into the means after the first. */
  boolean evaluate(Matrix means) {
    matrices.space.wholeStates.evaluate(
        matrices.values.values(), matrices.policy.loadings(), loadings);
    turned.set(matrices.policy.transition().t());
    moved[0].set(basis);
    for (int k = 1; k < window; k++) {
      moved[k].product(moved[k - 1], turned);
    }
    whole.clear();
    for (int row = 0; row < loadings.rows(); row++) {
      for (int k = 0; k < roots; k++) {
        whole.add(row / window, k, moved[window - 1 - row % window].dot(k, loadings, row));
      }
    }
    gram.product(whole.t(), whole);
    if (Cholesky.eliminate(gram, floors) >= 0) {
      return false;
    }
    Cholesky.whitener(gram, whitener);
    directions.product(whitener, basis);
    for (int k = 0; k < roots; k++) {
      means.setRow(k + 1, directions, k);
    }
    return true;
  }

  /** Adds what the directions' adjoints, in the means after the first, imply for U and A. */
  void pullBack(Matrix meanAdjoints, Matrix basisAdjoint, Matrix transitionAdjoint) {
    for (int k = 0; k < roots; k++) {
      scores.setRow(k, meanAdjoints, k + 1);
    }
    basisAdjoint.addProduct(1, whitener.t(), scores);
    // The likelihood depends on X X' alone, so the root of G'G that was chosen does not matter.
    first.product(scores, directions.t());
    first.symmetrise();
    second.product(first, whitener);
    first.product(-1, whitener.t(), second);
    wholeAdjoint.product(whole, first);
    loadingsAdjoint.clear();
    for (Matrix adjoint : movedAdjoint) {
      adjoint.clear();
    }
    for (int row = 0; row < loadings.rows(); row++) {
      int power = window - 1 - row % window;
      for (int k = 0; k < roots; k++) {
        double weight = wholeAdjoint.get(row / window, k);
        for (int j = 0; j < basis.columns() && weight != 0; j++) {
          movedAdjoint[power].add(k, j, weight * loadings.get(row, j));
          loadingsAdjoint.add(row, j, weight * moved[power].get(k, j));
        }
      }
    }
    for (int k = window - 1; k > 0; k--) {
      transitionAdjoint.addProduct(1, movedAdjoint[k].t(), moved[k - 1]);
      movedAdjoint[k - 1].addProduct(1, movedAdjoint[k], matrices.policy.transition());
    }
    basisAdjoint.add(1, movedAdjoint[0]);
    matrices.space.wholeStates.pullBack(
        loadingsAdjoint, matrices.values.values(), matrices.policy.loadings(), matrices.adjoints);
  }

  /**
   * Adds to A's adjoint what U's implies, and overwrites the latter. With L = U'A U and T = (I - U
   * U') A, a change in A moves the subspace by dU L = T dU + (I - U U') dA U.
   */
  boolean pullBackBasis(Matrix basisAdjoint, Matrix stable, Matrix transitionAdjoint) {
    scores.product(basis, matrices.policy.transition());
    first.product(scores, basis.t());
    if (!lu.factor(first)) {
      return false;
    }
    second.setIdentity();
    lu.solve(second);
    lu.solve(basisAdjoint);
    if (!stein.solve(second, basisAdjoint, stable)) {
      return false;
    }
    first.product(basisAdjoint, basis.t());
    basisAdjoint.addProduct(-1, first, basis);
    transitionAdjoint.addProduct(1, basisAdjoint.t(), basis);
    return true;
  }
}
