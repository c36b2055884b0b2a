package org.wedgekit.economy.calvo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.transition.GivenValues;
import org.wedgekit.transition.PerfectForesight;
import org.wedgekit.transition.TimeGrid;
import org.wedgekit.transition.Trajectory;

/**
 * The deterministic path from given states, by relaxation (Trimborn, Koch and Steger 2008): the
 * trapezoid rule X(b) − X(a) = (b − a) (drift(a) + drift(b)) / 2 on a mesh of dates. Written
 * backwards for states and forwards for jumps, these are the equations of an ordinary model, which
 * the perfect-foresight solver takes.
 *
 * @param years the mesh: even over the quarters asked for, then ever wider until deviations vanish
 * @param stepsPerQuarter of the even part
 */
record Relaxation(double[] years, int stepsPerQuarter, int quarters) {
  private static final String STEP = "step";
  private static final double WIDENING = 1.03;

  /** The mesh ends when e^-DECAYS of the most lasting deviation is left. */
  private static final double DECAYS = 25;

  private static final int FEWEST_EVEN_QUARTERS = 40;
  private static final int FEWEST_STEPS = 48;
  private static final int MOST_STEPS = 200;

  /** The trapezoid rule's relative error is about the square of this over 12. */
  private static final double STEP_TIMES_RATE = 0.015;

  /** A mesh that suits the economy's fastest and slowest roots. */
  static Relaxation over(int quarters, LinearPolicy linear) {
    double needed = Math.ceil(linear.fastestRate() / (4 * STEP_TIMES_RATE));
    int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, needed));
    DoubleStream.Builder years = DoubleStream.builder();
    int even = Math.max(quarters, FEWEST_EVEN_QUARTERS);
    IntStream.rangeClosed(0, even * steps).forEach(k -> years.add(k / (4.0 * steps)));
    double year = even / 4.0;
    double end = year + DECAYS / linear.slowestDecay();
    for (double step = 0.25 / steps; year < end; step *= WIDENING) {
      year += step;
      years.add(year);
    }
    return new Relaxation(years.build().toArray(), steps, quarters);
  }

  /** The variables at each date of the mesh. */
  List<double[]> solve(Dynamics dynamics, double[] initialStates) {
    List<String> names = dynamics.variables().stream().map(Symbol::name).toList();
    Map<String, Double> initial = new HashMap<>();
    Map<String, Double> terminal = new HashMap<>(Map.of(STEP, 1.0));
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      boolean state = i < dynamics.states();
      terminal.put(names.get(i), dynamics.steadyState()[i]);
      initial.put(names.get(i), state ? initialStates[i] : dynamics.steadyState()[i]);
      Expr variable = Expr.variable(names.get(i), 0);
      Expr drift = dynamics.drifts().get(i);
      Expr change = drift.plus(drift.shifted(-1)).times(Expr.shock(STEP, 0)).over(2);
      int shift = state ? 0 : 1;
      equations.add(
          new Equation(
              variable.minus(variable.shifted(-1)).shifted(shift),
              change.shifted(shift),
              Map.of("name", "the law of " + names.get(i)),
              new Location("the Calvo economy", 0)));
    }
    Map<Symbol, Double> steps = new HashMap<>();
    for (int k = 0; k <= years.length; k++) {
      int node = Math.min(k, years.length - 1);
      steps.put(Symbol.shock(STEP, k + 1), k == 0 ? 0 : years[node] - years[node - 1]);
    }
    Trajectory path =
        PerfectForesight.solve(
            Model.of(names, List.of(STEP), Map.of(), equations, Covariance.NONE),
            new GivenValues(years.length, initial, terminal, steps),
            new TimeGrid(
                Set.of(STEP), t -> String.format(Locale.ROOT, "at year %.2f", years[t - 1])));
    List<double[]> series = names.stream().map(path::solved).toList();
    return IntStream.range(0, years.length)
        .mapToObj(k -> series.stream().mapToDouble(values -> values[k]).toArray())
        .toList();
  }

  /** The points at whole quarters, from date 0. */
  List<double[]> quarterly(List<double[]> points) {
    return IntStream.rangeClosed(0, quarters)
        .mapToObj(q -> points.get(q * stepsPerQuarter))
        .toList();
  }
}
