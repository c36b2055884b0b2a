package org.wedgekit.cli.economy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.SteadyState;
import picocli.CommandLine.Option;

/** The options that choose a firm economy. */
final class FirmsOptions {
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
}
