package org.wedgekit.data;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A year, half, quarter, month or day, or a row of an undated table.
 *
 * @param index periods since the start of year 0; days since 1970 for weekly and daily data; the
 *     row, from 1, for undated data
 */
public record Period(Frequency frequency, int index) {
  private static final Pattern SPELLING =
      Pattern.compile("(\\d{4})(?:[AY]|-?([SHQM])(\\d{1,2}))?", Pattern.CASE_INSENSITIVE);

  /** The part of a year, counted from 1, at a frequency that divides the year. */
  public static Period of(Frequency frequency, int year, int part) {
    return new Period(frequency, year * frequency.perYear() + part - 1);
  }

  /** The period that holds a day. */
  public static Period containing(LocalDate day, Frequency frequency) {
    if (!frequency.dividesYear()) {
      return new Period(frequency, Math.toIntExact(day.toEpochDay()));
    }
    return of(frequency, day.getYear(), (day.getMonthValue() - 1) * frequency.perYear() / 12 + 1);
  }

  /** Reads 1999 (also 1999Y, 1999A), 1999S1 (also 1999H1), 1999Q1 or 1999M01, in either case. */
  public static Optional<Period> parse(String text) {
    Matcher match = SPELLING.matcher(text.strip());
    if (!match.matches()) {
      return Optional.empty();
    }
    int year = Integer.parseInt(match.group(1));
    if (match.group(2) == null) {
      return Optional.of(of(Frequency.ANNUAL, year, 1));
    }
    Frequency frequency =
        switch (match.group(2).toUpperCase(Locale.ROOT)) {
          case "Q" -> Frequency.QUARTERLY;
          case "M" -> Frequency.MONTHLY;
          default -> Frequency.SEMIANNUAL;
        };
    int part = Integer.parseInt(match.group(3));
    boolean exists = part >= 1 && part <= frequency.perYear();
    return exists ? Optional.of(of(frequency, year, part)) : Optional.empty();
  }

  public Period plus(int periods) {
    return new Period(frequency, index + periods);
  }

  /** The first day of a dated period. */
  public LocalDate firstDay() {
    if (!frequency.dividesYear()) {
      return LocalDate.ofEpochDay(index);
    }
    return LocalDate.of(year(), (part() - 1) * 12 / frequency.perYear() + 1, 1);
  }

  /** The last day of a dated period. */
  public LocalDate lastDay() {
    return plus(1).firstDay().minusDays(1);
  }

  /** The period of another frequency in which this one starts. */
  public Period start(Frequency other) {
    return other == frequency ? this : containing(firstDay(), other);
  }

  /** The period of another frequency in which this one ends. */
  public Period end(Frequency other) {
    return other == frequency ? this : containing(lastDay(), other);
  }

  private int year() {
    return Math.floorDiv(index, frequency.perYear());
  }

  private int part() {
    return Math.floorMod(index, frequency.perYear()) + 1;
  }

  /** 1999, 1999S1, 1999Q1, 1999M01, 1999-01-31, or the number of the row. */
  @Override
  public String toString() {
    return switch (frequency) {
      case ANNUAL, UNDATED -> Integer.toString(index);
      case SEMIANNUAL -> year() + "S" + part();
      case QUARTERLY -> year() + "Q" + part();
      case MONTHLY -> year() + (part() < 10 ? "M0" : "M") + part();
      case WEEKLY, DAILY -> firstDay().toString();
    };
  }
}
