package org.wedgekit.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** Settles a model's frequency and periods from its file and its data. */
final class ModelCalendar {
  private ModelCalendar() {}

  /**
   * The model's frequency. Of each column, only the versions that fit it are left in the map.
   *
   * <p>Undeclared, it is one at which every column is available, quarterly before others; failing
   * that, quarterly if any column is, and else the finest. Days go by row, as in Dynare.
   */
  static Frequency settle(Map<String, List<Series>> columns, SampleRange range) {
    Optional<Frequency> declared =
        range.frequency().or(() -> range.start().or(range::last).map(Period::frequency));
    Series leading = columns.values().iterator().next().get(0);
    boolean undated = leading.frequency() == Frequency.UNDATED;
    for (Map.Entry<String, List<Series>> column : columns.entrySet()) {
      Series other = column.getValue().get(0);
      column.setValue(
          column.getValue().stream()
              .filter(s -> (s.frequency() == Frequency.UNDATED) == undated)
              .toList());
      if (column.getValue().isEmpty()) {
        Series bare = undated ? leading : other;
        throw new InputException(
            new Location(bare.file(), 0),
            "'%s' has no dates, so it cannot be lined up with '%s'. Add a column of dates."
                .formatted(bare.name(), (undated ? other : leading).name()));
      }
    }
    if (undated) {
      return Frequency.UNDATED;
    }
    if (declared.isPresent() && !declared.get().dividesYear()) {
      throw new InputException(
          range.location(), "a model's period is a year, a half, a quarter or a month.");
    }
    Optional<Frequency> frequency = declared.or(() -> ofData(columns.values()));
    if (frequency.isEmpty()) {
      columns.replaceAll((name, versions) -> List.of(byRow(versions.get(0), leading)));
    }
    return frequency.orElse(Frequency.UNDATED);
  }

  private static Optional<Frequency> ofData(Collection<List<Series>> columns) {
    List<Frequency> choices =
        List.of(Frequency.QUARTERLY, Frequency.MONTHLY, Frequency.SEMIANNUAL, Frequency.ANNUAL);
    BiFunction<List<Series>, Frequency, Boolean> has =
        (versions, frequency) -> versions.stream().anyMatch(s -> s.frequency() == frequency);
    return Stream.concat(
            choices.stream().filter(f -> columns.stream().allMatch(c -> has.apply(c, f))),
            choices.stream().filter(f -> columns.stream().anyMatch(c -> has.apply(c, f))))
        .findFirst();
  }

  private static Series byRow(Series series, Series leading) {
    if (!series.file().equals(leading.file())) {
      throw new InputException(
          new Location(series.file(), 0),
          "daily or weekly data from several files need the model's frequency. Declare it.");
    }
    int[] days =
        IntStream.rangeClosed(leading.start().index(), leading.end().index())
            .filter(day -> leading.location(day).line() > 0)
            .toArray();
    return new Series(
        series.name(),
        new Period(Frequency.UNDATED, 1),
        Arrays.stream(days).mapToDouble(series::at).toArray(),
        series.file(),
        Arrays.stream(days).map(day -> series.location(day).line()).toArray());
  }

  /** The periods of the sample, which must lie inside the rows of the data. */
  static List<Period> periods(List<Series> used, Frequency model, SampleRange range) {
    if (model == Frequency.UNDATED) {
      checkUndated(used, range);
    }
    int earliest = earliest(used, model);
    int latest = used.stream().mapToInt(s -> s.end().end(model).index()).max().orElseThrow();
    if (range.firstObs() < 1 || range.nobs() < 0) {
      throw new InputException(range.location(), "first_obs and nobs must be 1 or more.");
    }
    long first =
        range.start().map(p -> p.start(model).index()).orElse(earliest) + (range.firstObs() - 1L);
    long limit = range.last().map(p -> p.end(model).index()).orElse(latest);
    long last = range.nobs() > 0 ? first + range.nobs() - 1 : limit;
    if (first < earliest || last > Math.min(latest, limit) || first > last) {
      List<String> asked = new ArrayList<>();
      range.start().ifPresent(period -> asked.add("from " + period));
      range.last().ifPresent(period -> asked.add("to " + period));
      if (range.firstObs() > 1) {
        asked.add("first_obs=" + range.firstObs());
      }
      if (range.nobs() > 0) {
        asked.add("nobs=" + range.nobs());
      }
      throw new InputException(
          range.location(),
          "the sample (%s) is empty or goes beyond the data, which have %s periods, %s to %s."
              .formatted(
                  String.join(", ", asked),
                  latest - earliest + 1,
                  new Period(model, earliest),
                  new Period(model, latest)));
    }
    return IntStream.rangeClosed((int) first, (int) last)
        .mapToObj(i -> new Period(model, i))
        .toList();
  }

  private static int earliest(List<Series> used, Frequency model) {
    return used.stream().mapToInt(s -> s.start().start(model).index()).min().orElseThrow();
  }

  /** The number of a period, where 1 is the range's first or else the data's. */
  static int number(Period period, List<Series> used, SampleRange range) {
    int origin =
        range
            .first()
            .map(first -> first.start(period.frequency()).index())
            .orElse(earliest(used, period.frequency()));
    return Math.max(0, period.index() - origin) + 1;
  }

  private static void checkUndated(List<Series> used, SampleRange range) {
    Series leading = used.get(0);
    if (range.start().isPresent() || range.last().isPresent()) {
      throw new InputException(
          range.location(),
          "the sample is given in dates, but "
              + leading.file()
              + " has none. Add a column of dates, or use first_obs and nobs.");
    }
    for (Series series : used) {
      if (series.values().length != leading.values().length) {
        throw new InputException(
            series.location(1),
            "'%s' has %s rows and '%s' has %s. Series without dates must be equally long."
                .formatted(
                    series.name(),
                    series.values().length,
                    leading.name(),
                    leading.values().length));
      }
    }
  }
}
