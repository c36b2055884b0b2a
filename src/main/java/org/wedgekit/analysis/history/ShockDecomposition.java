package org.wedgekit.analysis.history;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.data.Sample;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.model.Model;
import org.wedgekit.sampling.Vectors;
import org.wedgekit.statespace.Smoother;

/** The smoothed paths at an ensemble's centre, split by what caused them. */
public record ShockDecomposition(
    List<String> periods, Map<String, Parts> variables, Map<String, Parts> observables) {
  /**
   * Parts that add up to the total in each period.
   *
   * @param shocks what each shock has done since the sample began
   * @param initialState what remains of everything before that
   * @param steadyState with an observed series' constant and deterministic trend
   * @param measurementError zero for a variable, and where there is no observation
   * @param total the observation where there is one, and else the smoothed value
   */
  public record Parts(
      Map<String, double[]> shocks,
      double[] initialState,
      double[] steadyState,
      double[] measurementError,
      double[] total) {}

  public static ShockDecomposition of(Posterior posterior, Ensemble ensemble) {
    Sample sample = posterior.sample();
    Retelling retelling = new Retelling(ensemble, posterior.estimation(), sample);
    Model model = ensemble.model();
    Smoother.Paths smoothed = retelling.smoother.smooth();
    double[][] quiet = new double[sample.length()][model.shocks().size()];
    Map<String, Smoother.Paths> alone = new LinkedHashMap<>();
    for (String shock : model.shocks()) {
      double[][] only = new double[sample.length()][model.shocks().size()];
      for (int t = 0; t < only.length; t++) {
        only[t][alone.size()] = smoothed.shocks()[t][alone.size()];
      }
      alone.put(shock, retelling.smoother.follow(only));
    }
    double[][] inherited = Retelling.replay(retelling.solution(), smoothed.initialState(), quiet);
    Map<String, Parts> variables = new LinkedHashMap<>();
    for (String name : model.reportedVariables()) {
      int i = model.variables().indexOf(name);
      Map<String, double[]> shocks = new LinkedHashMap<>();
      alone.forEach((shock, paths) -> shocks.put(shock, Retelling.column(paths.variables(), i, 0)));
      double[] level = new double[sample.length()];
      Arrays.fill(level, retelling.solution().steadyState()[i]);
      double[] total = Retelling.column(smoothed.variables(), i, level[0]);
      variables.put(
          name,
          new Parts(
              shocks, Retelling.column(inherited, i, 0), level, new double[level.length], total));
    }
    double[][] means = retelling.smoother.follow(quiet).observables();
    Map<String, Parts> observables = new LinkedHashMap<>();
    for (String name : sample.names()) {
      int i = observables.size();
      double[] mean = Retelling.column(means, i, 0);
      double[] fitted = Retelling.column(smoothed.observables(), i, 0);
      // A window can reach back before the sample, so the initial part is what the shocks leave.
      double[] initial = Vectors.plus(fitted, -1, mean);
      Map<String, double[]> shocks = new LinkedHashMap<>();
      alone.forEach(
          (shock, paths) ->
              shocks.put(
                  shock, Vectors.plus(Retelling.column(paths.observables(), i, 0), -1, mean)));
      shocks.values().forEach(part -> Vectors.addTo(initial, -1, part));
      double[] total = sample.column(i);
      Arrays.setAll(total, t -> Double.isNaN(total[t]) ? fitted[t] : total[t]);
      observables.put(
          name, new Parts(shocks, initial, mean, Vectors.plus(total, -1, fitted), total));
    }
    return new ShockDecomposition(sample.periods(), variables, observables);
  }
}
