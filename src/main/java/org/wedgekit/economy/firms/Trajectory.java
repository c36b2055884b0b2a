package org.wedgekit.economy.firms;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.wedgekit.linalg.Vectors;

/**
 * Paths of the aggregates, named as in the steady state.
 *
 * @param years the dates at which they were solved
 * @param levels by name and date. Nobody changes them
 */
public record Trajectory(SteadyState steady, double[] years, Map<String, double[]> levels) {
  private static final Set<String> RATES = Set.of("i", "r", "pi", "lam");

  /** The levels at the dates of the solution. */
  public double[] level(String name) {
    return Objects.requireNonNull(levels.get(name), name);
  }

  /** The levels at any years. Beyond the last date they are constant. */
  public double[] level(String name, double[] at) {
    return interpolate(level(name), at);
  }

  /** Deviations at the dates of the solution: points for rates, and else 100 times the log. */
  public double[] response(String name) {
    double base = steady.get(name);
    return Arrays.stream(level(name))
        .map(level -> 100 * (RATES.contains(name) ? level - base : Math.log(level / base)))
        .toArray();
  }

  /** The deviations at any years. */
  public double[] response(String name, double[] at) {
    return interpolate(response(name), at);
  }

  /** The deviations of all variables at any years. */
  public Map<String, double[]> responses(double[] at) {
    Map<String, double[]> responses = new LinkedHashMap<>();
    levels.keySet().forEach(name -> responses.put(name, response(name, at)));
    return responses;
  }

  /** Values at the dates of the solution, carried to other years by cubic pieces. */
  double[] interpolate(double[] values, double[] at) {
    PolynomialSplineFunction spline = spline(years, values);
    return Arrays.stream(at)
        .map(year -> spline.value(Math.min(year, years[years.length - 1])))
        .toArray();
  }

  static PolynomialSplineFunction spline(double[] years, double[] values) {
    return new AkimaSplineInterpolator().interpolate(years, values);
  }

  /** The years 0, 1/4, ... of some number of quarters. */
  public static double[] quarters(int count) {
    return Vectors.of(count, n -> n / 4.0);
  }
}
