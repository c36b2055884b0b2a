package org.wedgekit.economy.firms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.wedgekit.economy.firms.stack.Stack;
import org.wedgekit.linalg.Vectors;

/**
 * The dates of a path: close together at first, when the economy moves fast, and then further
 * apart.
 *
 * @param edges the years that bound the steps, from 0 to the horizon
 */
public record Dates(Scheme scheme, double[] edges) {
  /** The series of the time that leads up to each date. */
  public static final String STEP = "step";

  static final String FIRST = "first";
  static final String LAST = "last";

  /** Instants whose steps grow in proportion to the year plus {@code onset}. */
  public static Dates stretched(int periods, double onset, double horizon) {
    double[] edges = new double[periods + 1];
    double stretch = Math.log1p(horizon / onset);
    Arrays.setAll(edges, n -> onset * Math.expm1(stretch * n / periods));
    return new Dates(Scheme.TRAPEZOID, edges);
  }

  /** Every second date, counted back from the horizon. */
  Dates halved() {
    double[] kept = new double[(edges.length + 1) / 2];
    Arrays.setAll(kept, n -> n == 0 ? 0 : edges[edges.length - 1 - 2 * (kept.length - 1 - n)]);
    return new Dates(scheme, kept);
  }

  public int count() {
    return scheme == Scheme.TRAPEZOID ? edges.length : edges.length - 1;
  }

  /** The year of each instant, or of each period's start. */
  public double[] years() {
    return Arrays.copyOf(edges, count());
  }

  /** The time that leads up to each date. */
  public double[] steps() {
    int lead = edges.length - count();
    return Vectors.of(count(), t -> edges[t + lead] - edges[Math.max(0, t + lead - 1)]);
  }

  /** The series of the calendar and of a shock, for paths that start and end at zero. */
  public Stack.Setting setting(int width, Shock shock) {
    int count = count();
    Map<String, double[]> series = new HashMap<>();
    // The step before the first instant is never used, but a zero would divide.
    series.put(STEP, Arrays.stream(steps()).map(step -> step > 0 ? step : 1).toArray());
    series.put(FIRST, Vectors.of(count, t -> t == 0 ? 1 : 0));
    series.put(LAST, Vectors.of(count, t -> t == count - 1 ? 1 : 0));
    for (Shock.Kind kind : Shock.Kind.values()) {
      series.put(kind.key(), Arrays.stream(years()).map(year -> shock.at(kind, year)).toArray());
    }
    return new Stack.Setting(new double[width], new double[width], series);
  }
}
