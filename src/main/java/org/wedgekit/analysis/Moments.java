package org.wedgekit.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.solution.Solution;

/** The theoretical second moments of the variables that are stationary and not constant. */
public final class Moments {
  private final SecondMoments source;
  private final VarianceDecomposition decomposition;
  private final Set<String> nonStationary = new LinkedHashSet<>();

  private Moments(Propagation system, SecondMoments source, double[] movements) {
    this.source = source;
    double[][] parts = source.parts();
    decomposition = new VarianceDecomposition(system, parts, movements);
    for (int i = 0; parts.length > 0 && i < parts[0].length; i++) {
      if (Double.isNaN(parts[0][i])) {
        nonStationary.add(system.variables().get(i));
      }
    }
  }

  public static Moments of(Solution solution) {
    Propagation system = Propagation.of(solution);
    double[] movements = system.movements();
    return new Moments(system, new StationaryMoments(system, movements), movements);
  }

  /** Of the cycles that the two-sided Hodrick-Prescott filter leaves, unit roots or not. */
  public static Moments hodrickPrescott(Solution solution, double smoothing) {
    return filtered(
        solution,
        frequency -> {
          double passed = 4 * smoothing * Math.pow(1 - Math.cos(frequency), 2);
          return passed / (1 + passed);
        });
  }

  /** Of the cycles whose lengths in periods lie between two bounds. */
  public static Moments bandPass(Solution solution, double shortest, double longest) {
    return filtered(
        solution,
        frequency ->
            frequency >= 2 * Math.PI / longest && frequency <= 2 * Math.PI / shortest ? 1 : 0);
  }

  private static Moments filtered(Solution solution, DoubleUnaryOperator gain) {
    Propagation system = Propagation.of(solution);
    return new Moments(system, new FilteredMoments(system, gain), system.movements());
  }

  /** The variables that have moments, in order. */
  public List<String> variables() {
    return decomposition.variables();
  }

  /** The variables that a unit root moves. */
  public Set<String> nonStationary() {
    return Collections.unmodifiableSet(nonStationary);
  }

  public double variance(String variable) {
    return decomposition.variance(variable);
  }

  public VarianceDecomposition decomposition() {
    return decomposition;
  }

  /** The matrix of correlations between the chosen variables. */
  public double[][] correlations(List<String> chosen) {
    Matrix covariance = source.covariance();
    int[] columns = chosen.stream().mapToInt(decomposition::column).toArray();
    double[] deviations = chosen.stream().mapToDouble(name -> Math.sqrt(variance(name))).toArray();
    double[][] result = new double[columns.length][columns.length];
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        result[i][j] =
            i == j ? 1 : covariance.get(columns[i], columns[j]) / (deviations[i] * deviations[j]);
      }
    }
    return result;
  }

  /** By variable, at each lag from 1 on. */
  public Map<String, double[]> autocorrelations(int lags) {
    double[][] covariances = source.autocovariances(lags);
    Map<String, double[]> result = new LinkedHashMap<>();
    for (String name : variables()) {
      int column = decomposition.column(name);
      result.put(
          name,
          Arrays.stream(covariances)
              .mapToDouble(atLag -> atLag[column] / variance(name))
              .toArray());
    }
    return result;
  }
}
