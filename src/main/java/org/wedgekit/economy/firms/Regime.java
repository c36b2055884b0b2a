package org.wedgekit.economy.firms;

/** What closes the economy. */
public enum Regime {
  /** The nominal rate moves gradually towards the Taylor rule's target. */
  TAYLOR_RULE,
  /** Inflation is zero and the input price is constant, as if prices were flexible. */
  FLEXIBLE_PRICES,
  /** Nothing does: the nominal rate is left for a planner to choose. */
  OPEN
}
