package org.wedgekit.economy.firms;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;

/** The economy's parameters: their names, valid ranges and the two published calibrations. */
public enum Parameter {
  DISCOUNT_RATE("rho", 0.025, 0.01, "above 0 and below 1", x -> x > 0 && x < 1),
  DEPRECIATION("delta", 0.065, 0.06, "above 0 and at most 1", x -> x > 0 && x <= 1),
  EXIT_RATE("eta", 0.12, 0.10, "at least 0", x -> x >= 0),
  LEVERAGE("gamma", 1.43, 1.56, "at least 1", x -> x >= 1),
  CAPITAL_SHARE("alpha", 0.30, 0.35, "between 0 and 1", x -> x > 0 && x < 1),
  CAPITAL_ADJUSTMENT("phi_k", 10, 8, "above 0", x -> x > 0),
  RULE_SLOPE("phi_pi", 1.25, 1.5, "finite", x -> true),
  RULE_SPEED("upsilon", 0.8, 0.2, "above 0", x -> x > 0),
  REVERSION("reversion", 0.8, 0.19, "at least 0", x -> x >= 0),
  VOLATILITY("sigma", 0.30, 0.73, "above 0", x -> x > 0),
  LOWEST("x_min", -1.75, -7, "between -50 and 50", x -> Math.abs(x) <= 50),
  HIGHEST("x_max", 1.75, Math.log(48), "between -50 and 50", x -> Math.abs(x) <= 50),
  BEQUEST("psi", 0.1, 0.1, "from 0 to 1", x -> x >= 0 && x <= 1),
  ELASTICITY("epsilon", 10, 10, "above 1", x -> x > 1),
  PRICE_ADJUSTMENT("theta", 100, 100, "above 0", x -> x > 0),
  /** The steady price of the input good. The subsidy is whatever gives it. */
  INPUT_PRICE("m", 1, 1, "above 0", x -> x > 0),
  /** Whether capital producers ignore the future. */
  STATIC_Q("static_q", 0, 0, "true or false", x -> x == 0 || x == 1),
  /** Whether the Taylor rule's intercept follows a shocked discount rate. */
  RULE_TRACKS_RHO("rule_tracks_rho", 0, 0, "true or false", x -> x == 0 || x == 1);

  private final String key;
  private final double us;
  private final double spain;
  private final String range;

  @SuppressWarnings("ImmutableEnumChecker") // The tests above hold no state.
  private final DoublePredicate valid;

  Parameter(String key, double us, double spain, String range, DoublePredicate valid) {
    this.key = key;
    this.us = us;
    this.spain = spain;
    this.range = range;
    this.valid = valid;
  }

  /** The parameter that users call by this name. */
  public static Parameter named(String key) {
    List<String> keys = Arrays.stream(values()).map(Parameter::key).toList();
    return values()[Names.indexOf("parameter", key, keys)];
  }

  public String key() {
    return key;
  }

  public boolean isSwitch() {
    return this == STATIC_Q || this == RULE_TRACKS_RHO;
  }

  double us() {
    return us;
  }

  double spain() {
    return spain;
  }

  /** Reads a value as a user types it. */
  double parse(String text) {
    if (isSwitch() && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
      return Boolean.parseBoolean(text) ? 1 : 0;
    }
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      String wanted = isSwitch() ? range : "a number";
      throw new InputException(key + " must be " + wanted + ", not '" + text + "'.");
    }
  }

  void check(double value) {
    if (!Double.isFinite(value) || !valid.test(value)) {
      throw new InputException(key + " must be " + range + ", not " + value + ".");
    }
  }
}
