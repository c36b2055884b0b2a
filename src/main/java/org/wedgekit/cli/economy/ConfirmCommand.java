package org.wedgekit.cli.economy;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.ThreadOption;
import org.wedgekit.confirmation.Confirmation;
import org.wedgekit.confirmation.Folder;
import org.wedgekit.confirmation.firms.FittedWedges;
import org.wedgekit.confirmation.firms.Recovery;
import org.wedgekit.confirmation.inequality.InequalityConfirmation;
import org.wedgekit.confirmation.krusellsmith.Trial;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.inequality.Experiment;
import org.wedgekit.economy.inequality.Households;
import org.wedgekit.economy.krusellsmith.Calibration;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Method;
import org.wedgekit.estimation.Settings;
import org.wedgekit.report.Result;
import org.wedgekit.report.economy.ConfirmationSection;
import org.wedgekit.report.economy.firms.RecoverySection;
import org.wedgekit.report.economy.krusellsmith.TrialSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge confirm}: a subcommand for each nonlinear economy. */
@Command(
    name = "confirm",
    description = "Checks a wedge model against the nonlinear economy that it stands in for.",
    footer = {"", "Example: wedge confirm firms --calibration spain"},
    subcommands = {
      ConfirmCommand.KrusellSmith.class,
      ConfirmCommand.Firms.class,
      ConfirmCommand.Inequality.class
    })
public final class ConfirmCommand {
  /** What every confirmation does before and after its own work. */
  abstract static class Body implements Runnable {
    @Mixin ThreadOption threads;

    @Mixin Results results;

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description =
            "The folder for report.html and the wedge model, which replace earlier ones"
                + " (default: mcmc-output/confirm-NAME).")
    private @Nullable Path out;

    Folder open(String economy) {
      return Folder.open(
          Objects.requireNonNullElse(out, Path.of("mcmc-output", "confirm-" + economy)));
    }

    /** Shows and saves the shared result, followed by any of the economy's own. */
    void show(String economy, Object subject, Confirmation found, Result... own) {
      ConfirmationSection shared = new ConfirmationSection(found);
      Result all = Result.of(Stream.concat(Stream.of(shared), Stream.of(own)).toList());
      results.showAndSave("Do wedges stand in for " + economy + "?", subject, all, shared.report());
      results.note("Wrote " + found.model() + " and " + shared.report());
    }
  }

  /** {@code wedge confirm krusell-smith}. */
  @Command(
      name = "krusell-smith",
      description = "Estimates a wedge model on a simulation of the Krusell-Smith economy.",
      footer = {"", "Example: wedge confirm krusell-smith --experiment adverse"})
  static final class KrusellSmith extends Body {
    @Option(
        names = "--experiment",
        paramLabel = "benchmark|adverse",
        description = "Patient, risk-averse households, or less so (default: benchmark).")
    private String experiment = "benchmark";

    @Option(
        names = "--set",
        paramLabel = "NAME=VALUE",
        description = "Change beta, omega, or size (the multiple of the usual aggregate shock).")
    private Map<String, Double> changes = new LinkedHashMap<>();

    @Option(
        names = "--draws",
        paramLabel = "N",
        description = "Kept draws in each of four chains (default: 500).")
    private int draws = 500;

    @Option(
        names = "--seed",
        paramLabel = "N",
        description = "The seed of the simulated data and of the sampler.")
    private long seed = 1;

    @Override
    public void run() {
      Calibration calibration = Calibration.named(experiment).with(changes);
      if (draws < 1) {
        throw new InputException("--draws must be 1 or more, not " + draws + ".");
      }
      Settings settings = Settings.of(Method.NUTS).withChains(4).withDraws(draws).withSeed(seed);
      Folder folder = open("krusell-smith-" + experiment);
      results.note("Solving the economy and estimating the linear models...");
      Trial trial = Trial.of(calibration, settings);
      List<Trial> bySize = Trial.bySize(calibration, settings, results::warn);
      Confirmation found = trial.confirm(bySize, folder, seed);
      show(
          "the Krusell-Smith economy",
          calibration,
          found,
          new TrialSection(experiment, trial, bySize));
    }
  }

  /** {@code wedge confirm firms}. */
  @Command(
      name = "firms",
      description =
          "Fits a wedge model to the firm economy, tests it, and estimates it on simulated data.",
      footer = {"", "Example: wedge confirm firms --calibration us --out confirm-us"})
  static final class Firms extends Body {
    @Mixin private FirmsOptions economy;

    @Option(
        names = "--draws",
        paramLabel = "N",
        description = "Kept draws in each of four chains; 0 skips the estimation (default: 400).")
    private int draws = 400;

    @Option(
        names = "--seed",
        paramLabel = "N",
        description = "The seed of the simulated data and of the sampler.")
    private long seed = 1;

    @Override
    public void run() {
      Settings settings = Settings.of(Method.NUTS).withChains(4).withDraws(draws).withSeed(seed);
      SteadyState steady = economy.steadyState();
      steady.doubts().forEach(results::warn);
      Folder folder = open("firms-" + steady.calibration().name());
      FittedWedges wedges = new FittedWedges(steady);
      Confirmation found = wedges.confirm(folder, seed, results::warn);
      Optional<Recovery> recovery = Optional.empty();
      if (draws != 0) {
        results.note("Estimating the wedge model on simulated data...");
        recovery = Optional.of(Recovery.of(wedges, found.model(), settings));
      }
      Result own = new RecoverySection(steady.calibration(), found, recovery);
      show("heterogeneous firms", steady.calibration(), found, own);
    }
  }

  /** {@code wedge confirm inequality}. */
  @Command(
      name = "inequality",
      description =
          "Fits a wedge model to the economy of unequal households, and measures its error.",
      footer = {"", "Example: wedge confirm inequality --out unequal"})
  static final class Inequality extends Body {
    private static final int YEARS = 16;

    @Mixin private InequalityOptions economy;

    @Override
    public void run() {
      Experiment.Settings settings = economy.settings(200, 2, InequalityOptions.YEAR, YEARS, 0);
      Households households = economy.households(20_000);
      Folder folder = open("inequality");
      Confirmation found =
          results.watch(
              bar ->
                  InequalityConfirmation.run(
                      economy.calibration(),
                      households,
                      settings,
                      folder,
                      share -> bar.progress("Simulating", share)));
      show(
          "unequal households",
          "An annual economy under a Taylor rule. " + economy.origin(),
          found);
    }
  }
}
