package org.wedgekit.economy.inequality;

import java.util.Locale;
import org.wedgekit.error.InputException;

/** The parameters of the annual economy, with their defaults and the range that each may take. */
public enum Parameter {
  BETA(0.98, 0.8, 0.995),
  GAMMA(2, 0.2, 20),
  EPSILON(6, 1.5, 100),
  PSI(18.75, 0.01, 1000),
  SPENDING(0.07, 0, 0.5),
  PHI_PI(1.5, 0, 100),
  /** Not a number until it is set, which stands for the rate that is best without shocks. */
  TAX(Double.NaN, -0.9, 0.9),
  SD_PRODUCTIVITY(0.03, 0, 0.1),
  SD_MARKUP(0.04, 0, 0.2),
  RHO_MARKUP(0.65, 0, 0.9),
  SD_TRANSITORY(0.24, 0, 0.5),
  SD_PERSISTENT(0.12, 0, 0.25),
  RHO_SKILL(0.99, 0.95, 1),
  F0(0, -5, 5),
  F1(-0.52, -5, 5),
  F2(0.28, -5, 5),
  SD_SKILL(0.12 / Math.sqrt(1 - 0.99 * 0.99), 0, 1.2),
  DEBT(0.6, -2, 5),
  STOCK_CORRELATION(0.5, -1, 1);

  final double usual;
  private final double lowest;
  private final double highest;

  Parameter(double usual, double lowest, double highest) {
    this.usual = usual;
    this.lowest = lowest;
    this.highest = highest;
  }

  /** The name that users type. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  double checked(double value) {
    if (value >= lowest && value <= highest) {
      return value;
    }
    throw new InputException(
        key() + " must be from " + lowest + " to " + highest + ", not " + value + ".");
  }
}
