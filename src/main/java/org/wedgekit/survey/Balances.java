package org.wedgekit.survey;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.wedgekit.data.Period;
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

  /**
   * The share that answers positively, or else negatively, from 0 to 1.
   *
   * @param given if empty, points when any value is outside [-1, 1], and else fractions
   * @param warn told when the scale is a guess
   * @throws InputException if a value is outside the scale
   */
  public static Series share(
      Series balance, Optional<Scale> given, boolean negative, Consumer<String> warn) {
    boolean beyondOne = Arrays.stream(balance.values()).anyMatch(value -> Math.abs(value) > 1);
    if (given.isEmpty() && !beyondOne) {
      warn.accept(
          "'%s' is taken to run from -1 to 1. If it is in points, add --scale points."
              .formatted(balance.name()));
    }
    int full = given.map(scale -> scale == Scale.POINTS).orElse(beyondOne) ? 100 : 1;
    for (Period period : balance.observations().keySet()) {
      double value = balance.at(period.index());
      if (Math.abs(value) > full) {
        throw new InputException(
            balance.location(period.index()),
            "'%s' is %s in %s, but a balance lies from -%s to %s. Pick the balances with --series."
                .formatted(balance.name(), value, period, full, full));
      }
    }
    DoubleStream positive = Arrays.stream(balance.values()).map(value -> (1 + value / full) / 2);
    return balance.withValues(positive.map(share -> negative ? 1 - share : share).toArray());
  }
}
