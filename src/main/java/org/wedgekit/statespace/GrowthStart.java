package org.wedgekit.statespace;

import java.util.stream.IntStream;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.Stein;

/**
 * A state on the balanced growth path of s(t) = A s(t-1) + c, and its derivative. Of all such paths
 * it takes the one whose permanent part is zero in period 0, which does not depend on how the state
 * is written. With U, E, T and L as in {@link InitialState} and R = E'A,
 *
 * <pre>
 * s(t) = m + U u(t),    m = T m + (I - U E') c,    u(t) = L u(t-1) + g,    g = R m + E'c
 * u(0) = -K m,          L K = R + K T
 * </pre>
 *
 * <p>Vectors are rows here. One thread's workspace, for one number of unit roots.
 */
final class GrowthStart {
  private final InitialState initial;
  private final int count;
  private final int steps;
  private final Matrix one = new Matrix(1, 1);
  private final Stein meanStein;
  private final Stein permanentStein;

  /** m, g and K. */
  private final Matrix mean;

  private final Matrix growth;
  private final Matrix permanent;

  /** u in periods 0, -1 and so on. */
  private final Matrix levels;

  private final Matrix[] levelAt;
  private final Matrix work;

  /** The gradients in u, g, L, K, R and T. */
  private final Matrix ofLevel;

  private final Matrix ofGrowth;
  private final Matrix ofDynamics;
  private final Matrix ofPermanent;
  private final Matrix ofPivotRows;
  private final Matrix ofStable;

  /** For the state so many periods before period 0. */
  GrowthStart(InitialState initial, int steps) {
    this.initial = initial;
    this.steps = steps;
    count = initial.basis.rows();
    int size = initial.basis.columns();
    one.setIdentity();
    meanStein = new Stein(1, size);
    permanentStein = new Stein(count, size);
    mean = new Matrix(1, size);
    growth = new Matrix(1, count);
    permanent = new Matrix(count, size);
    levels = new Matrix(steps + 1, count);
    levelAt =
        IntStream.rangeClosed(0, steps).mapToObj(j -> levels.rows(j, 1)).toArray(Matrix[]::new);
    work = new Matrix(1, count);
    ofLevel = new Matrix(1, count);
    ofGrowth = new Matrix(1, count);
    ofDynamics = new Matrix(count, count);
    ofPermanent = new Matrix(count, size);
    ofPivotRows = new Matrix(count, size);
    ofStable = new Matrix(size, size);
  }

  /** Overwrites c with the state; false if a sum does not converge. */
  boolean evaluate(Matrix state) {
    mean.set(state);
    initial.roots.project(mean);
    permanent.product(initial.backwards, initial.pivotRows);
    if (!meanStein.solve(one, mean, initial.stableTransposed, initial.spread())
        || !permanentStein.solve(initial.backwards, permanent, initial.stable, initial.spread())) {
      return false;
    }
    for (int k = 0; k < count; k++) {
      growth.set(0, k, state.get(0, initial.roots.pivot(k)) + initial.pivotRows.dot(k, mean, 0));
    }
    levelAt[0].product(-1, mean, permanent.t());
    for (int j = 1; j <= steps; j++) {
      work.set(levelAt[j - 1]);
      work.add(-1, growth);
      levelAt[j].product(work, initial.backwards.t());
    }
    state.product(mean, 1, levelAt[steps], initial.basis);
    return true;
  }

  /** Overwrites the gradient in the state with that in c, and adds to those in A and U. */
  boolean pullBack(Matrix adjoint) {
    Matrix ofBasis = initial.diffuse.basisAdjoint;
    if (!pullBackLevels(adjoint, ofBasis)
        || !meanStein.solve(one, adjoint, initial.stable, initial.spread())) {
      return false;
    }
    ofBasis.addProduct(-1, growth.t(), adjoint);
    initial.roots.projectBack(adjoint);
    initial.transitionAdjoint.addProduct(1, adjoint.t(), mean);
    for (int k = 0; k < count; k++) {
      adjoint.add(0, initial.roots.pivot(k), ofGrowth.get(0, k));
      initial.transitionAdjoint.addRow(initial.roots.pivot(k), 1, ofPivotRows, k);
    }
    return true;
  }

  /** The part that goes through u. It turns the gradient in the state into that in m. */
  private boolean pullBackLevels(Matrix adjoint, Matrix ofBasis) {
    ofBasis.addProduct(1, levelAt[steps].t(), adjoint);
    ofLevel.product(adjoint, initial.basis.t());
    ofGrowth.clear();
    ofDynamics.clear();
    for (int j = steps; j > 0; j--) {
      work.product(ofLevel, initial.backwards);
      ofLevel.set(work);
      ofDynamics.addProduct(-1, work.t(), levelAt[j]);
      ofGrowth.add(-1, work);
    }
    work.product(ofLevel, initial.backwards);
    ofPermanent.product(-1, work.t(), mean);
    if (!permanentStein.solve(
        initial.backwards.t(), ofPermanent, initial.stableTransposed, initial.spread())) {
      return false;
    }
    adjoint.addProduct(-1, ofLevel, permanent);
    adjoint.addProduct(1, ofGrowth, initial.pivotRows);
    ofDynamics.addProduct(-1, ofPermanent, permanent.t());
    ofStable.product(permanent.t(), ofPermanent);
    ofPivotRows.product(ofPermanent, 1, ofGrowth.t(), mean);
    ofPivotRows.addProduct(1, ofDynamics, initial.basis);
    ofPivotRows.addProduct(-1, initial.basis, ofStable);
    ofBasis.addProduct(1, ofDynamics.t(), initial.pivotRows);
    ofBasis.addProduct(-1, initial.pivotRows, ofStable.t());
    initial.transitionAdjoint.add(1, ofStable);
    return true;
  }
}
