package org.wedgekit.economy.inequality;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.error.Names;

/** The years from a shock on, with and without it. All figures are in percent. */
public final class Response {
  /** Levels by variable and then year. */
  private final double[][] without;

  private final double[][] with;

  Response(double[][] without, double[][] with) {
    this.without = without;
    this.with = with;
  }

  /** The names of the variables. */
  public static List<String> variables() {
    return Readings.NAMES;
  }

  /** The difference that the shock makes to a variable. */
  public double[] of(String variable) {
    int index = Names.indexOf("variable", variable, Readings.NAMES);
    return MathArrays.scale(100, MathArrays.ebeSubtract(with[index], without[index]));
  }

  /** A variable's path without the shock. */
  public double[] baseline(String variable) {
    return MathArrays.scale(100, without[Names.indexOf("variable", variable, Readings.NAMES)]);
  }
}
