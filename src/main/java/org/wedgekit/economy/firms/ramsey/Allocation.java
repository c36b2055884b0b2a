package org.wedgekit.economy.firms.ramsey;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wedgekit.economy.firms.Dates;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.linalg.Vectors;

/**
 * An equilibrium of the economy in discrete time, under the plan or under another policy.
 *
 * @param unknowns the path of the economy's unknowns, without multipliers
 * @param periods levels by name and period, with the states at each period's end
 * @param welfare the gain over the steady state, in per cent of consumption for ever
 * @param objective the same, plus the value of the promises made before year 0: what the planner
 *     maximises. Without such promises it equals welfare
 */
public record Allocation(
    SteadyState steady,
    Dates dates,
    double[] unknowns,
    Map<String, double[]> periods,
    double welfare,
    double objective) {
  private static final Set<String> PREDETERMINED =
      Set.of("K", "A", "TFP", "Ez", "zstar", "wedge", "share");

  /** A nominal rate below this is at the bound. */
  private static final double AT_BOUND = 1e-9;

  public double[] get(String name) {
    return Objects.requireNonNull(periods.get(name), name);
  }

  /** The paths with every variable dated at the start of its period, so that TFP does not jump. */
  public Trajectory trajectory() {
    Map<String, double[]> levels = new LinkedHashMap<>(periods);
    for (String name : PREDETERMINED) {
      levels.computeIfPresent(
          name,
          (key, ends) -> Vectors.of(ends.length, t -> t == 0 ? steady.get(key) : ends[t - 1]));
    }
    return new Trajectory(steady, dates.years(), levels);
  }

  /** The mean response over the first year. */
  public double firstYear(String name) {
    double[] response = trajectory().response(name);
    double[] edges = dates.edges();
    double sum = 0;
    for (int t = 0; edges[t] < 1; t++) {
      sum += response[t] * (Math.min(1, edges[t + 1]) - edges[t]);
    }
    return sum;
  }

  /** The response that is furthest from zero. */
  public double peak(String name) {
    return Arrays.stream(trajectory().response(name))
        .reduce(0, (peak, next) -> Math.abs(next) > Math.abs(peak) ? next : peak);
  }

  /** The year from which the nominal rate stays above zero. */
  public double liftOff() {
    double[] rate = get("i");
    int t = rate.length;
    while (t > 0 && rate[t - 1] > AT_BOUND) {
      t--;
    }
    return dates.edges()[t];
  }
}
