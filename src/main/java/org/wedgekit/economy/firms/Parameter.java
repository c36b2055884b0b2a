package org.wedgekit.economy.firms;

import org.wedgekit.economy.ParameterValues;
import org.wedgekit.economy.Range;

/** The economy's parameters: their names, valid ranges and the two published calibrations. */
@SuppressWarnings("ImmutableEnumChecker") // A range holds no state.
public enum Parameter implements ParameterValues.Declared {
  DISCOUNT_RATE("rho", 0.025, 0.01, Range.above(0).below(1)),
  DEPRECIATION("delta", 0.065, 0.06, Range.above(0).atMost(1)),
  EXIT_RATE("eta", 0.12, 0.10, Range.atLeast(0)),
  LEVERAGE("gamma", 1.43, 1.56, Range.atLeast(1)),
  CAPITAL_SHARE("alpha", 0.30, 0.35, Range.above(0).below(1)),
  CAPITAL_ADJUSTMENT("phi_k", 10, 8, Range.above(0)),
  RULE_SLOPE("phi_pi", 1.25, 1.5, Range.FINITE),
  RULE_SPEED("upsilon", 0.8, 0.2, Range.above(0)),
  REVERSION("reversion", 0.8, 0.19, Range.atLeast(0)),
  VOLATILITY("sigma", 0.30, 0.73, Range.above(0)),
  LOWEST("x_min", -1.75, -7, Range.from(-50, 50)),
  HIGHEST("x_max", 1.75, Math.log(48), Range.from(-50, 50)),
  BEQUEST("psi", 0.1, 0.1, Range.from(0, 1)),
  ELASTICITY("epsilon", 10, 10, Range.above(1)),
  PRICE_ADJUSTMENT("theta", 100, 100, Range.above(0)),
  /** The steady price of the input good. The subsidy is whatever gives it. */
  INPUT_PRICE("m", 1, 1, Range.above(0)),
  /** Whether capital producers ignore the future. */
  STATIC_Q("static_q", 0, 0, Range.SWITCH),
  /** Whether the Taylor rule's intercept follows a shocked discount rate. */
  RULE_TRACKS_RHO("rule_tracks_rho", 0, 0, Range.SWITCH);

  final double us;
  final double spain;
  private final String key;
  private final Range range;

  Parameter(String key, double us, double spain, Range range) {
    this.key = key;
    this.us = us;
    this.spain = spain;
    this.range = range;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public Range range() {
    return range;
  }
}
