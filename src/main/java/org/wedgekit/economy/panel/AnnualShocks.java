package org.wedgekit.economy.panel;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * Adds up monthly monetary surprises by year. One in month m has the weight (13 - m)/12 in its own
 * year, the share of the year left in which to invest. From October on, it has the rest, (m -
 * 1)/12, in the next.
 */
public final class AnnualShocks {
  private static final int FIRST_MONTH_CARRIED = 10;

  /** Whether the last quarter's surprises carry into the next year. */
  public enum Weighting {
    CARRIED,
    WITHIN
  }

  private AnnualShocks() {}

  /** The named series or, without a name, the only one beside GDP growth, or else "shock". */
  public static Series surprises(Dataset data, @Nullable String name, Location place) {
    Set<String> candidates = new HashSet<>(data.series().stream().map(Series::name).toList());
    candidates.remove(InvestmentRegression.GDP_GROWTH);
    String usual = candidates.size() == 1 ? candidates.iterator().next() : "shock";
    return data.find(Objects.requireNonNullElse(name, usual), place).get(0);
  }

  /**
   * The shock of each year that the surprises cover, positive for an easing.
   *
   * @param surprises rises in the interest rate by day or month, where a gap is a time without an
   *     announcement; or by year, already weighted
   */
  public static Map<Integer, Double> of(Series surprises, Weighting weighting) {
    Frequency frequency = surprises.frequency();
    Map<Period, Double> observed = surprises.observations();
    if (observed.isEmpty()
        || (frequency != Frequency.ANNUAL && !frequency.isFinerThan(Frequency.QUARTERLY))) {
      throw new InputException(
          new Location(surprises.file(), 0),
          "'" + surprises.name() + "' must have values dated by day, month or year.");
    }
    Map<Integer, Double> shocks = new TreeMap<>();
    if (frequency == Frequency.ANNUAL) {
      observed.forEach((year, rise) -> shocks.put(year.index(), -rise));
      return shocks;
    }
    observed.forEach(
        (period, rise) -> {
          LocalDate day = period.firstDay();
          double weight = (13 - day.getMonthValue()) / 12.0;
          shocks.merge(day.getYear(), -weight * rise, Double::sum);
          if (weighting == Weighting.CARRIED && day.getMonthValue() >= FIRST_MONTH_CARRIED) {
            shocks.merge(day.getYear() + 1, -(1 - weight) * rise, Double::sum);
          }
        });
    IntSummaryStatistics months =
        observed.keySet().stream()
            .mapToInt(p -> p.start(Frequency.MONTHLY).index())
            .summaryStatistics();
    int carried = weighting == Weighting.CARRIED ? 13 - FIRST_MONTH_CARRIED : 0;
    Map<Integer, Double> covered = new TreeMap<>();
    for (int year = (months.getMin() + carried + 11) / 12;
        12 * year + 11 <= months.getMax();
        year++) {
      covered.put(year, shocks.getOrDefault(year, 0.0));
    }
    return covered;
  }
}
