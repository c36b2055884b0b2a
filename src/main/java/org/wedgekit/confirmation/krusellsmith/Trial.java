package org.wedgekit.confirmation.krusellsmith;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.economy.krusellsmith.Calibration;
import org.wedgekit.economy.krusellsmith.KrusellSmith;
import org.wedgekit.economy.krusellsmith.Parameter;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Settings;

/** One experiment: an economy, a sample from it, and the two linear models estimated on that. */
public record Trial(KrusellSmith economy, PseudoSample data, Fit withWedges, Fit withoutWedges) {
  /** The series on which the models are judged. */
  public static final List<String> JUDGED = List.of("K", "C", "variance");

  private static final double[] SIZES = {0.25, 0.5, 1, 2, 3};

  /** Solves, simulates with the settings' seed, and estimates. */
  public static Trial of(Calibration calibration, Settings settings) {
    KrusellSmith economy = KrusellSmith.solve(calibration);
    PseudoSample data = PseudoSample.of(economy, settings.seed());
    return new Trial(
        economy,
        data,
        Fit.of(WedgeModel.WITH_WEDGES, economy, data, settings),
        Fit.of(WedgeModel.WITHOUT_WEDGES, economy, data, settings));
  }

  /**
   * The experiment at rising sizes of the aggregate shock, each at its posterior mode.
   *
   * @param warn told of each size that has no answer, which is left out
   */
  public static List<Trial> bySize(
      Calibration calibration, Settings settings, Consumer<String> warn) {
    List<Trial> trials = new ArrayList<>();
    for (double size : SIZES) {
      try {
        trials.add(of(calibration.with(Parameter.SIZE, size), settings.withDraws(0)));
      } catch (NoAnswerException e) {
        warn.accept("the shock of size " + size + " is left out: " + e.getMessage());
      }
    }
    return trials;
  }

  /** The root mean square of a model's error in a series, in logs. */
  public double error(Map<String, double[]> model, String name) {
    return MathArrays.distance(Comparison.path(model, name), Comparison.path(data.truth(), name))
        / Math.sqrt(PseudoSample.KEPT);
  }

  /** One less the mean square error over the variance of the true series. */
  public double explained(Map<String, double[]> model, String name) {
    return 1
        - Math.pow(error(model, name), 2)
            / StatUtils.populationVariance(Comparison.path(data.truth(), name));
  }
}
