package org.wedgekit.linalg;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds the invariant subspace of the unit roots of a matrix that has no explosive root. Where they
 * are plain random walks, its powers tend to a projection on that subspace; QZ does the other
 * cases.
 */
public final class UnitRoots {
  /** A root this close to the unit circle is on it, as in Dynare. */
  public static final double MARGIN = 1e-6;

  /** 2^20 is about 1 / MARGIN. Higher powers would shrink roots that count as unit roots. */
  private static final int SQUARINGS = 20;

  /** A squaring that changes the entries by less than this has reached the projection. */
  private static final double SETTLED = 1e-9;

  private final int size;
  private final Powers powers;
  private final Matrix candidates;
  private final Matrix basis;

  public UnitRoots(int size) {
    this.size = size;
    powers = new Powers(size);
    candidates = new Matrix(size, size);
    basis = new Matrix(size, size);
  }

  /** Its first rows are an orthonormal basis, after {@link #find}. */
  public Matrix basis() {
    return basis;
  }

  /** The number of unit roots, or -1 if QZ fails. */
  public int find(Matrix transition) {
    powers.reset(transition);
    for (int k = 0; k < SQUARINGS; k++) {
      powers.square();
      if (powers.current().isBelow(0.5 / size) && k < SQUARINGS - 2) {
        return 0;
      }
      if (settled()) {
        int count = (int) Math.round(powers.current().trace());
        orthonormalise(count);
        return count;
      }
    }
    Optional<Qz> schur = Qz.of(transition.toEjml(), CommonOps_DDRM.identity(size));
    if (schur.isEmpty()) {
      return -1;
    }
    Qz qz = schur.get();
    Optional<DMatrixRMaj> subspace = qz.subspace(i -> qz.modulus(i) > 1 - MARGIN);
    subspace.ifPresent(found -> basis.rows(0, found.numCols).set(Matrix.of(found).t()));
    return subspace.map(found -> found.numCols).orElse(-1);
  }

  private boolean settled() {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double entry = powers.current().get(i, j);
        if (!(Math.abs(entry - powers.previous().get(i, j)) <= SETTLED * (1 + Math.abs(entry)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Gram-Schmidt on the projection's columns, the longest first. */
  private void orthonormalise(int count) {
    candidates.set(powers.current().t());
    for (int k = 0; k < count; k++) {
      int best = 0;
      double longest = 0;
      for (int i = 0; i < size; i++) {
        double length = candidates.dot(i, candidates, i);
        if (length > longest) {
          longest = length;
          best = i;
        }
      }
      for (int j = 0; j < size; j++) {
        basis.set(k, j, candidates.get(best, j) / Math.sqrt(longest));
      }
      for (int i = 0; i < size && k + 1 < count; i++) {
        candidates.addRow(i, -candidates.dot(i, basis, k), basis, k);
      }
    }
  }
}
