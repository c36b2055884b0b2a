package org.wedgekit.analysis.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.data.Period;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Model;
import org.wedgekit.statespace.Smoother;

/**
 * Paths over the sample and beyond it. Periods past its end are periods without data, so their
 * bands hold the uncertainty about the last state, future shocks and, with draws, the parameters.
 *
 * @param first the position of the first period that is forecast
 */
public record Forecast(SmoothedPaths paths, int first, List<Condition> conditions) {
  /**
   * Holds a variable or an observed series on a path from the first period forecast, by adding
   * surprises to one shock. The other shocks keep their distribution.
   *
   * @param series as a {@link SeriesName}
   */
  public record Condition(String series, double[] values, String shock) {}

  private static final double NEGLIGIBLE = 1e-10;

  public static Forecast of(
      Posterior posterior, Ensemble ensemble, int horizon, List<Condition> conditions, int draws) {
    Sample sample = posterior.sample();
    check(ensemble.model(), sample, horizon, conditions);
    int first = sample.length();
    SmoothedPaths paths =
        SmoothedPaths.of(
            ensemble,
            posterior.estimation(),
            extended(sample, horizon),
            draws,
            (workspace, free) ->
                conditions.isEmpty()
                    ? free
                    : steer(workspace, free, first, conditions, sample.names()));
    return new Forecast(paths, first, conditions);
  }

  private static void check(Model model, Sample sample, int horizon, List<Condition> conditions) {
    Set<Object> seen = new HashSet<>();
    for (Condition condition : conditions) {
      SeriesName held = SeriesName.of(condition.series, model, sample.names());
      Names.indexOf("shock", condition.shock, model.shocks());
      if (condition.values.length > horizon) {
        throw new InputException(
            "the path of '"
                + condition.series
                + "' is longer than the forecast's "
                + horizon
                + " periods. Raise the horizon.");
      }
      if (!seen.add(held) || !seen.add(condition.shock)) {
        throw new InputException("each path needs a variable and a shock of its own.");
      }
    }
  }

  private static Sample extended(Sample sample, int horizon) {
    List<String> periods = new ArrayList<>(sample.periods());
    double[][] values = Arrays.copyOf(sample.values(), sample.length() + horizon);
    String last = periods.get(sample.length() - 1);
    for (int t = 0; t < horizon; t++) {
      periods.add(later(last, t + 1));
      values[sample.length() + t] = new double[sample.names().size()];
      Arrays.fill(values[sample.length() + t], Double.NaN);
    }
    return new Sample(sample.names(), periods, values, sample.first());
  }

  private static String later(String label, int periods) {
    if (label.matches("\\d+")) {
      return Long.toString(Long.parseLong(label) + periods);
    }
    return Period.parse(label)
        .map(period -> period.plus(periods).toString())
        .orElse(label + "+" + periods);
  }

  /** Adds the surprises that meet the conditions, which solve one linear system. */
  private static Smoother.Paths steer(
      SmootherWorkspace workspace,
      Smoother.Paths free,
      int first,
      List<Condition> conditions,
      List<String> observed) {
    Model model = workspace.solution().model();
    int periods = free.shocks().length;
    int size = conditions.stream().mapToInt(condition -> condition.values.length).sum();
    Matrix effects = new Matrix(size, size);
    Matrix sizes = new Matrix(size, 1);
    List<double[]> unsteered = workspace.levels(free);
    int column = 0;
    for (Condition cause : conditions) {
      double[][] impulse = new double[periods][model.shocks().size()];
      impulse[first][model.shocks().indexOf(cause.shock)] = 1;
      List<double[]> responses = workspace.changes(workspace.smoother.follow(impulse));
      int row = 0;
      for (Condition target : conditions) {
        SeriesName held = SeriesName.of(target.series, model, observed);
        double[] response = workspace.clean(cause.shock, held, responses.get(workspace.row(held)));
        for (int t = 0; t < target.values.length; t++, row++) {
          sizes.set(row, 0, target.values[t] - unsteered.get(workspace.row(held))[first + t]);
          for (int s = 0; s <= t && s < cause.values.length; s++) {
            effects.set(row, column + s, response[first + t - s]);
          }
        }
      }
      column += cause.values.length;
    }
    // Rows and columns of like size, so that the test of rank holds in any units.
    double[] units = new double[size];
    for (int i = 0; i < size; i++) {
      double unit = Math.max(effects.largestInRow(i), Double.MIN_NORMAL);
      effects.rows(i, 1).scale(1 / unit);
      sizes.set(i, 0, sizes.get(i, 0) / unit);
    }
    Arrays.setAll(units, j -> 1 / Math.max(effects.t().largestInRow(j), Double.MIN_NORMAL));
    SimpleMatrix balanced = SimpleMatrix.wrap(effects.toEjml()).mult(SimpleMatrix.diag(units));
    if (Arrays.stream(balanced.svd(true).getSingularValues())
        .anyMatch(value -> value < NEGLIGIBLE)) {
      throw new NoAnswerException(
          "the given paths cannot be met: "
              + conditions.stream()
                  .map(c -> c.series + " by " + c.shock)
                  .collect(Collectors.joining(", "))
              + ". Each shock must move its variable within the period, and in a way of its own.");
    }
    SimpleMatrix solved = balanced.solve(SimpleMatrix.wrap(sizes.toEjml()));
    double[][] surprises = new double[periods][model.shocks().size()];
    int next = 0;
    for (Condition cause : conditions) {
      for (int t = 0; t < cause.values.length; t++, next++) {
        surprises[first + t][model.shocks().indexOf(cause.shock)] = solved.get(next) * units[next];
      }
    }
    return free.plus(1, workspace.smoother.follow(surprises));
  }
}
