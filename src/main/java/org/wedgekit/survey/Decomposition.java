package org.wedgekit.survey;

import java.util.List;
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

  /**
   * Filters a series, or its logarithm. Weekly and daily values are taken as consecutive.
   *
   * @throws InputException if it has a gap, is too short or too long, or has no logarithm
   */
  public static Decomposition of(Series series, boolean logs, UnaryOperator<double[]> filter) {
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
