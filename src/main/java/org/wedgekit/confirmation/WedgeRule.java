package org.wedgekit.confirmation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import org.wedgekit.expression.Symbol;

/**
 * A wedge as a linear function of other variables, fitted by least squares to paths of a nonlinear
 * economy (Tryphonides 2020): wedge(t) = Σ loading · regressor(t + shift).
 *
 * @param loadings by the parameter's name in a model file, in the order of the regressors
 * @param condition the condition number of the regressors, each scaled to length one
 */
public record WedgeRule(
    String wedge,
    List<Symbol> regressors,
    Map<String, Double> loadings,
    double rSquared,
    double condition) {
  /** Directions weaker than this, relative to the strongest, are collinear and get no loading. */
  private static final double COLLINEAR = 1e-7;

  /**
   * Fits a rule in which each experiment counts equally, whatever its size.
   *
   * @param regressors current or lagged variables and shocks, each name at most once
   * @param experiments deviations from the steady state by name and period, zero before the first
   */
  public static WedgeRule fit(
      String wedge, List<Symbol> regressors, List<Map<String, double[]>> experiments) {
    SimpleMatrix x = stack(regressors, wedge, experiments);
    SimpleMatrix y = stack(List.of(Symbol.variable(wedge, 0)), wedge, experiments);
    double[] lengths = new double[regressors.size()];
    for (int c = 0; c < lengths.length; c++) {
      lengths[c] = nonZero(x.getColumn(c).normF());
      x.setColumn(c, x.getColumn(c).divide(lengths[c]));
    }
    SimpleSVD<SimpleMatrix> svd = x.svd(true);
    double[] strengths = svd.getSingularValues();
    SimpleMatrix weights = svd.getU().transpose().mult(y);
    for (int k = 0; k < strengths.length; k++) {
      weights.set(k, strengths[k] > COLLINEAR * strengths[0] ? weights.get(k) / strengths[k] : 0);
    }
    SimpleMatrix fitted = svd.getV().mult(weights);
    Map<String, Double> loadings = new LinkedHashMap<>();
    for (int c = 0; c < lengths.length; c++) {
      if (loadings.put(wedge + "_" + regressors.get(c).name(), fitted.get(c) / lengths[c])
          != null) {
        throw new IllegalArgumentException(regressors + " repeats a name");
      }
    }
    double unexplained = y.minus(x.mult(fitted)).normF() / nonZero(y.normF());
    return new WedgeRule(
        wedge,
        List.copyOf(regressors),
        loadings,
        1 - unexplained * unexplained,
        strengths[0] / strengths[strengths.length - 1]);
  }

  /** The rule's row in a {@code wedges} block. */
  public String declaration(String channel) {
    String terms = regressors.stream().map(Symbol::toString).collect(Collectors.joining(" "));
    return "[channel='%s'] %s ~ %s;".formatted(channel, wedge, terms);
  }

  /** The loadings of several rules together. */
  public static Map<String, Double> allLoadings(List<WedgeRule> rules) {
    Map<String, Double> all = new LinkedHashMap<>();
    rules.forEach(rule -> all.putAll(rule.loadings));
    return all;
  }

  /** The changes of parameters that switch some rules off. */
  public static Map<String, Double> switchedOff(List<WedgeRule> rules) {
    Map<String, Double> zeros = allLoadings(rules);
    zeros.replaceAll((name, loading) -> 0.0);
    return zeros;
  }

  private static SimpleMatrix stack(
      List<Symbol> columns, String wedge, List<Map<String, double[]>> experiments) {
    List<double[]> rows = new ArrayList<>();
    for (Map<String, double[]> experiment : experiments) {
      double[] target = Objects.requireNonNull(experiment.get(wedge), wedge);
      double size = nonZero(new SimpleMatrix(target).normF());
      for (int t = 0; t < target.length; t++) {
        double[] row = new double[columns.size()];
        for (int c = 0; c < row.length; c++) {
          Symbol column = columns.get(c);
          double[] path = Objects.requireNonNull(experiment.get(column.name()), column.name());
          row[c] = t + column.shift() < 0 ? 0 : path[t + column.shift()] / size;
        }
        rows.add(row);
      }
    }
    return new SimpleMatrix(rows.toArray(double[][]::new));
  }

  private static double nonZero(double length) {
    return length > 0 ? length : 1;
  }
}
