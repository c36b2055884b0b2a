package org.wedgekit.confirmation.krusellsmith;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.economy.krusellsmith.KrusellSmith;
import org.wedgekit.estimation.Estimate;
import org.wedgekit.estimation.Estimator;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Settings;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.statespace.Smoother;

/**
 * A linear model, estimated on a pseudo-sample and evaluated at the posterior median, or at the
 * mode if there are no draws.
 *
 * @param text the model file
 * @param filtered each series given the observations up to its own quarter
 * @param fromShocks each series given the true path of productivity and no other observation
 */
public record Fit(
    String text,
    Estimate estimate,
    Map<String, double[]> filtered,
    Map<String, double[]> fromShocks) {

  static Fit of(WedgeModel kind, KrusellSmith economy, PseudoSample data, Settings settings) {
    String text = kind.text(economy, data);
    Posterior posterior =
        Problem.of(ModelReader.parse(text), data.sample(kind.observed())).posterior();
    Estimate estimate = Estimator.estimate(posterior, settings);
    double[] point =
        estimate.draws().length() == 0
            ? estimate.mode().point()
            : estimate.summary().parameters().values().stream()
                .mapToDouble(Marginal::q50)
                .toArray();
    Solution solution = Solver.of(posterior.modelAt(point)).solve();
    double[][] rows = Smoother.of(solution, posterior.estimation(), posterior.sample()).filtered();
    double[][] driven = drive(solution, data.productivity());
    Map<String, double[]> filtered = new LinkedHashMap<>();
    Map<String, double[]> fromShocks = new LinkedHashMap<>();
    for (String name : PseudoSample.SERIES) {
      int column = kind.observed().indexOf(name);
      filtered.put(
          name, Arrays.stream(rows).mapToDouble(row -> column < 0 ? 0 : row[column]).toArray());
      fromShocks.put(
          name, PseudoSample.keptAndCentred(driven[solution.model().variables().indexOf(name)]));
    }
    return new Fit(text, estimate, filtered, fromShocks);
  }

  /** The variables, by variable and quarter, under the shocks that give a path of productivity. */
  private static double[][] drive(Solution solution, double[] productivity) {
    SimpleMatrix state = new SimpleMatrix(solution.states().size(), 1);
    SimpleMatrix paths = new SimpleMatrix(solution.model().variables().size(), productivity.length);
    for (int t = 0; t < productivity.length; t++) {
      double shock = productivity[t] - (t == 0 ? 0 : WedgeModel.PERSISTENCE * productivity[t - 1]);
      paths.setColumn(
          t,
          SimpleMatrix.wrap(solution.stateLoading())
              .mult(state)
              .plus(shock, SimpleMatrix.wrap(solution.shockLoading())));
      state =
          SimpleMatrix.wrap(solution.transition())
              .mult(state)
              .plus(shock, SimpleMatrix.wrap(solution.stateShockLoading()));
    }
    return paths.toArray2();
  }
}
