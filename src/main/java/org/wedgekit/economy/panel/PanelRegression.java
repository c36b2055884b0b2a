package org.wedgekit.economy.panel;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Vectors;

/**
 * Least squares with firm and sector-year effects and clustered errors (Liang and Zeger 1986).
 *
 * <p>With the effects removed from X, the covariance is c (X'X)^-1 sum(X_g' u_g u_g' X_g) (X'X)^-1
 * over G clusters. The factor c = G/(G-1) (N-1)/(N-K) counts every effect in K, as a regression on
 * dummies does.
 *
 * @param rSquared counting what the effects explain
 */
public record PanelRegression(
    Map<String, Coefficient> coefficients,
    int observations,
    int firms,
    int clusters,
    double rSquared) {
  /** A regressor is redundant if less than this share of its sum of squares is its own. */
  private static final double REDUNDANT = 1e-16;

  /** An estimate, with a two-sided test on Student's t with one degree fewer than the clusters. */
  public record Coefficient(double estimate, double standardError, double pValue) {}

  /**
   * Estimates the regression, and overwrites the sample's columns in doing so.
   *
   * @throws NoAnswerException if a regressor is redundant, or the sample too small
   */
  static PanelRegression fit(PanelSample sample) {
    double[] y = sample.outcome();
    List<String> names = List.copyOf(sample.regressors().keySet());
    List<double[]> x = List.copyOf(sample.regressors().values());
    int n = y.length;
    int k = x.size();
    FixedEffects effects = new FixedEffects(sample.firm(), sample.group());
    int clusters = Arrays.stream(sample.cluster()).max().orElseThrow() + 1;
    long freedom = (long) n - k - effects.rank();
    if (freedom < 1 || clusters < 2) {
      throw new NoAnswerException(
          "%s observations in %s clusters are too few for %s coefficients and effects."
              .formatted(n, clusters, k + effects.rank()));
    }
    double total = StatUtils.populationVariance(y) * n;
    effects.remove(y);
    // Gram-Schmidt, X = QR, keeps the digits that the normal equations would lose.
    SimpleMatrix r = new SimpleMatrix(k, k);
    SimpleMatrix projection = new SimpleMatrix(k, 1);
    for (int j = 0; j < k; j++) {
      double[] column = x.get(j);
      double before = dot(column, column);
      effects.remove(column);
      for (int i = 0; i < j; i++) {
        r.set(i, j, takeOut(x.get(i), column));
      }
      double own = dot(column, column);
      if (!(own > REDUNDANT * before)) {
        throw new NoAnswerException(
            "'%s' does not vary once the fixed effects and the regressors before it are held fixed."
                    .formatted(names.get(j))
                + (j < 2
                    ? " The shocks must differ between years, and MRPK within firms."
                    : " Leave it out."));
      }
      double length = Math.sqrt(own);
      r.set(j, j, length);
      Arrays.setAll(column, row -> column[row] / length);
      projection.set(j, takeOut(column, y));
    }
    SimpleMatrix scores = new SimpleMatrix(k, clusters);
    for (int j = 0; j < k; j++) {
      for (int row = 0; row < n; row++) {
        scores.getDDRM().add(j, sample.cluster()[row], x.get(j)[row] * y[row]);
      }
    }
    SimpleMatrix estimates = r.solve(projection);
    SimpleMatrix influence = r.invert().mult(scores);
    double correction = clusters / (clusters - 1.0) * (n - 1.0) / freedom;
    TDistribution student = new TDistribution(clusters - 1);
    Map<String, Coefficient> coefficients = new LinkedHashMap<>();
    for (int j = 0; j < k; j++) {
      double error = Math.sqrt(correction) * influence.getRow(j).normF();
      double p =
          error > 0
              ? 2 * student.cumulativeProbability(-Math.abs(estimates.get(j) / error))
              : Double.NaN;
      coefficients.put(names.get(j), new Coefficient(estimates.get(j), error, p));
    }
    return new PanelRegression(
        coefficients, n, sample.firm()[n - 1] + 1, clusters, 1 - dot(y, y) / total);
  }

  /** Takes a column's projection on a unit vector out of it, and gives its length. */
  private static double takeOut(double[] unit, double[] column) {
    double length = dot(unit, column);
    Vectors.addTo(column, -length, unit);
    return length;
  }

  /** A stream's sum is compensated, which matters over millions of rows. */
  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(row -> a[row] * b[row]).sum();
  }
}
