package org.wedgekit.analysis.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.data.Sample;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.solution.Solver;
import org.wedgekit.statespace.Smoother;

/**
 * History with channels shut: the same shocks hit the same initial state, in an economy that has
 * been solved again.
 */
public record Counterfactual(
    Shutdown shutdown,
    List<String> periods,
    Map<String, Outcome> variables,
    Map<String, Outcome> observables,
    int draws,
    int withoutSolution) {

  /**
   * What becomes of one variable or series.
   *
   * @param actual its smoothed path at the ensemble's centre
   * @param path the counterfactual one, over the draws that have a solution. The expected path is
   *     not a number if the centre has none
   * @param change the counterfactual less the actual path, draw by draw
   */
  public record Outcome(double[] actual, Trace path, Trace change) {}

  public double shareWithoutSolution() {
    return (double) withoutSolution / draws;
  }

  /**
   * One counterfactual for some variables and series.
   *
   * @throws NoAnswerException naming the cause, if a single model's counterfactual has no solution
   */
  public static Counterfactual of(
      Posterior posterior,
      Ensemble ensemble,
      Shutdown shutdown,
      List<SeriesName> names,
      int draws) {
    if (!ensemble.hasDraws()) {
      Solver solver = Solver.of(ensemble.model());
      try {
        solver.solve(shutdown.appliedTo(ensemble.valuesAt(ensemble.centre())));
      } catch (NoAnswerException e) {
        throw shutdown.blame(e);
      }
    }
    return of(posterior, ensemble, List.of(shutdown), names, draws).get(0);
  }

  /** Several counterfactuals on the same draws. Those without a solution are counted. */
  public static List<Counterfactual> of(
      Posterior posterior,
      Ensemble ensemble,
      List<Shutdown> shutdowns,
      List<SeriesName> names,
      int wanted) {
    Sample sample = posterior.sample();
    SmootherWorkspace central = new SmootherWorkspace(ensemble, posterior.estimation(), sample);
    Smoother.Paths smoothed = central.smoother.smooth();
    List<double[]> actual = central.levels(smoothed);
    Alternative alternative = new Alternative(posterior, ensemble, shutdowns, names);
    int count =
        SmootherWorkspace.affordable(
            wanted, 2L * names.size() * shutdowns.size() * sample.length());
    List<List<Optional<double[][]>>> draws =
        SmootherWorkspace.draws(
            ensemble,
            posterior.estimation(),
            sample,
            count,
            (at, paths) ->
                shutdowns.stream().map(shut -> alternative.of(at, paths, shut)).toList());
    double[][] unknown = new double[2 * names.size()][sample.length()];
    Arrays.stream(unknown).forEach(row -> Arrays.fill(row, Double.NaN));
    List<Counterfactual> results = new ArrayList<>();
    for (Shutdown shutdown : shutdowns) {
      int index = results.size();
      List<double[][]> solved = draws.stream().flatMap(draw -> draw.get(index).stream()).toList();
      Function<Smoother.Paths, double[][]> result =
          paths -> alternative.of(central, paths, shutdown).orElse(unknown);
      double[][] expected = result.apply(smoothed);
      boolean[][] open = OpenLevels.in(central.smoother, result);
      IntFunction<Trace> trace = row -> Trace.of(expected[row], solved, row, open[row]);
      Map<String, Outcome> variables = new LinkedHashMap<>();
      Map<String, Outcome> observables = new LinkedHashMap<>();
      for (int i = 0; i < names.size(); i++) {
        SeriesName name = names.get(i);
        (name.observed() ? observables : variables)
            .put(
                name.name(),
                new Outcome(
                    actual.get(central.row(name)), trace.apply(2 * i), trace.apply(2 * i + 1)));
      }
      results.add(
          new Counterfactual(
              shutdown, sample.periods(), variables, observables, count, count - solved.size()));
    }
    return results;
  }
}
