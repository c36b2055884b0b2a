package org.wedgekit.transition;

import java.util.Locale;

/** What a Ramsey planner has promised before the first period. */
public enum Perspective {
  /** Nothing: the multipliers start at zero. */
  TIME_0,
  /** What it always promises: the multipliers start at their steady state. */
  TIMELESS;

  /** The name that users type and read. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
