package org.wedgekit.economy.inequality;

import org.wedgekit.economy.ParameterValues;
import org.wedgekit.economy.Range;

/** The parameters of the annual economy, with their defaults and the range that each may take. */
@SuppressWarnings("ImmutableEnumChecker") // A range holds no state.
public enum Parameter implements ParameterValues.Declared {
  BETA(0.98, Range.from(0.8, 0.995)),
  GAMMA(2, Range.from(0.2, 20)),
  EPSILON(6, Range.from(1.5, 100)),
  PSI(18.75, Range.from(0.01, 1000)),
  SPENDING(0.07, Range.from(0, 0.5)),
  PHI_PI(1.5, Range.from(0, 100)),
  /** Not a number until it is set, which stands for the rate that is best without shocks. */
  TAX(Double.NaN, Range.from(-0.9, 0.9)),
  SD_PRODUCTIVITY(0.03, Range.from(0, 0.1)),
  SD_MARKUP(0.04, Range.from(0, 0.2)),
  RHO_MARKUP(0.65, Range.from(0, 0.9)),
  SD_TRANSITORY(0.24, Range.from(0, 0.5)),
  SD_PERSISTENT(0.12, Range.from(0, 0.25)),
  RHO_SKILL(0.99, Range.from(0.95, 1)),
  F0(0, Range.from(-5, 5)),
  F1(-0.52, Range.from(-5, 5)),
  F2(0.28, Range.from(-5, 5)),
  SD_SKILL(0.12 / Math.sqrt(1 - 0.99 * 0.99), Range.from(0, 1.2)),
  DEBT(0.6, Range.from(-2, 5)),
  STOCK_CORRELATION(0.5, Range.from(-1, 1));

  final double published;
  private final Range range;

  Parameter(double published, Range range) {
    this.published = published;
    this.range = range;
  }

  @Override
  public Range range() {
    return range;
  }
}
