package org.wedgekit.cli.economy;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.ReadingOptions;
import org.wedgekit.economy.inequality.Calibration;
import org.wedgekit.economy.inequality.DistributionFile;
import org.wedgekit.economy.inequality.Experiment;
import org.wedgekit.economy.inequality.Households;
import org.wedgekit.economy.inequality.Parameter;
import org.wedgekit.error.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose an economy of unequal households, and the size of its simulation. */
final class InequalityOptions {
  /** The year of the shock, by which the effects of a plan's start have passed. */
  static final int YEAR = 5;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Change a parameter: beta, gamma, epsilon, psi, spending, phi_pi, tax, sd_productivity,"
              + " sd_markup, rho_markup, sd_transitory, sd_persistent, rho_skill, f0, f1, f2,"
              + " sd_skill, debt or stock_correlation.")
  private Map<String, Double> changes = new LinkedHashMap<>();

  @Option(
      names = "--distribution",
      paramLabel = "FILE",
      description = "A table of households, with columns wage, bonds, stocks and perhaps weight.")
  private @Nullable Path distribution;

  @Option(
      names = "--households",
      paramLabel = "N",
      description = "The number simulated (default: 100000; for confirm 20000).")
  private @Nullable Integer households;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The k-means clusters that stand for them (default: 1000; for confirm 200).")
  private @Nullable Integer points;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the simulated households and shocks (default: 1).")
  private long seed = 1;

  @Mixin private ReadingOptions reading;

  Calibration calibration() {
    return Calibration.BASELINE.with(changes);
  }

  /** The households, so many unless the user says otherwise. */
  Households households(int usual) {
    int count =
        Ranges.within(
            "--households", Objects.requireNonNullElse(households, usual), 100, 1_000_000);
    if (distribution == null) {
      return Households.fromMoments(calibration(), count, seed);
    }
    for (Parameter unused :
        List.of(Parameter.SD_SKILL, Parameter.DEBT, Parameter.STOCK_CORRELATION)) {
      if (calibration().isSet(unused)) {
        throw new InputException(
            unused.key()
                + " shapes the built distribution, which --distribution replaces. Leave one out.");
      }
    }
    return DistributionFile.read(distribution, reading.table(), count);
  }

  /** A sentence on where the households come from. */
  String origin() {
    return distribution == null
        ? "The households are built from moments of the 2007 Survey of Consumer Finances that Bhandari, Evans,"
            + " Golosov and Sargent (2018) report, not from the survey itself."
        : "The households are those of " + distribution + ".";
  }

  Experiment.Settings settings(int usualPoints, int order, int year, int horizon, int histories) {
    int count =
        Ranges.within("--points", Objects.requireNonNullElse(points, usualPoints), 10, 50_000);
    return new Experiment.Settings(count, order, year, horizon, histories, seed);
  }
}
