package org.wedgekit.analysis.history;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.data.Sample;
import org.wedgekit.model.Estimation;
import org.wedgekit.sampling.Seed;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.statespace.Smoother;

/** A model's solver and smoother, moved together from one point to the next. One thread's. */
final class Retelling {
  /** How many simulated numbers are held at once, at most. */
  private static final int MOST_NUMBERS = 25_000_000;

  private static final int FEWEST_DRAWS = 100;

  final Solver solver;
  final Smoother smoother;
  private final Ensemble ensemble;
  private Solution solution;
  private double[] point;

  /** Starts at the ensemble's centre. */
  Retelling(Ensemble ensemble, Estimation estimation, Sample sample) {
    this.ensemble = ensemble;
    solver = Solver.of(ensemble.model());
    point = ensemble.centre();
    solution = solver.solve(values());
    smoother = Smoother.of(solution, estimation, sample);
  }

  Solution solution() {
    return solution;
  }

  /** The current point by name. */
  Map<String, Double> values() {
    return ensemble.valuesAt(point);
  }

  private void moveTo(double[] next) {
    if (!Arrays.equals(next, point)) {
      point = next;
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
      BiFunction<Retelling, Smoother.Paths, R> function) {
    List<double[]> points = ensemble.pointsOrCentre();
    return Parallel.map(
        count,
        () -> new Retelling(ensemble, estimation, sample),
        (retelling, i) -> {
          retelling.moveTo(points.get((int) ((long) i * points.size() / count)));
          return function.apply(retelling, retelling.smoother.draw(new Seed(0).child(i).random()));
        });
  }

  /** As many of the wanted draws as fit in memory, if each holds so many numbers. */
  static int affordable(int wanted, long numbersEach) {
    return (int) Math.min(wanted, Math.max(FEWEST_DRAWS, MOST_NUMBERS / Math.max(1, numbersEach)));
  }

  /** Deviations from the steady state, by period and variable, from a state under given shocks. */
  static double[][] replay(Solution solution, double[] initialState, double[][] shocks) {
    double[][] variables = new double[shocks.length][];
    double[] state = initialState;
    for (int t = 0; t < shocks.length; t++) {
      variables[t] = sum(solution.stateLoading(), state, solution.shockLoading(), shocks[t]);
      state = sum(solution.transition(), state, solution.stateShockLoading(), shocks[t]);
    }
    return variables;
  }

  private static double[] sum(
      DMatrixRMaj onState, double[] state, DMatrixRMaj onShocks, double[] shocks) {
    double[] result = new double[onState.numRows];
    for (int i = 0; i < result.length; i++) {
      for (int j = 0; j < state.length; j++) {
        result[i] += onState.unsafe_get(i, j) * state[j];
      }
      for (int j = 0; j < shocks.length; j++) {
        result[i] += onShocks.unsafe_get(i, j) * shocks[j];
      }
    }
    return result;
  }

  /** One column of values by period, plus a constant. */
  static double[] column(double[][] byPeriod, int column, double constant) {
    double[] path = new double[byPeriod.length];
    Arrays.setAll(path, t -> byPeriod[t][column] + constant);
    return path;
  }
}
