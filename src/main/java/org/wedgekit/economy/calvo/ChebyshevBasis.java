package org.wedgekit.economy.calvo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Products of Chebyshev polynomials on [−1, 1]ⁿ whose weighted degrees sum to at most a limit, with
 * a sparse grid of one node for each. The node of degrees (a, b, …) is (z_a, z_b, …), where z is
 * the Leja sequence, the nested counterpart of Chebyshev nodes; interpolation there is unique.
 */
final class ChebyshevBasis {
  private static final int CANDIDATES = 2000;

  private final int degree;
  private final List<int[]> terms = new ArrayList<>();

  /** A dimension of weight 2 gets half the degree. */
  ChebyshevBasis(int degree, int[] weights) {
    this.degree = degree;
    addTerms(new int[weights.length], 0, degree, weights);
  }

  private void addTerms(int[] term, int dimension, int left, int[] weights) {
    if (dimension == term.length) {
      terms.add(term.clone());
      return;
    }
    for (int power = 0; power * weights[dimension] <= left; power++) {
      term[dimension] = power;
      addTerms(term, dimension + 1, left - power * weights[dimension], weights);
    }
  }

  int size() {
    return terms.size();
  }

  /** The place of the term with these degrees. The constant comes first. */
  int indexOf(int[] degrees) {
    return IntStream.range(0, size())
        .filter(k -> Arrays.equals(terms.get(k), degrees))
        .findFirst()
        .orElseThrow();
  }

  /** The same polynomials, laid end to end, in the coefficients of this larger basis. */
  double[] extend(ChebyshevBasis smaller, double[] coefficients) {
    double[] extended = new double[coefficients.length / smaller.size() * size()];
    for (int k = 0; k < coefficients.length; k++) {
      int place = indexOf(smaller.terms.get(k % smaller.size()));
      extended[k / smaller.size() * size() + place] = coefficients[k];
    }
    return extended;
  }

  List<double[]> nodes() {
    double[] leja = new double[degree + 1];
    for (int n = 1; n <= degree; n++) {
      double farthest = 0;
      for (int k = 0; k <= CANDIDATES; k++) {
        double candidate = Math.cos(Math.PI * k / CANDIDATES);
        double distance = 1;
        for (int m = 0; m < n; m++) {
          distance *= Math.abs(candidate - leja[m]);
        }
        if (distance > farthest) {
          farthest = distance;
          leja[n] = candidate;
        }
      }
    }
    return terms.stream()
        .map(term -> Arrays.stream(term).mapToDouble(a -> leja[a]).toArray())
        .toList();
  }

  /** Each term's value at a point, and its two derivatives by dimension and then term. */
  record Values(double[] levels, double[][] slopes, double[][] curvatures) {}

  Values at(double[] point) {
    int dimensions = point.length;
    double[][][] single =
        Arrays.stream(point).mapToObj(this::polynomials).toArray(double[][][]::new);
    Values values =
        new Values(
            new double[size()], new double[dimensions][size()], new double[dimensions][size()]);
    for (int k = 0; k < size(); k++) {
      int[] term = terms.get(k);
      for (int i = 0; i < dimensions; i++) {
        double others = 1;
        for (int j = 0; j < dimensions; j++) {
          others *= j == i ? 1 : single[j][0][term[j]];
        }
        values.levels()[k] = others * single[i][0][term[i]];
        values.slopes()[i][k] = others * single[i][1][term[i]];
        values.curvatures()[i][k] = others * single[i][2][term[i]];
      }
    }
    return values;
  }

  /** T(x) and its first two derivatives, by order and then by degree. */
  private double[][] polynomials(double x) {
    double[][] t = new double[3][degree + 1];
    t[0][0] = 1;
    t[0][1] = x;
    t[1][1] = 1;
    for (int n = 2; n <= degree; n++) {
      t[0][n] = 2 * x * t[0][n - 1] - t[0][n - 2];
      t[1][n] = 2 * t[0][n - 1] + 2 * x * t[1][n - 1] - t[1][n - 2];
      t[2][n] = 4 * t[1][n - 1] + 2 * x * t[2][n - 1] - t[2][n - 2];
    }
    return t;
  }
}
