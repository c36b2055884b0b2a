package org.wedgekit.data.layout;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Labels;
import org.wedgekit.data.Period;
import org.wedgekit.data.table.TableOptions.DateOrder;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** Reads a column of dates as a whole, since one cell often settles how another is meant. */
public final class DateColumn {
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final int CENTURY_JUMP_DAYS = 95 * 365;

  private final List<String> cells;
  private final IntFunction<Location> places;
  private final List<Stamp> stamps = new ArrayList<>();

  private DateColumn(List<String> cells, IntFunction<Location> places) {
    this.cells = cells;
    this.places = places;
    Map<String, Optional<Stamp>> known = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      Optional<Stamp> stamp = known.computeIfAbsent(cells.get(i), DateSpelling::parse);
      if (stamp.isEmpty()) {
        throw notADate(cells.get(i), places.apply(i));
      }
      stamps.add(stamp.get());
    }
  }

  /** The period of each cell, at the frequency that the spelling and the spacing show. */
  public static List<Period> periods(
      List<String> cells, IntFunction<Location> places, Optional<DateOrder> order) {
    List<Period> written = asWritten(cells, places, order);
    return written.stream().map(Spacing.of(written)).toList();
  }

  /** The period of each cell as it is spelled: a date is a day, however far from the next. */
  static List<Period> asWritten(
      List<String> cells, IntFunction<Location> places, Optional<DateOrder> order) {
    DateColumn column = new DateColumn(cells, places);
    column.settleNumerals();
    column.settleParts();
    column.settleDays(order);
    List<Period> periods =
        column.stamps.stream().map(stamp -> ((Stamp.Exact) stamp).period()).toList();
    column.checkCenturies(periods);
    return periods;
  }

  static InputException notADate(String cell, Location place) {
    return new InputException(
        place,
        (cell.isEmpty() ? "there are values without a date" : Labels.quote(cell) + " is not a date")
            + ". Write dates as 1999, 1999Q1, 1999M01 or 1999-01-31.");
  }

  private <T extends Stamp> List<T> all(Class<T> kind) {
    return stamps.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private void settleNumerals() {
    List<Stamp.Numeral> numerals = all(Stamp.Numeral.class);
    List<Stamp.Numeral> years = numerals.stream().filter(Stamp.Numeral::isYear).toList();
    boolean whole = years.stream().allMatch(year -> year.remainder() == 0);
    boolean decimal =
        years.stream()
            .anyMatch(
                year ->
                    year.remainder() == 0
                        || year.fraction().length() > 2
                        || Integer.parseInt(year.fraction()) > 12);
    boolean quarters = years.stream().allMatch(year -> year.remainder() * 4 % 1 == 0);
    boolean padded = years.stream().anyMatch(year -> year.fraction().startsWith("0"));
    boolean yearAndQuarter =
        numerals.stream()
            .mapToInt(Stamp.Numeral::whole)
            .allMatch(n -> n / 10 >= 1800 && n / 10 <= 2100 && n % 10 >= 1 && n % 10 <= 4);
    for (int i = 0; i < stamps.size(); i++) {
      if (!(stamps.get(i) instanceof Stamp.Numeral n)) {
        continue;
      }
      if (yearAndQuarter) {
        settle(i, Period.of(Frequency.QUARTERLY, n.whole() / 10, n.whole() % 10));
      } else if (!n.isYear()) {
        if (years.size() > numerals.size() / 2) {
          throw notADate(cells.get(i), places.apply(i));
        }
        settle(i, Period.containing(SERIAL_ZERO.plusDays(n.whole()), Frequency.DAILY));
      } else if (whole) {
        settle(i, Period.of(Frequency.ANNUAL, n.whole(), 1));
      } else if (decimal) {
        Frequency frequency = quarters ? Frequency.QUARTERLY : Frequency.MONTHLY;
        double parts = n.remainder() * frequency.perYear();
        if (Math.abs(parts - Math.rint(parts)) > 0.1) {
          throw notADate(cells.get(i), places.apply(i));
        }
        settle(i, Period.of(frequency, n.whole(), (int) Math.rint(parts) + 1));
      } else {
        // A spreadsheet shortens October, 1999.10, to 1999.1.
        int part = padded && n.fraction().equals("1") ? 10 : Integer.parseInt(n.fraction());
        stamps.set(i, new Stamp.Part(n.whole(), part, padded));
      }
    }
  }

  private void settleParts() {
    List<Stamp.Part> parts = all(Stamp.Part.class);
    Set<Integer> seen = parts.stream().map(Stamp.Part::part).collect(Collectors.toSet());
    boolean years = parts.stream().map(Stamp.Part::year).distinct().count() > 1;
    boolean padded = parts.stream().anyMatch(Stamp.Part::padded);
    Frequency frequency = Frequency.MONTHLY;
    if (years && !padded && seen.equals(Set.of(1, 2))) {
      frequency = Frequency.SEMIANNUAL;
    } else if (seen.stream().allMatch(part -> part <= 4)
        && (!padded || (years && seen.size() == 4))) {
      frequency = Frequency.QUARTERLY;
    }
    for (int i = 0; i < stamps.size(); i++) {
      if (stamps.get(i) instanceof Stamp.Part part) {
        settle(i, Period.of(frequency, part.year(), part.part()));
      }
    }
  }

  private void settleDays(Optional<DateOrder> stated) {
    List<Stamp.Slashed> days = all(Stamp.Slashed.class);
    if (days.isEmpty()) {
      return;
    }
    DateOrder order = stated.orElseGet(() -> order(days));
    for (int i = 0; i < stamps.size(); i++) {
      if (stamps.get(i) instanceof Stamp.Slashed day) {
        Optional<LocalDate> date = reading(day, order);
        if (date.isEmpty()) {
          String first = order == DateOrder.DMY ? "day" : "month";
          String source = stated.isPresent() ? "--date-order says" : "other dates do";
          throw new InputException(
              places.apply(i),
              "%s cannot have the %s first, as %s. Use one order throughout."
                  .formatted(Labels.quote(cells.get(i)), first, source));
        }
        settle(i, Period.containing(date.get(), Frequency.DAILY));
      }
    }
  }

  private static Optional<LocalDate> reading(Stamp.Slashed day, DateOrder order) {
    return order == DateOrder.DMY ? day.dayFirst() : day.monthFirst();
  }

  private DateOrder order(List<Stamp.Slashed> days) {
    List<Period> dayFirst = readings(days, DateOrder.DMY);
    List<Period> monthFirst = readings(days, DateOrder.MDY);
    if (dayFirst.size() < days.size() || monthFirst.size() < days.size()) {
      return dayFirst.size() >= monthFirst.size() ? DateOrder.DMY : DateOrder.MDY;
    }
    List<Period> one = dayFirst.stream().map(Spacing.of(dayFirst)).toList();
    List<Period> other = monthFirst.stream().map(Spacing.of(monthFirst)).toList();
    if (one.equals(other) || days.stream().allMatch(Stamp.Slashed::dotted)) {
      return DateOrder.DMY;
    }
    // Over several years, consecutive months or quarters are not a few days of each January.
    boolean years = dayFirst.stream().map(day -> day.firstDay().getYear()).distinct().count() > 1;
    boolean calendar = one.get(0).frequency().dividesYear();
    if (years
        && calendar != other.get(0).frequency().dividesYear()
        && isMostlyConsecutive(calendar ? one : other)) {
      return calendar ? DateOrder.DMY : DateOrder.MDY;
    }
    int example =
        IntStream.range(0, stamps.size())
            .filter(
                i ->
                    stamps.get(i) instanceof Stamp.Slashed day
                        && !day.dayFirst().equals(day.monthFirst()))
            .findFirst()
            .orElse(0);
    throw new InputException(
        places.apply(example),
        "the date "
            + Labels.quote(cells.get(example))
            + " is ambiguous: the day or the month could come first. Say which, with --date-order dmy or --date-order mdy.");
  }

  private static boolean isMostlyConsecutive(List<Period> periods) {
    int[] indices = periods.stream().mapToInt(Period::index).distinct().sorted().toArray();
    return indices.length >= 0.8 * (indices[indices.length - 1] - indices[0] + 1);
  }

  private static List<Period> readings(List<Stamp.Slashed> days, DateOrder order) {
    return days.stream()
        .flatMap(day -> reading(day, order).stream())
        .map(date -> Period.containing(date, Frequency.DAILY))
        .toList();
  }

  private void checkCenturies(List<Period> periods) {
    for (int i = 1; i < periods.size(); i++) {
      long jump = ChronoUnit.DAYS.between(periods.get(i - 1).firstDay(), periods.get(i).firstDay());
      if (Math.abs(jump) > CENTURY_JUMP_DAYS && DateSpelling.hasShortYear(cells.get(i))) {
        throw new InputException(
            places.apply(i),
            "the century of "
                + Labels.quote(cells.get(i))
                + " is unclear. Write the years with four digits.");
      }
    }
  }

  private void settle(int cell, Period period) {
    stamps.set(cell, new Stamp.Exact(period));
  }
}
