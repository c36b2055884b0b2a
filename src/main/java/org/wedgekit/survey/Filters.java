package org.wedgekit.survey;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Vectors;

/** The cyclical part of a series without gaps. */
public final class Filters {
  private static final double[] SECOND_DIFFERENCES = {1, -4, 6, -4, 1};

  private Filters() {}

  /**
   * The Hodrick-Prescott cycle, c = D' (I/lambda + D D')^-1 D y, where D takes second differences.
   * Unlike the equations for the trend, these stay well conditioned as lambda grows.
   *
   * @param y at least three values
   * @param lambda positive
   */
  public static double[] hodrickPrescott(double[] y, double lambda) {
    int n = y.length - 2;
    DMatrixSparseCSC system = new DMatrixSparseCSC(n, n, 5 * n);
    DMatrixRMaj curvature = new DMatrixRMaj(n, 1);
    for (int column = 0; column < n; column++) {
      curvature.set(column, y[column] - 2 * y[column + 1] + y[column + 2]);
      for (int row = Math.max(0, column - 2); row < Math.min(n, column + 3); row++) {
        system.nz_rows[system.nz_length] = row;
        system.nz_values[system.nz_length++] =
            SECOND_DIFFERENCES[row - column + 2] + (row == column ? 1 / lambda : 0);
      }
      system.col_idx[column + 1] = system.nz_length;
    }
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    if (!solver.setA(system)) {
      throw new NoAnswerException(
          "the filter's equations are singular for lambda = " + lambda + ". Lower it.");
    }
    DMatrixRMaj weights = new DMatrixRMaj(n, 1);
    solver.solve(curvature, weights);
    double[] cycle = new double[y.length];
    for (int t = 0; t < n; t++) {
      cycle[t] += weights.get(t);
      cycle[t + 1] -= 2 * weights.get(t);
      cycle[t + 2] += weights.get(t);
    }
    return cycle;
  }

  /**
   * The asymmetric band-pass filter of Christiano and Fitzgerald (2003) for a random walk with
   * drift. The ideal weights are B(0) = (b - a)/pi and B(j) = (sin jb - sin ja)/(pi j), with a = 2
   * pi/longest and b = 2 pi/shortest. The line through the two ends is removed, and each end then
   * stands for everything beyond it.
   *
   * @param shortest the shortest cycle kept, in periods; at least 2
   */
  public static double[] christianoFitzgerald(double[] y, double shortest, double longest) {
    int n = y.length;
    double a = 2 * Math.PI / longest;
    double b = 2 * Math.PI / shortest;
    double[] ideal =
        Vectors.of(
            n,
            j -> j == 0 ? (b - a) / Math.PI : (Math.sin(j * b) - Math.sin(j * a)) / (Math.PI * j));
    // The weights sum to zero, so the level can go too. Both ends are then zero, and drop out.
    double[] x = Vectors.of(n, t -> y[t] - y[0] - t * (y[n - 1] - y[0]) / (n - 1));
    double[] cycle = new double[n];
    for (int t = 0; t < n; t++) {
      for (int s = 1; s < n - 1; s++) {
        cycle[t] += ideal[Math.abs(t - s)] * x[s];
      }
    }
    return cycle;
  }
}
