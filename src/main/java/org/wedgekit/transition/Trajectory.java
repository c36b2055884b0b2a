package org.wedgekit.transition;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/**
 * A solved path. Each series runs from period {@code first}, which is 0 or less if the model has
 * lags, to the last period that a lead reaches.
 *
 * @param periods the periods from 1 to this one were solved; the others were given
 * @param residual the largest residual of any equation, relative to the size of its terms
 * @param iterations the Newton steps taken
 */
public record Trajectory(
    int first,
    int periods,
    Map<String, double[]> variables,
    Map<String, double[]> shocks,
    double residual,
    int iterations) {

  /** A variable or shock over the periods that were solved, in a new array. */
  public double[] solved(String name) {
    double[] series = Objects.requireNonNull(variables.getOrDefault(name, shocks.get(name)), name);
    return Arrays.copyOfRange(series, 1 - first, 1 - first + periods);
  }
}
