package org.wedgekit.economy.calvo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;
import org.wedgekit.transition.LinearApproximation;

/**
 * A system dX = drift(X) dt + volatility dB, in expressions of the variables alone. The states come
 * first in X and have independent shocks. The other variables jump, and are logs of quantities
 * whose expected growth rate is the drift.
 *
 * @param volatility by state
 * @param outputs what is reported, by name
 */
record Dynamics(
    List<Symbol> variables,
    List<Expr> drifts,
    double[] volatility,
    double[] steadyState,
    Map<String, Expr> outputs) {

  int states() {
    return volatility.length;
  }

  int jumps() {
    return variables.size() - states();
  }

  /** The derivatives of the drifts, by drift and then by variable. */
  Program jacobian() {
    List<Expr> slopes = new ArrayList<>();
    for (Expr drift : drifts) {
      variables.forEach(variable -> slopes.add(Derivatives.of(drift, variable)));
    }
    return Program.compile(variables, slopes);
  }

  /** The outputs at each of some points. */
  Map<String, double[]> outputsAt(List<double[]> points) {
    Program program = Program.compile(variables, List.copyOf(outputs.values()));
    List<double[]> rows = points.stream().map(program::evaluate).toList();
    Map<String, double[]> series = new LinkedHashMap<>();
    for (String name : outputs.keySet()) {
      int column = series.size();
      series.put(name, rows.stream().mapToDouble(row -> row[column]).toArray());
    }
    return series;
  }

  Map<String, Double> outputsAt(double[] point) {
    Map<String, Double> levels = new LinkedHashMap<>();
    outputsAt(List.of(point)).forEach((name, series) -> levels.put(name, series[0]));
    return levels;
  }

  /** The first-order approximation at the steady state, outputs included. */
  Dynamics linearised() {
    Map<String, Expr> linear = new LinkedHashMap<>();
    outputs.forEach((name, output) -> linear.put(name, tangent(output)));
    return new Dynamics(
        variables, drifts.stream().map(this::tangent).toList(), volatility, steadyState, linear);
  }

  private Expr tangent(Expr expression) {
    return LinearApproximation.tangent(
        expression, symbol -> steadyState[variables.indexOf(symbol)]);
  }
}
