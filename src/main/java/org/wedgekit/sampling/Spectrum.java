package org.wedgekit.sampling;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/**
 * A symmetric matrix as {@code V diag(values) V'}.
 *
 * @param vectors the columns of V, one array each
 */
public record Spectrum(double[] values, double[][] vectors) {
  /** Decomposes the symmetric part of a matrix. */
  public static Spectrum of(SimpleMatrix matrix) {
    int size = matrix.getNumRows();
    Spectrum spectrum = new Spectrum(new double[size], new double[size][]);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(matrix.plus(matrix.transpose()).scale(0.5).getDDRM())) {
      throw new IllegalStateException("a symmetric matrix has no eigenvalues");
    }
    for (int i = 0; i < size; i++) {
      spectrum.values[i] = eigen.getEigenvalue(i).getReal();
      spectrum.vectors[i] = Objects.requireNonNull(eigen.getEigenVector(i)).getData();
    }
    return spectrum;
  }

  /** The matrix with the same eigenvectors and a function of each eigenvalue. */
  public SimpleMatrix map(DoubleUnaryOperator function) {
    SimpleMatrix rows = new SimpleMatrix(vectors);
    double[] mapped = Arrays.stream(values).map(function).toArray();
    return rows.transpose().mult(SimpleMatrix.diag(mapped)).mult(rows);
  }
}
