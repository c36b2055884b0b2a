package org.wedgekit.cli.shared;

import java.util.Locale;
import org.wedgekit.error.InputException;

/** Checks the values of options. */
public final class Ranges {
  private Ranges() {}

  /** The value, if it lies between the limits. */
  public static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          String.format(
              Locale.ROOT, "%s must be from %d to %d, not %d.", option, least, most, value));
    }
    return value;
  }
}
