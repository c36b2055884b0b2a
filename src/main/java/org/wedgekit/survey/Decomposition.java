package org.wedgekit.survey;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** A series as the sum of a trend and a cycle, over the span in which it has values. */
public record Decomposition(Series trend, Series cycle) {
  private static final int SHORTEST = 4;
  private static final int LONGEST = 50_000;

  /** Ravn and Uhlig (2002) scale this by the fourth power of the frequency. */
  private static final double QUARTERLY_LAMBDA = 1600;

  /** The usual band of the business cycle. */
  private static final double SHORTEST_YEARS = 1.5;

  private static final double LONGEST_YEARS = 8;

  /** With the given smoothing, or else the usual one for the series' frequency. */
  public static Decomposition hodrickPrescott(
      Series series, boolean logs, Optional<Double> lambda) {
    double smoothing =
        lambda.orElseGet(() -> QUARTERLY_LAMBDA * Math.pow(perYear(series, "--lambda") / 4.0, 4));
    if (!(smoothing > 0 && Double.isFinite(smoothing))) {
      throw new InputException("--lambda must be a positive number.");
    }
    return of(series, logs, y -> Filters.hodrickPrescott(y, smoothing));
  }

  /** Keeps the cycles between two lengths in periods or, if none is given, the business cycle. */
  public static Decomposition christianoFitzgerald(Series series, boolean logs, List<Double> band) {
    if (band.isEmpty()) {
      int perYear = perYear(series, "--band");
      return christianoFitzgerald(
          series, logs, List.of(Math.max(2, SHORTEST_YEARS * perYear), LONGEST_YEARS * perYear));
    }
    if (band.size() != 2 || !(band.get(0) >= 2 && band.get(1) > band.get(0))) {
      throw new InputException(
          "--band needs two lengths, the first at least 2 and the second longer, as in 6,32.");
    }
    return of(series, logs, y -> Filters.christianoFitzgerald(y, band.get(0), band.get(1)));
  }

  private static int perYear(Series series, String option) {
    if (!series.frequency().dividesYear()) {
      throw new InputException(
          "'%s' is %s, so there is no default. Give %s."
              .formatted(series.name(), series.frequency(), option));
    }
    return series.frequency().perYear();
  }

  /** The cycle and the trend, as NAME_cycle and NAME_trend. */
  public List<Series> named() {
    return List.of(cycle.named(cycle.name() + "_cycle"), trend.named(trend.name() + "_trend"));
  }

  /**
   * Filters a series, or its logarithm. Weekly and daily values are taken as consecutive.
   *
   * @throws InputException if it has a gap, is too short or too long, or has no logarithm
   */
  static Decomposition of(Series series, boolean logs, UnaryOperator<double[]> filter) {
    List<Period> periods = List.copyOf(series.observations().keySet());
    if (periods.size() < SHORTEST || periods.size() > LONGEST) {
      throw new InputException(
          new Location(series.file(), 0),
          "'%s' has %s values, and a filter needs from %s to %s."
              .formatted(series.name(), periods.size(), SHORTEST, LONGEST));
    }
    double[] y = new double[periods.size()];
    for (int t = 0; t < y.length; t++) {
      Period period = periods.get(t);
      Period expected = t == 0 ? period : periods.get(t - 1).plus(1);
      if (!period.equals(expected) && !series.frequency().isFinerThan(Frequency.MONTHLY)) {
        throw new InputException(
            series.location(expected.index()),
            "'%s' has no value in %s, and a filter cannot bridge a gap. Fill it, or cut the series there."
                .formatted(series.name(), expected));
      }
      double value = series.at(period.index());
      if (logs && value <= 0) {
        throw new InputException(
            series.location(period.index()),
            "'%s' is %s in %s, which has no logarithm.".formatted(series.name(), value, period));
      }
      y[t] = logs ? Math.log(value) : value;
    }
    double[] filtered = filter.apply(y);
    double[] trend = series.values().clone();
    double[] cycle = series.values().clone();
    for (int t = 0; t < y.length; t++) {
      int position = periods.get(t).index() - series.start().index();
      trend[position] = y[t] - filtered[t];
      cycle[position] = filtered[t];
    }
    return new Decomposition(series.withValues(trend), series.withValues(cycle));
  }
}
