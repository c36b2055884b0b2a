package org.wedgekit.analysis.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Draws;
import org.wedgekit.estimation.Estimate;
import org.wedgekit.estimation.Estimator;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Summary;
import org.wedgekit.linalg.Vectors;

/**
 * What each observed series adds: a quantity's 90% band when that series is left out.
 *
 * <p>The approximate widths take the posterior as normal around one point. With g the quantity's
 * gradient, I the information and P the priors' precision, its variance is {@code g' inv(I + P) g}.
 * The estimated bands come from estimating the model again.
 *
 * @param width the approximate width with every series
 * @param widthWithout the approximate width without each one
 * @param estimated the run's own band first, then the band without each series that was asked for
 */
public record SeriesValue(
    String quantity, double width, Map<String, Double> widthWithout, List<Estimated> estimated) {
  /** Without priors, this many times a parameter's size stands for no knowledge of it. */
  private static final double VAGUE = 1e4;

  /**
   * A band from posterior draws.
   *
   * @param without the series left out; empty for the run itself
   */
  public record Estimated(
      String without, double median, double lower, double upper, boolean converged) {
    public double width() {
      return upper - lower;
    }
  }

  /** The approximate widths around a point. */
  public static SeriesValue approximate(Posterior posterior, double[] point, Quantity quantity) {
    double[] gradient = new double[point.length];
    if (!Double.isFinite(quantity.workspaces().get().at(point, gradient))) {
      throw new NoAnswerException(
          quantity.name() + " has no value or no derivatives at these parameters.");
    }
    double[] spread =
        Vectors.times(posterior.hasPrior() ? 1 : VAGUE, Identification.scale(posterior, point));
    ArtificialSamples samples =
        ArtificialSamples.at(posterior, point, Identification.sampleCount(posterior));
    Map<String, Double> without = new LinkedHashMap<>();
    List<String> series = posterior.sample().names();
    for (int i = 0; i < series.size(); i++) {
      SimpleMatrix root =
          series.size() == 1
              ? new SimpleMatrix(1, point.length)
              : samples.without(i).informationRoot(point);
      without.put(series.get(i), width(root, spread, gradient));
    }
    return new SeriesValue(
        quantity.name(),
        width(samples.informationRoot(point), spread, gradient),
        without,
        List.of());
  }

  private static double width(SimpleMatrix informationRoot, double[] spread, double[] gradient) {
    SimpleMatrix unit = SimpleMatrix.diag(spread);
    SimpleMatrix root = informationRoot.mult(unit).concatRows(SimpleMatrix.identity(spread.length));
    var svd = root.svd(true);
    SimpleMatrix slope = svd.getV().transpose().mult(unit).mult(new SimpleMatrix(gradient));
    double deviation = slope.elementDiv(new SimpleMatrix(svd.getSingularValues())).normF();
    return 2 * deviation * new NormalDistribution().inverseCumulativeProbability(1 - Band.TAIL);
  }

  /**
   * Adds the bands from estimating a run again, with its own settings, without each named series.
   */
  public SeriesValue estimating(Run run, Quantity measured, List<String> series, Monitor monitor) {
    Posterior posterior = run.problem().posterior();
    List<Estimated> bands =
        new ArrayList<>(List.of(band("", measured, run.draws(), run.summary())));
    for (String name : series) {
      String phase = "Estimating without " + name;
      monitor.progress(phase, 0);
      Posterior fewer =
          ArtificialSamples.leavingOut(posterior, posterior.sample().names().indexOf(name));
      Estimate estimate = Estimator.estimate(fewer, run.settings());
      monitor.progress(phase, 1);
      bands.add(band(name, measured, estimate.draws(), estimate.summary()));
    }
    return new SeriesValue(quantity, width, widthWithout, bands);
  }

  private static Estimated band(String without, Quantity quantity, Draws draws, Summary summary) {
    double[] values = quantity.at(draws.points(4 * Ensemble.USUAL_DRAWS));
    Band band = Band.of(Arrays.stream(values).mapToObj(value -> new double[] {value}).toList(), 1);
    return new Estimated(
        without, band.median()[0], band.lower()[0], band.upper()[0], summary.converged());
  }
}
