package org.wedgekit.report.calvo;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wedgekit.economy.calvo.CalvoEconomy;

/** How the Calvo economy's outputs are named and scaled for readers. */
final class Series {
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

  private final Map<String, Double> steadyState;

  Series(CalvoEconomy economy) {
    steadyState = economy.steadyState();
  }

  static String title(String name) {
    return TITLES.getOrDefault(name, name);
  }

  static String unit(String name) {
    return RATES.contains(name) ? "% a year" : "% from steady state";
  }

  /** A rate in per cent, or a quantity in per cent of its steady state. */
  double[] shown(Map<String, double[]> levels, String name) {
    double steady = steadyState.getOrDefault(name, Double.NaN);
    return Arrays.stream(Objects.requireNonNull(levels.get(name), name))
        .map(level -> 100 * (RATES.contains(name) ? level : level / steady - 1))
        .toArray();
  }
}
