package org.wedgekit.survey;

import java.util.Arrays;
import org.wedgekit.data.Series;
import org.wedgekit.error.InputException;

/**
 * The share of respondents behind a survey's balance. A balance B in [-1, 1] is the share above the
 * neutral answer less the share below it, so with no neutral answers the first is (1 + B)/2.
 */
public final class Balances {
  /** How a balance is published. */
  public enum Scale {
    /** From -1 to 1. */
    FRACTION,
    /** From -100 to 100. */
    POINTS
  }

  private Balances() {}

  /** Points if any value is outside [-1, 1], and else fractions. */
  public static Scale scaleOf(Series balance) {
    return Arrays.stream(balance.values()).anyMatch(value -> Math.abs(value) > 1)
        ? Scale.POINTS
        : Scale.FRACTION;
  }

  /**
   * The share that answers positively, from 0 to 1.
   *
   * @throws InputException if a value is outside the scale
   */
  public static Series positiveShare(Series balance, Scale scale) {
    int full = scale == Scale.POINTS ? 100 : 1;
    balance
        .observations()
        .forEach(
            (period, value) -> {
              if (Math.abs(value) > full) {
                throw new InputException(
                    balance.location(period.index()),
                    "'%s' is %s in %s, but a balance lies from -%s to %s. Pick the balances with --series."
                        .formatted(balance.name(), value, period, full, full));
              }
            });
    return balance.withValues(
        Arrays.stream(balance.values()).map(value -> (1 + value / full) / 2).toArray());
  }
}
