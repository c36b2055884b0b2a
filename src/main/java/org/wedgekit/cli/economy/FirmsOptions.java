package org.wedgekit.cli.economy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Parameter;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.report.Table;
import picocli.CommandLine.Option;

/** The options that choose a firm economy. */
final class FirmsOptions {
  private static final double ACCEPTED_ERROR = 1e-3;
  private static final int FEWEST_POINTS = 20;
  private static final int MOST_POINTS = 10_000;

  @Option(
      names = "--calibration",
      paramLabel = "us|spain",
      description = "The published calibration to start from (default: spain).")
  private String calibration = "spain";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Change a parameter: rho, delta, eta, gamma, alpha, phi_k, phi_pi, upsilon, reversion,"
              + " sigma, x_min, x_max, psi, epsilon, theta, m, static_q or rule_tracks_rho.")
  private Map<String, String> changes = new LinkedHashMap<>();

  @Option(
      names = "--grid",
      paramLabel = "N",
      description = "Points of the productivity grid (default: as many as accuracy needs).")
  private @Nullable Integer points;

  Calibration calibration() {
    return Calibration.named(calibration).with(changes);
  }

  /** Whether the user gave a parameter a value. */
  boolean sets(Parameter parameter) {
    return changes.keySet().stream().anyMatch(key -> key.strip().equals(parameter.key()));
  }

  boolean hasGrid() {
    return points != null;
  }

  /** The steady state with heterogeneous firms. */
  SteadyState steadyState() {
    return steadyState(calibration());
  }

  SteadyState steadyState(Calibration changed) {
    return points == null
        ? SteadyState.of(changed)
        : SteadyState.of(changed, Ranges.within("--grid", points, FEWEST_POINTS, MOST_POINTS));
  }

  /** Warns if the grid is too coarse for a steady state, and gives the relative error. */
  static double checkGrid(SteadyState steady, Output output) {
    double error = steady.discretisationError();
    if (error > ACCEPTED_ERROR) {
      output.warn(
          "the grid causes errors of about %.2g%% in the steady state. Raise --grid."
              .formatted(100 * error));
    }
    return error;
  }

  /** A result in per cent, without the solver's rounding. */
  static double shown(double value) {
    return Math.abs(value) < 1e-11 ? 0 : value;
  }

  /** Quarterly paths side by side, at every quarter of the first year and then ever fewer. */
  static Table table(String title, double[] years, Map<String, double[]> paths) {
    List<String> header = new ArrayList<>(List.of("year"));
    header.addAll(paths.keySet());
    Table table = new Table(title, header);
    for (int n = 0; n < years.length; n++) {
      int stride = n <= 4 ? 1 : n <= 8 ? 2 : n <= 20 ? 4 : n <= 40 ? 10 : 40;
      if (n % stride == 0 || n == years.length - 1) {
        int row = n;
        table.row(
            String.valueOf(years[n]),
            paths.values().stream().mapToDouble(path -> shown(path[row])).toArray());
      }
    }
    return table;
  }
}
