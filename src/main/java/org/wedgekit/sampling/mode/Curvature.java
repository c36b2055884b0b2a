package org.wedgekit.sampling.mode;

import org.ejml.simple.SimpleMatrix;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Objective;

/** Minus the Hessian of a function, by differences of its exact gradient. */
final class Curvature {
  /**
   * Steps, in the scale. A first one measures the peak's width, and the second is a share of that:
   * long enough to beat rounding, and short enough for the curvature to be constant.
   */
  private static final double FIRST_STEP = 1e-6;

  private static final double LONGEST_STEP = 1e-4;
  private static final double SHARE_OF_WIDTH = 1e-3;

  private Curvature() {}

  /**
   * The curvature in units of {@code scale}. Differences are one-sided next to a point without a
   * value, and a row is zero if neither side has one.
   */
  static SimpleMatrix of(Objective objective, double[] point, double[] scale) {
    double[] gradient = new double[point.length];
    objective.at(point, gradient);
    double[][] rows = new double[point.length][];
    for (int i = 0; i < point.length; i++) {
      double rough = row(objective, point, gradient, scale, i, FIRST_STEP)[i];
      double step = Math.min(LONGEST_STEP, SHARE_OF_WIDTH / Math.sqrt(Math.abs(rough)));
      rows[i] = row(objective, point, gradient, scale, i, step);
    }
    SimpleMatrix curvature = new SimpleMatrix(rows);
    return curvature.plus(curvature.transpose()).scale(0.5);
  }

  private static double[] row(
      Objective objective, double[] point, double[] centre, double[] scale, int i, double step) {
    double[] row = new double[point.length];
    int sides = 0;
    for (int side = -1; side <= 1; side += 2) {
      double[] beside = point.clone();
      beside[i] += side * step * scale[i];
      double[] gradient = new double[point.length];
      if (Double.isFinite(objective.at(beside, gradient))) {
        Vectors.addTo(row, -side, Vectors.plus(gradient, -1, centre));
        sides++;
      }
    }
    for (int j = 0; j < row.length; j++) {
      double entry = row[j] * scale[j] / (sides * step);
      row[j] = Double.isFinite(entry) ? entry : 0;
    }
    return row;
  }
}
