package org.wedgekit.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The generalised minimal residual method of Saad and Schultz (1986), without restarts: the x in
 * span(b, A b, A² b, ...) that minimises |b - A x|.
 */
public final class Gmres {
  private Gmres() {}

  /**
   * Solves A x = b, or comes as near as the allowed products do.
   *
   * @param product gives A v in a new array
   * @param tolerance the residual at which to stop, relative to |b|
   */
  public static double[] solve(
      UnaryOperator<double[]> product, double[] b, double tolerance, int maxProducts) {
    List<double[]> basis = new ArrayList<>();
    List<double[]> triangle = new ArrayList<>();
    double[] cosines = new double[maxProducts];
    double[] sines = new double[maxProducts];
    double[] target = new double[maxProducts + 1];
    double[] next = b.clone();
    double length = Math.sqrt(Vectors.dot(b, b));
    double goal = tolerance * length;
    target[0] = length;
    for (int k = 0; k < maxProducts && Math.abs(target[k]) > goal; k++) {
      for (int i = 0; i < next.length; i++) {
        next[i] /= length;
      }
      basis.add(next);
      next = product.apply(next);
      double[] column = new double[target.length];
      for (int j = 0; j <= k; j++) {
        column[j] = Vectors.dot(next, basis.get(j));
        Vectors.addTo(next, -column[j], basis.get(j));
      }
      length = Math.sqrt(Vectors.dot(next, next));
      for (int j = 0; j < k; j++) {
        double upper = cosines[j] * column[j] + sines[j] * column[j + 1];
        column[j + 1] = cosines[j] * column[j + 1] - sines[j] * column[j];
        column[j] = upper;
      }
      double diagonal = Math.hypot(column[k], length);
      if (diagonal == 0 || !Double.isFinite(diagonal)) {
        break;
      }
      cosines[k] = column[k] / diagonal;
      sines[k] = length / diagonal;
      column[k] = diagonal;
      triangle.add(column);
      target[k + 1] = -sines[k] * target[k];
      target[k] *= cosines[k];
    }
    double[] x = new double[b.length];
    for (int k = triangle.size() - 1; k >= 0; k--) {
      double weight = target[k] / triangle.get(k)[k];
      Vectors.addTo(x, weight, basis.get(k));
      Vectors.addTo(target, -weight, triangle.get(k));
    }
    return x;
  }
}
