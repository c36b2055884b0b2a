package org.wedgekit.analysis.draws;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Model;

/**
 * A model with the parameter values at which to analyse it.
 *
 * @param names the parameters that a point sets
 * @param centre the point for results without a band: a run's mode
 * @param points draws from the posterior; none for a single model
 * @param errors the covariance of any measurement errors
 */
public record Ensemble(
    Model model,
    List<String> names,
    double[] centre,
    List<double[]> points,
    Source source,
    Covariance errors) {
  /** Where the values at the centre come from. */
  public enum Source {
    /** The model file's own assignments. */
    CALIBRATION,
    /** The same, after the file's estimations have set their parameters. */
    EARLIER_ESTIMATION,
    /** The start of an estimation. */
    INITIAL_VALUES,
    /** A run. */
    MODE
  }

  /** How many draws an analysis uses unless told. */
  public static final int USUAL_DRAWS = 1000;

  /** As many as a run holds in memory. The multiplier is cheap enough to use them all. */
  public static final int MOST_DRAWS = 20_000;

  /** A model at its own values. */
  public static Ensemble of(Model model) {
    return of(model, Source.CALIBRATION);
  }

  /** A model at the values that it holds. */
  public static Ensemble of(Model model, Source source) {
    return new Ensemble(model, List.of(), new double[0], List.of(), source, Covariance.NONE);
  }

  /** An estimation's model at its initial values. */
  public static Ensemble initial(Posterior posterior) {
    return new Ensemble(
        posterior.model(),
        posterior.names(),
        posterior.initial(),
        List.of(),
        Source.INITIAL_VALUES,
        posterior.estimation().errors());
  }

  /** A run's mode, and at most so many of its draws, evenly spaced. */
  public static Ensemble of(Run run, int mostDraws) {
    Posterior posterior = run.problem().posterior();
    return new Ensemble(
        posterior.model(),
        posterior.names(),
        run.mode().point(),
        run.draws().points(mostDraws),
        Source.MODE,
        posterior.estimation().errors());
  }

  public boolean hasDraws() {
    return !points.isEmpty();
  }

  /** The draws, or the centre alone if there are none. */
  public List<double[]> pointsOrCentre() {
    return hasDraws() ? points : List.of(centre);
  }

  /** A point by name, in a new map. */
  public Map<String, Double> valuesAt(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, point[values.size()]));
    return values;
  }

  /**
   * The same with results in the variables as they are declared, whatever {@code loglinear} says.
   */
  public Ensemble inLevels() {
    return new Ensemble(model.inLevels(), names, centre, points, source, errors);
  }
}
