package org.wedgekit.report.economy.calvo;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.wedgekit.economy.calvo.CalvoEconomy;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.report.economy.PathSet;

/** How the Calvo economy's outputs are named and scaled for readers. */
final class Outputs {
  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry("r", "Interest rate paid"),
          Map.entry("r_shadow", "Shadow rate"),
          Map.entry("pi", "Inflation"),
          Map.entry("c", "Consumption"),
          Map.entry("l", "Hours"),
          Map.entry("mc", "Marginal cost"),
          Map.entry("v", "Price dispersion"),
          Map.entry("x1", "Expected revenue, x1"),
          Map.entry("x2", "Expected cost, x2"),
          Map.entry("d", "Preference"),
          Map.entry("A", "Productivity"),
          Map.entry("g_share", "Government's share of output"));

  private static final Set<String> RATES = Set.of("r", "r_shadow", "pi");

  private Outputs() {}

  /** The set, with these titles and units. */
  static PathSet labelled(PathSet paths) {
    return paths.labelled(
        name -> TITLES.getOrDefault(name, name),
        name -> RATES.contains(name) ? "% a year" : "% from steady state");
  }

  /** Each rate in per cent, and each quantity in per cent of its steady state. */
  static Function<String, double[]> shown(CalvoEconomy economy, Map<String, double[]> levels) {
    Map<String, Double> steady = economy.steadyState();
    return name -> {
      double[] path = Objects.requireNonNull(levels.get(name), name);
      double base = steady.getOrDefault(name, Double.NaN);
      return Vectors.of(
          path.length, t -> 100 * (RATES.contains(name) ? path[t] : path[t] / base - 1));
    };
  }
}
