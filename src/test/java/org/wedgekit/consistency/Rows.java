package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Arithmetic on rows of numbers in unit scale. */
final class Rows {
  /** In unit scale, what is smaller than this is a rounded zero. */
  static final double ZERO = 1e-9;

  private Rows() {}

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  static double norm(double[] row) {
    return Math.sqrt(dot(row, row));
  }

  /** The largest size among the entries that are numbers. */
  static double largest(double[] row) {
    return Arrays.stream(row).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  static double[] times(double factor, double[] row) {
    double[] product = new double[row.length];
    add(product, factor, row);
    return product;
  }

  /** Overwrites the sum. */
  static void add(double[] sum, double factor, double[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  static double[] plus(double[] first, double factor, double[] second) {
    double[] sum = first.clone();
    add(sum, factor, second);
    return sum;
  }

  /** The part of a row that an orthonormal basis does not span. */
  static double[] outside(List<double[]> basis, double[] row) {
    double[] rest = row.clone();
    for (int pass = 0; pass < 2; pass++) {
      basis.forEach(direction -> add(rest, -dot(direction, rest), direction));
    }
    return rest;
  }

  /** Orthonormal directions that the rows add to an orthonormal basis, the clearest first. */
  static List<double[]> extend(List<double[]> basis, List<double[]> rows) {
    List<double[]> all = new ArrayList<>(basis);
    while (true) {
      double[] best = {};
      for (double[] row : rows) {
        double[] rest = outside(all, row);
        best = norm(rest) > norm(best) ? rest : best;
      }
      if (norm(best) < ZERO) {
        return all.subList(basis.size(), all.size());
      }
      all.add(times(1 / norm(best), best));
    }
  }

  static double[] along(List<double[]> basis, double[] row) {
    return basis.stream().mapToDouble(direction -> dot(direction, row)).toArray();
  }

  /**
   * The log of det(X'X), where X has these rows times their units, and at most two columns. The
   * formula of Cauchy and Binet makes it a sum of squared minors, so nothing cancels between units.
   */
  static double logVolume(List<double[]> rows, double[] units) {
    int columns = rows.isEmpty() ? 0 : rows.get(0).length;
    double sum = columns == 0 ? 1 : 0;
    for (int i = 0; i < rows.size(); i++) {
      double[] row = rows.get(i);
      if (columns == 1) {
        sum += squared(row[0], units[i]);
      }
      for (int j = 0; columns == 2 && j < i; j++) {
        sum += squared(row[0] * rows.get(j)[1] - row[1] * rows.get(j)[0], units[i] * units[j]);
      }
    }
    return Math.log(sum);
  }

  private static double squared(double minor, double unit) {
    return Math.abs(minor) < ZERO ? 0 : Math.pow(minor * unit, 2);
  }
}
