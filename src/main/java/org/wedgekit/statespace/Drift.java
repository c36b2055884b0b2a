package org.wedgekit.statespace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.wedgekit.data.Sample;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Model;
import org.wedgekit.solution.Scales;
import org.wedgekit.solution.steady.Residuals;

/**
 * The equations of a model that do not hold at its steady state, as that of a random walk with a
 * drift cannot, and what is done about them.
 *
 * <p>Their residuals are carried along, which is exact for linear equations. Dynare leaves them
 * out, and its users put the growth into {@code observation_trends}. A file written that way would
 * count the growth twice, so there the trends stand for the drift.
 *
 * @param equations the positions of those whose residuals are carried
 * @param warnings what was chosen, for the user
 */
public record Drift(Set<Integer> equations, List<String> warnings) {
  public static final Drift NONE = new Drift(Set.of(), List.of());

  /** A trend within this share of a drift's growth repeats it. */
  private static final double SAME = 0.05;

  /**
   * The same for nonlinear equations, whose growth at first order is off by half its own square.
   */
  private static final double ROUGHLY_SAME = 0.25;

  /**
   * How fast the drifts make a series grow, at the sample's two ends, and the slope of its trend.
   */
  private record Growth(double first, double last, double slope) {
    boolean isRepeated(double tolerance) {
      return DoubleStream.of(first, last)
          .allMatch(rate -> Math.abs(slope - rate) <= tolerance * Math.abs(rate));
    }
  }

  /**
   * Looks for drifts.
   *
   * @param points values of all the parameters: the initial ones, and then some close by, at which
   *     an estimated drift is not zero
   */
  public static Drift of(Model model, Estimation estimation, Sample sample, List<double[]> points) {
    Map<Integer, Double> residuals = Residuals.unmet(model, points);
    if (residuals.isEmpty()) {
      return NONE;
    }
    Function<Set<Integer>, Map<String, Growth>> growthUnder =
        equations ->
            growth(
                model,
                estimation.exact().with(estimation.forcing().withDrift(equations)),
                sample,
                points);
    Map<String, Growth> growing = growthUnder.apply(residuals.keySet());
    Map.Entry<Integer, Double> first = residuals.entrySet().iterator().next();
    String start =
        String.format(
            Locale.ROOT,
            "%s: this equation%s does not hold at the steady state: its sides differ by %.4g. ",
            model.equations().get(first.getKey()).label(),
            residuals.size() == 1 ? "" : ", like " + (residuals.size() - 1) + " more,",
            Math.abs(first.getValue()));
    double tolerance = isLinear(model, residuals.keySet()) ? SAME : ROUGHLY_SAME;
    if (!growing.isEmpty()
        && growing.values().stream().allMatch(growth -> growth.isRepeated(tolerance))) {
      Set<Integer> others =
          residuals.keySet().stream()
              .filter(
                  equation -> residuals.size() > 1 && growthUnder.apply(Set.of(equation)).isEmpty())
              .collect(Collectors.toSet());
      return new Drift(
          others,
          List.of(
              start
                  + "As in Dynare, the observation trends of "
                  + String.join(", ", growing.keySet())
                  + " stand for the drift that they repeat, so the model's variables are net of that growth."
                  + (others.isEmpty()
                      ? ""
                      : " The drift of "
                          + others.stream()
                              .sorted()
                              .map(equation -> model.equations().get(equation).label())
                              .collect(Collectors.joining(", "))
                          + ", which no trend repeats, is carried along; Dynare leaves it out.")));
    }
    List<String> both =
        growing.entrySet().stream()
            .filter(each -> each.getValue().slope != 0)
            .map(Map.Entry::getKey)
            .toList();
    return new Drift(
        residuals.keySet(),
        List.of(
            start
                + "That drift is carried into the likelihood, paths and forecasts, at first order. Dynare leaves it out unless observation_trends repeats it, so its results can differ."
                + (both.isEmpty()
                    ? ""
                    : " The observation trends of "
                        + String.join(", ", both)
                        + " are added to it; remove them if they mean the same growth.")));
  }

  private static boolean isLinear(Model model, Set<Integer> equations) {
    return equations.stream().map(model.equations()::get).allMatch(Equation::isLinear);
  }

  /** The growth of each series that the drifts make grow, at the last point that has a solution. */
  private static Map<String, Growth> growth(
      Model model, Estimation estimation, Sample sample, List<double[]> points) {
    Likelihood likelihood =
        new Likelihood(new StateSpace(model, estimation, sample, true), Integer.MAX_VALUE);
    Map<String, Growth> growing = Map.of();
    for (double[] point : points) {
      growing = likelihood.prepare(point) ? growth(likelihood, estimation) : growing;
    }
    return growing;
  }

  private static Map<String, Growth> growth(Likelihood likelihood, Estimation estimation) {
    ForcedPath forced = new ForcedPath(likelihood.matrices);
    Measurement measurement = likelihood.matrices.space.measurement;
    Map<String, Growth> rates = new LinkedHashMap<>();
    int last = forced.course.periods() - 1;
    if (last == forced.offset || !forced.evaluate(true, shock -> false, likelihood.exactStart())) {
      return rates;
    }
    for (int i = 0; i < measurement.count(); i++) {
      double level = forced.course.sum(i, last, 0);
      double growth = level - forced.course.sum(i, last - 1, 0);
      DiffuseDirections diffuse = likelihood.run().initial().diffuse;
      if (diffuse.wanders(i)
          && Math.abs(growth) > Scales.NEGLIGIBLE * (Math.abs(level) + diffuse.usualError(i))) {
        rates.put(
            estimation.observables().get(i).name(),
            new Growth(
                forced.course.sum(i, forced.offset + 1, 0) - forced.course.sum(i, forced.offset, 0),
                growth,
                likelihood.matrices.values.values()[measurement.slope(i)]));
      }
    }
    // About a level that is no steady state, P = P(-1)*growth has the root "growth" in place of 1.
    if (!isLinear(likelihood.matrices.space.model, estimation.forcing().drifting())
        && forced.evaluate(true, shock -> false, null)) {
      int first = likelihood.matrices.space.schedule.lead;
      for (int i = 0; i < measurement.count() && first + 2 <= last; i++) {
        double[] path = {
          forced.course.sum(i, first, 0),
          forced.course.sum(i, first + 1, 0),
          forced.course.sum(i, first + 2, 0)
        };
        Growth early =
            new Growth(
                path[1] - path[0],
                path[2] - path[1],
                likelihood.matrices.values.values()[measurement.slope(i)]);
        // That root is as far from 1 as the log grows. A stationary variable settles faster.
        boolean lasts =
            Math.abs(early.last / early.first - 1) <= (1 + ROUGHLY_SAME) * Math.abs(early.first);
        if (lasts && early.isRepeated(ROUGHLY_SAME)) {
          rates.putIfAbsent(estimation.observables().get(i).name(), early);
        }
      }
    }
    return rates;
  }
}
