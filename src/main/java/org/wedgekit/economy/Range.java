package org.wedgekit.economy;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;

/** The values that a parameter may take, and the words that say so after "must be". */
public record Range(String words, DoublePredicate holds) {
  public static final Range FINITE = new Range("finite", x -> true);

  /** Off at 0 and on at 1. */
  public static final Range SWITCH = new Range("true or false", x -> x == 0 || x == 1);

  public static Range above(double limit) {
    return new Range("above " + plain(limit), x -> x > limit);
  }

  public static Range atLeast(double limit) {
    return new Range("at least " + plain(limit), x -> x >= limit);
  }

  /** With both ends. */
  public static Range from(double least, double most) {
    return new Range("from " + plain(least) + " to " + plain(most), x -> x >= least && x <= most);
  }

  public Range below(double limit) {
    return new Range(words + " and below " + plain(limit), holds.and(x -> x < limit));
  }

  public Range atMost(double limit) {
    return new Range(words + " and at most " + plain(limit), holds.and(x -> x <= limit));
  }

  private static String plain(double limit) {
    return BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
  }
}
