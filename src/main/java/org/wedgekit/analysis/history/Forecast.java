package org.wedgekit.analysis.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.data.Period;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.model.Model;
import org.wedgekit.sampling.Vectors;
import org.wedgekit.solution.Solution;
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
            (retelling, free) ->
                conditions.isEmpty()
                    ? free
                    : steer(retelling, free, first, conditions, sample.names()));
    return new Forecast(paths, first, conditions);
  }

  private static void check(Model model, Sample sample, int horizon, List<Condition> conditions) {
    List<String> series =
        Stream.concat(model.reportedVariables().stream(), sample.names().stream())
            .distinct()
            .toList();
    Set<String> seen = new HashSet<>();
    for (Condition condition : conditions) {
      Names.indexOf("variable", condition.series, series);
      Names.indexOf("shock", condition.shock, model.shocks());
      if (condition.values.length > horizon) {
        throw new InputException(
            "the path of '"
                + condition.series
                + "' is longer than the forecast's "
                + horizon
                + " periods. Raise the horizon.");
      }
      if (!seen.add(condition.series) || !seen.add(condition.shock)) {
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
    return new Sample(sample.names(), periods, values);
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
      Retelling retelling,
      Smoother.Paths free,
      int first,
      List<Condition> conditions,
      List<String> observed) {
    Solution solution = retelling.solution();
    Model model = solution.model();
    int periods = free.shocks().length;
    Smoother.Paths rest = retelling.smoother.follow(new double[periods][model.shocks().size()]);
    int size = conditions.stream().mapToInt(condition -> condition.values.length).sum();
    SimpleMatrix effects = new SimpleMatrix(size, size);
    SimpleMatrix gaps = new SimpleMatrix(size, 1);
    double[] units = new double[size];
    int column = 0;
    for (Condition cause : conditions) {
      double[][] impulse = new double[periods][model.shocks().size()];
      impulse[first][model.shocks().indexOf(cause.shock)] = 1;
      Smoother.Paths moved = retelling.smoother.follow(impulse);
      double unit = Arrays.stream(moved.variables()[first]).map(Math::abs).max().orElseThrow();
      int row = 0;
      for (Condition target : conditions) {
        double[] response =
            Vectors.plus(
                path(solution, moved, target, observed),
                -1,
                path(solution, rest, target, observed));
        double[] unsteered = path(solution, free, target, observed);
        for (int t = 0; t < target.values.length; t++, row++) {
          gaps.set(row, target.values[t] - unsteered[first + t]);
          for (int s = 0; s <= t && s < cause.values.length && unit > 0; s++) {
            effects.set(row, column + s, response[first + t - s] / unit);
          }
        }
      }
      Arrays.fill(units, column, column + cause.values.length, unit);
      column += cause.values.length;
    }
    if (Arrays.stream(effects.svd(true).getSingularValues())
        .anyMatch(value -> value < NEGLIGIBLE)) {
      throw new NoAnswerException(
          "the given paths cannot be met: "
              + conditions.stream()
                  .map(c -> c.series + " by " + c.shock)
                  .collect(Collectors.joining(", "))
              + ". Each shock must move its variable within the period, and in a way of its own.");
    }
    SimpleMatrix sizes = effects.solve(gaps);
    double[][] surprises = new double[periods][model.shocks().size()];
    int next = 0;
    for (Condition cause : conditions) {
      for (int t = 0; t < cause.values.length; t++, next++) {
        surprises[first + t][model.shocks().indexOf(cause.shock)] = sizes.get(next) / units[next];
      }
    }
    Smoother.Paths pushed = retelling.smoother.follow(surprises);
    return new Smoother.Paths(
        free.initialState(),
        plus(free.shocks(), 1, surprises),
        plus(free.variables(), 1, pushed.variables()),
        plus(free.observables(), 1, plus(pushed.observables(), -1, rest.observables())));
  }

  private static double[] path(
      Solution solution, Smoother.Paths paths, Condition condition, List<String> observed) {
    int variable = solution.model().variables().indexOf(condition.series);
    return variable >= 0
        ? Retelling.column(paths.variables(), variable, solution.steadyState()[variable])
        : Retelling.column(paths.observables(), observed.indexOf(condition.series), 0);
  }

  private static double[][] plus(double[][] first, double factor, double[][] second) {
    double[][] sum = new double[first.length][];
    Arrays.setAll(sum, t -> Vectors.plus(first[t], factor, second[t]));
    return sum;
  }
}
