package org.wedgekit.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.solution.Solution;

/** The variances of variables, and the percentage of each that is due to each shock. */
public final class VarianceDecomposition {

  /** Below this share of its later movement, a variable has not begun to move at a horizon. */
  private static final double NOT_YET = 1e-12;

  private final List<String> shocks;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final double[][] parts;
  private final double[] totals;

  /**
   * Keeps the variables that vary.
   *
   * @param parts the variance by shock and variable; NaN where there is none
   * @param movements as {@link Propagation#movements} gives them
   */
  VarianceDecomposition(Propagation system, double[][] parts, double[] movements) {
    this.shocks = system.shocks();
    this.parts = parts;
    totals = new double[system.variables().size()];
    for (int i = 0; i < totals.length; i++) {
      for (double[] part : parts) {
        totals[i] += part[i];
      }
      double movement = movements[system.position(i)];
      if (movement > 0 && Math.sqrt(totals[i]) > NOT_YET * movement) {
        columns.put(system.variables().get(i), i);
      }
    }
  }

  /** Of the unconditional variance. Non-stationary variables are left out. */
  public static VarianceDecomposition of(Solution solution) {
    return Moments.of(solution).decomposition();
  }

  /**
   * Of the error in a forecast some periods ahead, which non-stationary variables have too.
   *
   * @param horizon 1 is the period of impact alone, as in Dynare
   */
  public static VarianceDecomposition at(Solution solution, int horizon) {
    Propagation system = Propagation.of(solution);
    double[][] parts = new double[system.shocks().size()][system.variables().size()];
    system.respond(
        horizon,
        (responses, period) -> {
          for (int shock = 0; shock < parts.length; shock++) {
            for (int i = 0; i < parts[shock].length; i++) {
              parts[shock][i] += responses.get(shock, i) * responses.get(shock, i);
            }
          }
        });
    return new VarianceDecomposition(system, parts, system.movements());
  }

  /** The variables that have a variance above zero, in order. */
  public List<String> variables() {
    return List.copyOf(columns.keySet());
  }

  /** The shocks that have a variance, in order. */
  public List<String> shocks() {
    return shocks;
  }

  public double variance(String variable) {
    return totals[column(variable)];
  }

  /** In percent. */
  public double share(String variable, String shock) {
    return shares(variable)[Names.indexOf("shock", shock, shocks)];
  }

  /** In percent, in the order of {@link #shocks}. */
  public double[] shares(String variable) {
    int column = column(variable);
    return Arrays.stream(parts)
        .mapToDouble(part -> 100 * (part[column] / totals[column]))
        .toArray();
  }

  public Map<String, Double> variances() {
    Map<String, Double> variances = new LinkedHashMap<>();
    columns.forEach((name, column) -> variances.put(name, totals[column]));
    return variances;
  }

  /** The percentages by variable and then shock. */
  public Map<String, Map<String, Double>> byName() {
    Map<String, Map<String, Double>> all = new LinkedHashMap<>();
    for (String variable : columns.keySet()) {
      Map<String, Double> byShock = new LinkedHashMap<>();
      for (double share : shares(variable)) {
        byShock.put(shocks.get(byShock.size()), share);
      }
      all.put(variable, byShock);
    }
    return all;
  }

  int column(String variable) {
    Integer column = columns.get(variable);
    if (column == null) {
      throw new InputException(
          Names.unknown("variable with a variance", variable, columns.keySet()));
    }
    return column;
  }
}
