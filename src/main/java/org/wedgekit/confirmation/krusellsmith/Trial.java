package org.wedgekit.confirmation.krusellsmith;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.Confirmation;
import org.wedgekit.confirmation.Folder;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.economy.krusellsmith.Calibration;
import org.wedgekit.economy.krusellsmith.KrusellSmith;
import org.wedgekit.economy.krusellsmith.Parameter;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Settings;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Vectors;

/** One experiment: an economy, a sample from it, and the two linear models estimated on that. */
public record Trial(
    KrusellSmith economy,
    PseudoSample data,
    EstimatedModel withWedges,
    EstimatedModel withoutWedges) {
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
        EstimatedModel.of(LinearModel.WITH_WEDGES, economy, data, settings),
        EstimatedModel.of(LinearModel.WITHOUT_WEDGES, economy, data, settings));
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

  /** Writes the models and their data, and compares them here and on a sample of the next seed. */
  public Confirmation confirm(List<Trial> bySize, Folder folder, long seed) {
    folder.write(Folder.DATA, data.csv());
    folder.write("without-wedges.mod", withoutWedges.text());
    double[] years = Vectors.of(PseudoSample.KEPT, t -> t / 4.0);
    String note =
        "K is capital, C consumption and variance that of consumption shares. The linear models are"
            + " given 400 quarters of true productivity, and no other observation. At each size of the"
            + " shock they are estimated afresh, and compared on that same sample.";
    return new Confirmation(
        new Confirmation.Design(JUDGED, years, "multiple of the usual shock", note),
        List.of(rule("mu"), rule("variance")),
        List.of(compare("the estimation's sample", data)),
        List.of(compare("a new sample", PseudoSample.of(economy, seed + 1))),
        bySize.stream().map(one -> one.compare("size " + one.size(), one.data)).toList(),
        folder.write("wedges.mod", withWedges.text()));
  }

  /** A wedge at the estimate. It is no least-squares fit, and so has no R². */
  private WedgeRule rule(String wedge) {
    List<Symbol> regressors = List.of(Symbol.variable("K", 0), Symbol.variable("Z", 0));
    Map<String, Double> loadings = new LinkedHashMap<>();
    for (String name : List.of(wedge + "_K", wedge + "_Z")) {
      loadings.put(
          name,
          Objects.requireNonNull(withWedges.estimate().summary().parameters().get(name)).q50());
    }
    return new WedgeRule(wedge, regressors, loadings, Double.NaN, Double.NaN);
  }

  private Comparison compare(String name, PseudoSample sample) {
    return new Comparison(
        name,
        size(),
        percent(sample.truth()),
        percent(withWedges.fromShocks(sample)),
        percent(withoutWedges.fromShocks(sample)));
  }

  private static Map<String, double[]> percent(Map<String, double[]> logs) {
    Map<String, double[]> scaled = new LinkedHashMap<>(logs);
    scaled.replaceAll((name, path) -> Vectors.times(100, path));
    return scaled;
  }

  public double size() {
    return economy.calibration().get(Parameter.SIZE);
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
