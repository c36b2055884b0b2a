package org.wedgekit.confirmation.krusellsmith;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.analysis.ImpulseResponses;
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
 */
public record EstimatedModel(
    String text, Estimate estimate, Solution solution, Map<String, double[]> filtered) {

  static EstimatedModel of(
      LinearModel kind, KrusellSmith economy, PseudoSample data, Settings settings) {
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
    double[][] rows =
        Smoother.of(solution, posterior.estimation(), posterior.sample()).filtering().filtered();
    Map<String, double[]> filtered = new LinkedHashMap<>();
    for (String name : PseudoSample.SERIES) {
      int column = kind.observed().indexOf(name);
      filtered.put(
          name, Arrays.stream(rows).mapToDouble(row -> column < 0 ? 0 : row[column]).toArray());
    }
    return new EstimatedModel(text, estimate, solution, filtered);
  }

  /** Each series given a sample's true path of productivity, and no other observation. */
  public Map<String, double[]> fromShocks(PseudoSample data) {
    double[] z = data.productivity();
    double[] shocks = new double[z.length];
    Arrays.setAll(shocks, t -> z[t] - (t == 0 ? 0 : LinearModel.PERSISTENCE * z[t - 1]));
    ImpulseResponses unit = ImpulseResponses.toUnitShock(solution, "e_z", z.length);
    Map<String, double[]> paths = new LinkedHashMap<>();
    for (String name : PseudoSample.SERIES) {
      double[] path = MathArrays.convolve(unit.response("e_z", name), shocks);
      paths.put(name, PseudoSample.keptAndCentred(Arrays.copyOf(path, z.length)));
    }
    return paths;
  }
}
