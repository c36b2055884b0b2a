package org.wedgekit.data.layout;

import java.time.LocalDate;
import java.util.Optional;
import org.wedgekit.data.Period;

/** What one cell says about a date, before the rest of its column settles what is open. */
sealed interface Stamp {
  /** A period or a day that can be read in only one way. */
  record Exact(Period period) implements Stamp {}

  /** A day with its month and its day of the month in either order; one reading may not exist. */
  record Slashed(Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst, boolean dotted)
      implements Stamp {}

  /** A year and a number, as in 1999:1, which may count months, quarters or halves. */
  record Part(int year, int part, boolean padded) implements Stamp {}

  /**
   * A bare number: a year, a year and a part, a decimal year or a spreadsheet's serial day.
   *
   * @param fraction the digits after the decimal mark
   */
  record Numeral(int whole, String fraction) implements Stamp {
    boolean isYear() {
      return whole >= 1000 && whole <= 2999;
    }

    double remainder() {
      return Double.parseDouble("0." + fraction + "0");
    }
  }
}
