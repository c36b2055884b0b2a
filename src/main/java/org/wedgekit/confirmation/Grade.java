package org.wedgekit.confirmation;

import java.util.Locale;

/**
 * How near a linear model comes to a nonlinear path. The limits are a convention, and no test: 5%
 * of the peak is hard to see in a chart, and 20% keeps a response's shape but not its size.
 */
public enum Grade {
  CLOSE,
  ROUGH,
  POOR;

  public static final double CLOSE_WITHIN = 0.05;
  public static final double ROUGH_WITHIN = 0.2;

  /** Of the largest gap over the path's peak. An error that is not a number is poor. */
  public static Grade of(double error) {
    return error <= CLOSE_WITHIN ? CLOSE : error <= ROUGH_WITHIN ? ROUGH : POOR;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
