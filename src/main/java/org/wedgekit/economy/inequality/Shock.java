package org.wedgekit.economy.inequality;

import java.util.List;
import java.util.Locale;

/** The aggregate shocks, in the order in which the economy takes them. Each is adverse. */
public enum Shock {
  /** A fall in the growth of productivity, for one year. */
  PRODUCTIVITY(Parameter.SD_PRODUCTIVITY),
  /** A fall in the elasticity of demand, which raises the markup that firms want. */
  MARKUP(Parameter.SD_MARKUP);

  private final Parameter sd;

  Shock(Parameter sd) {
    this.sd = sd;
  }

  public double sd(Calibration calibration) {
    return calibration.get(sd);
  }

  /** All innovations, when only this shock occurs and is of so many standard deviations. */
  public double[] innovations(Calibration calibration, double deviations) {
    double[] innovations = new double[values().length];
    innovations[List.of(values()).indexOf(this)] = -deviations * sd(calibration);
    return innovations;
  }

  /** The name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
