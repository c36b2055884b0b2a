package org.wedgekit.analysis.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.data.Sample;
import org.wedgekit.error.Names;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.model.Model;
import org.wedgekit.sampling.Vectors;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.statespace.Smoother;

/**
 * History with channels shut: the same shocks hit the same initial state, in an economy that has
 * been solved again.
 *
 * @param actual each variable's smoothed path at the ensemble's centre
 * @param variables the counterfactual paths, over the draws that have a solution. The expected path
 *     is not a number if the centre has none
 * @param changes the counterfactual less the actual path, draw by draw
 */
public record Counterfactual(
    Shutdown shutdown,
    List<String> periods,
    Map<String, double[]> actual,
    Map<String, Trace> variables,
    Map<String, Trace> changes,
    int draws,
    int withoutSolution) {

  public double shareWithoutSolution() {
    return (double) withoutSolution / draws;
  }

  /**
   * One counterfactual for some variables.
   *
   * @throws NoAnswerException naming the cause, if a single model's counterfactual has no solution
   */
  public static Counterfactual of(
      Posterior posterior, Ensemble ensemble, Shutdown shutdown, List<String> names, int draws) {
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
      List<String> names,
      int wanted) {
    Model model = ensemble.model();
    names.forEach(name -> Names.indexOf("variable", name, model.reportedVariables()));
    int[] chosen = names.stream().mapToInt(model.variables()::indexOf).toArray();
    Sample sample = posterior.sample();
    Retelling central = new Retelling(ensemble, posterior.estimation(), sample);
    Smoother.Paths smoothed = central.smoother.smooth();
    Map<String, double[]> actual = new LinkedHashMap<>();
    for (int i : chosen) {
      actual.put(
          model.variables().get(i),
          Retelling.column(smoothed.variables(), i, central.solution().steadyState()[i]));
    }
    int count =
        Retelling.affordable(wanted, 2L * chosen.length * shutdowns.size() * sample.length());
    List<List<Optional<double[][]>>> draws =
        Retelling.draws(
            ensemble,
            posterior.estimation(),
            sample,
            count,
            (at, paths) ->
                shutdowns.stream().map(shut -> retell(at, paths, shut, chosen)).toList());
    double[] unknown = new double[sample.length()];
    Arrays.fill(unknown, Double.NaN);
    List<Counterfactual> results = new ArrayList<>();
    for (Shutdown shutdown : shutdowns) {
      int index = results.size();
      List<double[][]> solved = draws.stream().flatMap(draw -> draw.get(index).stream()).toList();
      Optional<double[][]> expected = retell(central, smoothed, shutdown, chosen);
      Map<String, Trace> variables = new LinkedHashMap<>();
      Map<String, Trace> changes = new LinkedHashMap<>();
      for (int row = 0; row < 2 * chosen.length; row++) {
        double[] path = expected.isPresent() ? expected.get()[row] : unknown;
        (row % 2 == 0 ? variables : changes).put(names.get(row / 2), Trace.of(path, solved, row));
      }
      results.add(
          new Counterfactual(
              shutdown,
              sample.periods(),
              actual,
              variables,
              changes,
              count,
              count - solved.size()));
    }
    return results;
  }

  /** Two rows for each chosen variable: its counterfactual path, and the change. */
  private static Optional<double[][]> retell(
      Retelling retelling, Smoother.Paths paths, Shutdown shutdown, int[] chosen) {
    Solution actual = retelling.solution();
    Solution shut;
    try {
      shut = retelling.solver.solve(shutdown.appliedTo(retelling.values()));
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
    Model model = actual.model();
    double[] state = paths.initialState().clone();
    for (int s = 0; s < state.length; s++) {
      int variable = model.variables().indexOf(actual.states().get(s).name());
      state[s] += variable < 0 ? 0 : actual.steadyState()[variable] - shut.steadyState()[variable];
    }
    double[][] shocks = Arrays.stream(paths.shocks()).map(double[]::clone).toArray(double[][]::new);
    for (String silenced : shutdown.silenced()) {
      int shock = model.shocks().indexOf(silenced);
      Arrays.stream(shocks).forEach(period -> period[shock] = 0);
    }
    double[][] retold = Retelling.replay(shut, state, shocks);
    double[][] rows = new double[2 * chosen.length][];
    for (int i = 0; i < chosen.length; i++) {
      double[] before =
          Retelling.column(paths.variables(), chosen[i], actual.steadyState()[chosen[i]]);
      rows[2 * i] = Retelling.column(retold, chosen[i], shut.steadyState()[chosen[i]]);
      rows[2 * i + 1] = Vectors.plus(rows[2 * i], -1, before);
    }
    return Optional.of(rows);
  }
}
