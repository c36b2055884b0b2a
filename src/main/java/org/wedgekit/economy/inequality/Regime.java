package org.wedgekit.economy.inequality;

import java.util.Locale;

/** How the interest rate and the labour tax are set. */
public enum Regime {
  /** The rate follows inflation, and the tax is constant. */
  TAYLOR,
  /** A Ramsey plan for the rate and transfers, with a constant tax. */
  MONETARY,
  /** A Ramsey plan for the rate, transfers and the tax. */
  MONETARY_FISCAL;

  /** The name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
