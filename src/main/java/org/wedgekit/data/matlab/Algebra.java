package org.wedgekit.data.matlab;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** The linear algebra with which calibrations build covariance matrices. */
final class Algebra {
  /** Small enough that no script can spend long on factorisations. */
  private static final int LARGEST = 100;

  private Algebra() {}

  static Array identity(Array shape) {
    return Array.of(shape.rows(), shape.columns(), (r, c) -> r == c ? 1 : 0);
  }

  /** A vector as a diagonal matrix, or the diagonal of a matrix. */
  static Array diagonal(Array x) {
    return x.rows() == 1 || x.columns() == 1
        ? Array.of(x.size(), x.size(), (r, c) -> r == c ? x.values()[r] : 0)
        : Array.of(Math.min(x.rows(), x.columns()), 1, (r, c) -> x.at(r, r));
  }

  static Array inverse(Array x) {
    DMatrixRMaj matrix = square(x);
    if (!CommonOps_DDRM.invert(matrix) || !Double.isFinite(CommonOps_DDRM.elementSum(matrix))) {
      throw new NotEvaluated("a matrix is singular");
    }
    return Array.of(x.rows(), x.rows(), matrix::get);
  }

  /** The upper triangular factor. */
  static Array cholesky(Array x) {
    CholeskyDecomposition_F64<DMatrixRMaj> factors = DecompositionFactory_DDRM.chol(x.rows(), true);
    if (!factors.decompose(square(x.transpose()))) {
      throw new NotEvaluated("a matrix is not positive definite");
    }
    DMatrixRMaj lower = factors.getT(new DMatrixRMaj(x.rows(), x.rows()));
    return Array.of(x.rows(), x.rows(), lower::get).transpose();
  }

  private static DMatrixRMaj square(Array x) {
    if (x.rows() != x.columns() || x.rows() == 0 || x.rows() > LARGEST) {
      throw new NotEvaluated("a matrix is not square, or has more than " + LARGEST + " rows");
    }
    return new DMatrixRMaj(Calculator.rows(x));
  }
}
