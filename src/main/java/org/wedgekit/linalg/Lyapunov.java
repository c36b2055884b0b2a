package org.wedgekit.linalg;

import org.ejml.data.DMatrixRMaj;
import org.wedgekit.error.NoAnswerException;

/** The stationary covariance X = A X A' + Q, for use outside inner loops. */
public final class Lyapunov {
  private Lyapunov() {}

  /**
   * The solution, in a new matrix.
   *
   * @throws NoAnswerException if A has a root on or outside the unit circle
   */
  public static DMatrixRMaj solve(DMatrixRMaj transition, DMatrixRMaj innovation) {
    Matrix a = Matrix.of(transition);
    Matrix x = Matrix.of(innovation);
    if (!new Stein(a.rows(), a.rows()).solve(a, x, a.t())) {
      throw new NoAnswerException("the process is not stationary, so it has no variance");
    }
    x.symmetrise();
    return x.toEjml();
  }
}
