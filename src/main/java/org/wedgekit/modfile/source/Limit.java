package org.wedgekit.modfile.source;

import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** The sizes past which a file is refused at once, so that reading never hangs or fills memory. */
public enum Limit {
  FILE_MEGABYTES(16, "megabytes in one file"),
  EXPANDED_CHARACTERS(16_000_000, "characters after macro expansion"),
  EXPANDED_LINES(1_000_000, "lines after macro expansion"),
  MACRO_STEPS(5_000_000, "steps of macro expansion"),
  MACRO_NESTING(100, "levels of nesting in macros"),
  INCLUDE_DEPTH(32, "levels of included files"),
  INCLUDES(1000, "included files"),
  NESTING(400, "levels of nesting"),
  TERMS(500_000, "terms in the equations"),
  DATA_TERMS(500, "terms in one data formula"),
  SHIFT(500, "periods of lead or lag"),
  VARIABLES(3000, "variables, counting one more for each period of lead or lag beyond the first"),
  NAMES(10_000, "declared names"),
  COMMANDS(1000, "commands"),
  PERIODS(1_000_000, "periods");

  private final int most;
  private final String unit;

  Limit(int most, String unit) {
    this.most = most;
    this.unit = unit;
  }

  public int most() {
    return most;
  }

  /** Refuses an amount over the limit. */
  public void check(double amount, Location location) {
    if (amount > most) {
      throw new InputException(
          location, "this passes the limit of " + most + " " + unit + ". Make the file smaller.");
    }
  }
}
