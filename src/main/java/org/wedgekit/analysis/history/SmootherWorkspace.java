package org.wedgekit.analysis.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.data.Sample;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;
import org.wedgekit.sampling.Seed;
import org.wedgekit.solution.Linearization;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.statespace.Replay;
import org.wedgekit.statespace.Smoother;

/** A model's solver and smoother, moved together from one point to the next. One thread's. */
final class SmootherWorkspace {
  /** How many simulated numbers are held at once, at most. */
  private static final int MOST_NUMBERS = 25_000_000;

  private static final int FEWEST_DRAWS = 100;

  /** A response under this share of the most that it moves at any time is rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  final Solver solver;
  final Smoother smoother;
  private final Ensemble ensemble;
  private final List<String> series;
  private final List<Observable> observables;
  private final Map<String, double[]> movementsByShock = new HashMap<>();
  private @Nullable Replay replay;
  private Solution solution;
  private double[] point;

  /** Starts at the ensemble's centre. */
  SmootherWorkspace(Ensemble ensemble, Estimation estimation, Sample sample) {
    this.ensemble = ensemble;
    series = sample.names();
    observables = estimation.observables();
    solver = Solver.of(ensemble.model());
    point = ensemble.centre();
    solution = solver.solve(values());
    smoother = Smoother.of(solution, estimation, sample);
  }

  Solution solution() {
    return solution;
  }

  /** This thread's replay, which is made on the first call. */
  Replay replay(Estimation estimation, Sample sample) {
    if (replay == null) {
      replay = new Replay(ensemble.model(), estimation, sample);
    }
    return replay;
  }

  /** The current point by name. */
  Map<String, Double> values() {
    return ensemble.valuesAt(point);
  }

  private void moveTo(double[] next) {
    if (!Arrays.equals(next, point)) {
      point = next;
      movementsByShock.clear();
      solution = solver.solve(values());
      smoother.at(solution);
    }
  }

  /** Applies a function to paths drawn given the data, each at another of the ensemble's points. */
  static <R> List<R> draws(
      Ensemble ensemble,
      Estimation estimation,
      Sample sample,
      int count,
      BiFunction<SmootherWorkspace, Smoother.Paths, R> function) {
    List<double[]> points = ensemble.pointsOrCentre();
    return Parallel.map(
        count,
        () -> new SmootherWorkspace(ensemble, estimation, sample),
        (workspace, i) -> {
          workspace.moveTo(points.get((int) ((long) i * points.size() / count)));
          return function.apply(workspace, workspace.smoother.draw(new Seed(0).child(i).random()));
        });
  }

  /** As many of the wanted draws as fit in memory, if each holds so many numbers. */
  static int affordable(int wanted, long numbersEach) {
    return (int) Math.min(wanted, Math.max(FEWEST_DRAWS, MOST_NUMBERS / Math.max(1, numbersEach)));
  }

  /** A row for each reported variable, with its steady state added, and then for each series. */
  List<double[]> levels(Smoother.Paths paths) {
    return rows(paths, solution.steadyState());
  }

  /** The same rows for a response. */
  List<double[]> changes(Smoother.Paths paths) {
    return rows(paths, new double[solution.steadyState().length]);
  }

  private List<double[]> rows(Smoother.Paths paths, double[] constants) {
    List<double[]> rows = new ArrayList<>();
    Model model = solution.model();
    for (int i = 0; i < constants.length; i++) {
      if (!model.auxiliary().contains(model.variables().get(i))) {
        rows.add(column(paths.variables(), i, constants[i]));
      }
    }
    for (int i = 0; i < paths.observables()[0].length; i++) {
      rows.add(column(paths.observables(), i, 0));
    }
    return rows;
  }

  /** The slopes of a variable or series on the dated variables, at the current point. */
  Map<Symbol, Double> slopes(SeriesName path) {
    if (!path.observed()) {
      return Map.of(Symbol.variable(path.name(), 0), 1.0);
    }
    return Linearization.slopes(solution, observables.get(series.indexOf(path.name())).value());
  }

  /** A response to one unit of a shock, with exactly 0 for what is rounding error in any units. */
  double[] clean(String shock, SeriesName path, double[] response) {
    double[] movements =
        movementsByShock.computeIfAbsent(shock, name -> ImpulseResponses.movements(solution, name));
    double bound =
        slopes(path).entrySet().stream()
            .mapToDouble(
                term ->
                    Math.abs(term.getValue())
                        * movements[solution.model().variables().indexOf(term.getKey().name())])
            .sum();
    return Arrays.stream(response)
        .map(value -> bound > 0 && Math.abs(value) > NEGLIGIBLE * bound ? value : 0)
        .toArray();
  }

  /** The position of a variable or series among those rows. */
  int row(SeriesName path) {
    List<String> variables = ensemble.model().reportedVariables();
    return path.observed()
        ? variables.size() + series.indexOf(path.name())
        : variables.indexOf(path.name());
  }

  /** One column of values by period, plus a constant. */
  static double[] column(double[][] byPeriod, int column, double constant) {
    double[] path = new double[byPeriod.length];
    Arrays.setAll(path, t -> byPeriod[t][column] + constant);
    return path;
  }
}
