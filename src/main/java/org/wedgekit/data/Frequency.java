package org.wedgekit.data;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How often a series is observed, from the coarsest calendar to the finest. */
public enum Frequency {
  ANNUAL(1),
  SEMIANNUAL(2),
  QUARTERLY(4),
  MONTHLY(12),
  WEEKLY(52),
  DAILY(365),
  /** The rows of a table without dates. */
  UNDATED(0);

  private final int perYear;

  Frequency(int perYear) {
    this.perYear = perYear;
  }

  /** The frequency with this name, in any case, such as "quarterly". */
  public static Optional<Frequency> parse(String name) {
    return Arrays.stream(values())
        .filter(frequency -> frequency != UNDATED && frequency.name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** The number of periods in a year: exact only if {@link #dividesYear}, and 0 if undated. */
  public int perYear() {
    return perYear;
  }

  /** Whether each period is a whole number of months, as a model's period must be. */
  public boolean dividesYear() {
    return perYear > 0 && perYear <= MONTHLY.perYear;
  }

  public boolean isFinerThan(Frequency other) {
    return perYear > other.perYear;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
