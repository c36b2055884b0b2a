package org.wedgekit.economy.calvo;

import org.wedgekit.error.InputException;

/**
 * An impulse to an economy that is otherwise at its steady state, but for the interest rate.
 *
 * @param size in standard deviations, in the direction of the paper's figure
 * @param initialRate the rule's rate just before the impulse
 * @param quarters how many are reported after the impulse
 */
public record Experiment(Shock shock, double size, double initialRate, int quarters) {
  /** The rate from which the paper starts. */
  public static final double PUBLISHED_RATE = 0.005;

  private static final int MOST_QUARTERS = 400;

  public Experiment {
    if (!Double.isFinite(size) || !Double.isFinite(initialRate)) {
      throw new InputException("the shock's size and the initial rate must be finite numbers.");
    }
    if (quarters < 1 || quarters > MOST_QUARTERS) {
      throw new InputException("the horizon must be from 1 to 400 quarters, not " + quarters + ".");
    }
  }
}
