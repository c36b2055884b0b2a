package org.wedgekit.analysis.history;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.data.Sample;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.model.Model;
import org.wedgekit.statespace.Smoother;

/** The smoothed paths at an ensemble's centre, split by what caused them. */
public record ShockDecomposition(
    List<String> periods, Map<String, Parts> variables, Map<String, Parts> observables) {

  /**
   * Parts that add up to the total in each period.
   *
   * @param shocks what each shock has done since the sample began, and what its known path has done
   * @param initialState what remains of everything before that
   * @param steadyState with any drift, and an observed series' constant and deterministic trend
   * @param measurementError zero for a variable, and where there is no observation
   * @param total the observation where there is one, and else the smoothed value
   * @param open whether the data leave the level of the initial state and the total open
   */
  public record Parts(
      Map<String, double[]> shocks,
      double[] initialState,
      double[] steadyState,
      double[] measurementError,
      double[] total,
      boolean open) {}

  public static ShockDecomposition of(Posterior posterior, Ensemble ensemble) {
    Sample sample = posterior.sample();
    SmootherWorkspace workspace = new SmootherWorkspace(ensemble, posterior.estimation(), sample);
    Smoother smoother = workspace.smoother;
    Model model = ensemble.model();
    Smoother.Paths smoothed = smoother.smooth();
    Smoother.Paths steady = smoother.means();
    // A window can reach back before the sample, so the initial part is what the others leave.
    Smoother.Paths inherited = smoothed.plus(-1, steady);
    Map<String, List<double[]>> byShock = new LinkedHashMap<>();
    for (String shock : model.shocks()) {
      double[][] only = new double[sample.length()][model.shocks().size()];
      for (int t = 0; t < only.length; t++) {
        only[t][byShock.size()] = smoothed.shocks()[t][byShock.size()];
      }
      Smoother.Paths random = smoother.follow(only);
      Smoother.Paths known = smoother.known(shock);
      inherited = inherited.plus(-1, random);
      steady = steady.plus(-1, known);
      byShock.put(shock, workspace.changes(random.plus(1, known)));
    }
    List<double[]> initial = workspace.changes(inherited);
    List<double[]> levels = workspace.levels(steady);
    List<double[]> fitted = workspace.levels(smoothed);
    boolean[][] open =
        OpenLevels.in(smoother, paths -> workspace.levels(paths).toArray(double[][]::new));
    List<String> names = model.reportedVariables();
    Map<String, Parts> variables = new LinkedHashMap<>();
    Map<String, Parts> observables = new LinkedHashMap<>();
    for (int i = 0; i < fitted.size(); i++) {
      int row = i;
      int series = i - names.size();
      Map<String, double[]> shocks = new LinkedHashMap<>();
      byShock.forEach((shock, rows) -> shocks.put(shock, rows.get(row)));
      double[] total = series < 0 ? fitted.get(i) : sample.column(series);
      Arrays.setAll(total, t -> Double.isNaN(total[t]) ? fitted.get(row)[t] : total[t]);
      (series < 0 ? variables : observables)
          .put(
              series < 0 ? names.get(i) : sample.names().get(series),
              new Parts(
                  shocks,
                  initial.get(i),
                  levels.get(i),
                  Vectors.plus(total, -1, fitted.get(i)),
                  total,
                  OpenLevels.any(open[i])));
    }
    return new ShockDecomposition(sample.periods(), variables, observables);
  }
}
