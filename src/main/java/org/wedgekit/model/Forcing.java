package org.wedgekit.model;

import java.util.Map;
import java.util.Set;

/**
 * What moves a model away from its steady state when no random shock strikes.
 *
 * @param drifting the positions of the equations that do not hold at the steady state, and whose
 *     residuals are carried along
 * @param paths for each {@code varexo_det} that has one, its distance from its steady state in
 *     periods 1, 2 and so on of the data. It is 0 before and after. Nobody changes them
 */
public record Forcing(Set<Integer> drifting, Map<String, double[]> paths) {
  public static final Forcing NONE = new Forcing(Set.of(), Map.of());

  public boolean isEmpty() {
    return drifting.isEmpty() && paths.isEmpty();
  }

  public Forcing withDrift(Set<Integer> equations) {
    return new Forcing(Set.copyOf(equations), paths);
  }

  /** A shock's known distance from its steady state in a period of the data, counted from 1. */
  public double at(String shock, int period) {
    double[] path = paths.get(shock);
    return path == null || period < 1 || period > path.length ? 0 : path[period - 1];
  }

  /** The last period of any path. */
  public int end() {
    return paths.values().stream().mapToInt(path -> path.length).max().orElse(0);
  }
}
