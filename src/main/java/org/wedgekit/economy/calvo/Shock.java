package org.wedgekit.economy.calvo;

import java.util.Locale;

/**
 * The four impulses of the paper's figures, each in the direction that lowers the interest rate.
 */
public enum Shock {
  MONETARY(0, Parameter.SIGMA_M, -1, 4),
  PREFERENCE(2, Parameter.SIGMA_D, -1, 12),
  PRODUCTIVITY(3, Parameter.SIGMA_A, 1, 10),
  SPENDING(4, Parameter.SIGMA_G, -1, 0);

  private final int state;
  private final Parameter deviation;
  private final int direction;
  private final int publishedExit;

  Shock(int state, Parameter deviation, int direction, int publishedExit) {
    this.state = state;
    this.deviation = deviation;
    this.direction = direction;
    this.publishedExit = publishedExit;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * About how many quarters pass in the paper before the bound stops binding; 0 if it never does.
   */
  public int publishedExit() {
    return publishedExit;
  }

  int state() {
    return state;
  }

  Parameter deviation() {
    return deviation;
  }

  /** The change in the state on impact, for a size in standard deviations. */
  public double impulse(Calibration calibration, double size) {
    return direction * size * calibration.get(deviation);
  }
}
