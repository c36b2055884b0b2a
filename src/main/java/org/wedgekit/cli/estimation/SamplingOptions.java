package org.wedgekit.cli.estimation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Method;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.RunWriter;
import org.wedgekit.estimation.Settings;
import picocli.CommandLine.Option;

/** The options that say how to sample, which take precedence over the model file's. */
final class SamplingOptions {

  @Option(names = "--sampler", paramLabel = "rwmh|nuts|smc", description = "The sampler.")
  private @Nullable Method sampler;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Kept draws in each chain. With 0, only the mode is found.")
  private @Nullable Integer draws;

  @Option(names = "--chains", paramLabel = "N", description = "Chains, or islands of particles.")
  private @Nullable Integer chains;

  @Option(names = "--warmup", paramLabel = "N", description = "Iterations that tune each chain.")
  private @Nullable Integer warmup;

  @Option(names = "--blocks", paramLabel = "N", description = "Blocks of random-walk Metropolis.")
  private @Nullable Integer blocks;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The sampler's seed. The same seed gives the same draws.")
  private @Nullable Long seed;

  /** The model file's settings for a problem, changed as the options say. */
  Settings settings(Problem problem) {
    Posterior posterior = problem.posterior();
    if (!posterior.hasPrior() && !posterior.names().isEmpty() && draws != null && draws > 0) {
      throw new InputException(
          posterior.estimation().location(),
          "there are no priors, so there is no posterior to draw from. Give each parameter one"
              + " (uniform_pdf for a flat one), or leave out --draws for maximum likelihood.");
    }
    return change(Settings.of(problem, Optional.ofNullable(sampler)), posterior.names());
  }

  /** Extends a run as the options say, and refuses those that would make it another run. */
  void extend(RunWriter run) {
    Settings before = run.settings();
    Settings after = change(before, List.of());
    if (blocks != null
        || (sampler != null && sampler != before.sampler())
        || after.seed() != before.seed()
        || after.warmup() != before.warmup()) {
      throw new InputException(
          "a resumed run keeps its sampler, warm-up, blocks and seed. Only --draws and"
              + " --chains can be raised; for other changes, start a new run.");
    }
    run.extend(after.draws(), after.chains());
  }

  boolean isEmpty() {
    return Stream.of(sampler, draws, chains, warmup, blocks, seed).allMatch(Objects::isNull);
  }

  private Settings change(Settings settings, List<String> names) {
    if (warmup != null && warmup < 0) {
      throw new InputException("--warmup cannot be negative.");
    }
    Settings changed =
        settings
            .withDraws(Objects.requireNonNullElse(draws, settings.draws()))
            .withChains(Objects.requireNonNullElse(chains, settings.chains()))
            .withWarmup(Objects.requireNonNullElse(warmup, settings.warmup()))
            .withSeed(Objects.requireNonNullElse(seed, settings.seed()));
    return blocks == null || names.isEmpty() ? changed : changed.withBlocks(blocks, names);
  }
}
