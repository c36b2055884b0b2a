package org.wedgekit.analysis.history;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.data.Sample;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Forcing;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;
import org.wedgekit.solution.Linearization;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.steady.Residuals;
import org.wedgekit.statespace.Replay;
import org.wedgekit.statespace.Smoother;

/** What becomes of one history when channels are shut. Immutable. */
final class Alternative {
  private final Sample sample;
  private final List<SeriesName> names;

  /** The estimation with every drift that the model has, or gets when a channel is shut. */
  private final Estimation drifting;

  /** Whether the smoothed paths lack one of those drifts. */
  private final boolean netOfDrift;

  /** Whether that is because observation trends stand for it. */
  private final boolean trendsAreDrifts;

  Alternative(
      Posterior posterior, Ensemble ensemble, List<Shutdown> shutdowns, List<SeriesName> names) {
    this.names = names;
    sample = posterior.sample();
    Model model = ensemble.model();
    Forcing forcing = posterior.estimation().forcing();
    Set<Integer> equations = new HashSet<>(forcing.drifting());
    Function<Shutdown, double[]> point =
        shut ->
            model
                .withParameters(shut.appliedTo(ensemble.valuesAt(ensemble.centre())))
                .parameterValues();
    boolean checked = model.steadyState().checked();
    trendsAreDrifts =
        !checked
            && equations.addAll(
                Residuals.unmet(model, List.of(point.apply(Shutdown.NONE))).keySet());
    if (!checked) {
      equations.addAll(Residuals.unmet(model, shutdowns.stream().map(point).toList()).keySet());
    }
    netOfDrift = !equations.equals(forcing.drifting());
    drifting = posterior.estimation().with(forcing.withDrift(equations));
  }

  /** Two rows for each name: its counterfactual path, and the change. Empty without a solution. */
  Optional<double[][]> of(SmootherWorkspace workspace, Smoother.Paths paths, Shutdown shutdown) {
    Solution actual = workspace.solution();
    Replay replay = workspace.replay(drifting, sample);
    Solution shut;
    double[][] retold;
    try {
      shut = workspace.solver.solve(shutdown.appliedTo(workspace.values()));
      double[] state = paths.initialState().clone();
      for (int s = 0; s < state.length; s++) {
        int variable = actual.model().variables().indexOf(actual.states().get(s).name());
        state[s] +=
            variable < 0 ? 0 : actual.steadyState()[variable] - shut.steadyState()[variable];
      }
      retold = replay.at(shut, state, paths.shocks(), shutdown.silenced());
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
    double[][] told =
        netOfDrift
            ? replay.at(actual, paths.initialState(), paths.shocks(), Set.of())
            : paths.variables();
    List<double[]> before = workspace.levels(paths);
    double[][] rows = new double[2 * names.size()][];
    for (int i = 0; i < names.size(); i++) {
      SeriesName name = names.get(i);
      rows[2 * i + 1] =
          Vectors.plus(
              measure(name, shut, retold, actual), -1, measure(name, actual, told, actual));
      rows[2 * i] = Vectors.plus(before.get(workspace.row(name)), 1, rows[2 * i + 1]);
    }
    return Optional.of(rows);
  }

  /**
   * A variable or series along some deviations, up to what both histories share: the periods before
   * the sample, and a trend's level when it starts.
   */
  private double[] measure(
      SeriesName name, Solution solution, double[][] deviations, Solution actual) {
    List<String> variables = solution.model().variables();
    if (!name.observed()) {
      int variable = variables.indexOf(name.name());
      return SmootherWorkspace.column(
          deviations, variable, solution.steadyState()[variable] - actual.steadyState()[variable]);
    }
    Observable series = drifting.observables().get(sample.names().indexOf(name.name()));
    double constant =
        Linearization.value(solution, series.value()) - Linearization.value(actual, series.value());
    double slope = trendsAreDrifts ? 0 : Linearization.value(solution, series.trend());
    double[] path = new double[deviations.length];
    Arrays.setAll(path, t -> constant + slope * (t + 1));
    Linearization.slopes(solution, series.value())
        .forEach(
            (dated, weight) -> {
              int variable = variables.indexOf(dated.name());
              double atActual = actual.steadyState()[variable] - solution.steadyState()[variable];
              for (int t = 0; t < path.length; t++) {
                path[t] +=
                    weight
                        * (t + dated.shift() < 0
                            ? atActual
                            : deviations[t + dated.shift()][variable]);
              }
            });
    return path;
  }
}
