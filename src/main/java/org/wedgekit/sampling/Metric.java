package org.wedgekit.sampling;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.linalg.Vectors;

/**
 * The shape of a density, as the covariance {@code L L'} of a normal approximation. Samplers move
 * in the standardised coordinates {@code z = inverse(L) u}. The covariance is the inverse mass
 * matrix of Hamiltonian Monte Carlo.
 *
 * @param factor the rows of the lower triangle of L; row i has i + 1 entries
 */
public record Metric(double[][] factor) implements Serializable {
  public static Metric identity(int size) {
    return ofRoot(SimpleMatrix.identity(size));
  }

  /** The metric with covariance {@code root root'}, found without squaring the condition number. */
  public static Metric ofRoot(SimpleMatrix root) {
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr();
    if (!qr.decompose(root.transpose().getDDRM())) {
      throw new IllegalStateException("a metric is singular");
    }
    DMatrixRMaj upper = qr.getR(null, true);
    double[][] rows = new double[root.getNumRows()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        rows[i][j] = upper.get(j, i);
      }
    }
    return new Metric(rows);
  }

  public int size() {
    return factor.length;
  }

  /** L as a square matrix. */
  public SimpleMatrix root() {
    return new SimpleMatrix(
        Arrays.stream(factor).map(row -> Arrays.copyOf(row, size())).toArray(double[][]::new));
  }

  /** {@code L z}: a standardised step in the density's coordinates. */
  public double[] stretch(double[] step) {
    double[] stretched = new double[size()];
    Arrays.setAll(stretched, i -> Vectors.dot(factor[i], step));
    return stretched;
  }

  /** {@code inverse(L) u}. */
  public double[] standardise(double[] position) {
    double[] standard = new double[size()];
    Arrays.setAll(standard, i -> (position[i] - Vectors.dot(factor[i], standard)) / factor[i][i]);
    return standard;
  }

  /** {@code L' g}: a gradient in the standardised coordinates. */
  public double[] force(double[] gradient) {
    double[] force = new double[size()];
    for (int i = 0; i < force.length; i++) {
      double[] row = factor[i];
      for (int j = 0; j < row.length; j++) {
        force[j] += row[j] * gradient[i];
      }
    }
    return force;
  }

  /** The log of the determinant of L. */
  public double logVolume() {
    return IntStream.range(0, size()).mapToDouble(i -> Math.log(Math.abs(factor[i][i]))).sum();
  }

  /** The shape of some coordinates while the others are held fixed. */
  public Metric conditional(int[] block) {
    double[][] columns = new double[block.length][];
    for (int i = 0; i < block.length; i++) {
      double[] unit = new double[size()];
      unit[block[i]] = 1;
      columns[i] = standardise(unit);
    }
    Metric precision = ofRoot(new SimpleMatrix(columns));
    double[][] root = SimpleMatrix.identity(block.length).toArray2();
    Arrays.setAll(root, i -> precision.standardise(root[i]));
    return ofRoot(new SimpleMatrix(root));
  }
}
