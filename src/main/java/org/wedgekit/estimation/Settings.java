package org.wedgekit.estimation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.modfile.RunSettings;
import org.wedgekit.sampling.smc.Islands;

/**
 * How to sample. Together with the problem these decide every draw.
 *
 * @param draws kept in each chain; with none, only the mode is found
 * @param warmup iterations that tune each chain before it keeps any; {@link #AUTOMATIC} at first
 * @param blocks the parameters in each block of random-walk Metropolis. Those not named form one
 *     more block
 */
public record Settings(
    Method sampler, int draws, int chains, int warmup, long seed, List<List<String>> blocks) {
  /** Stands for a warm-up that suits the sampler and the number of parameters. */
  public static final int AUTOMATIC = -1;

  private static final int MOST_CHAINS = 1000;
  private static final int MOST_ITERATIONS = 100_000_000;
  private static final int MOST_PARTICLES = 1_000_000;

  /** Checks the ranges. */
  public Settings {
    require("draws", draws, 0, sampler == Method.SMC ? MOST_PARTICLES : MOST_ITERATIONS);
    require("chains", chains, 1, MOST_CHAINS);
    if (warmup != AUTOMATIC) {
      require("warmup", warmup, 0, MOST_ITERATIONS);
    }
    if (sampler == Method.SMC && draws > 0) {
      require("with SMC, draws", draws, Islands.FEWEST_PARTICLES, MOST_PARTICLES);
    }
    blocks = blocks.stream().map(List::copyOf).toList();
  }

  /** A sampler's defaults. */
  public static Settings of(Method sampler) {
    return new Settings(sampler, sampler.defaultDraws(), 4, AUTOMATIC, 1, List.of());
  }

  /**
   * What a problem's estimation statement asks for. A statement that counts draws but names no
   * sampler means Metropolis, as in Dynare. Its counts are not applied to another sampler.
   */
  public static Settings of(Problem problem, Optional<Method> chosen) {
    RunSettings file = problem.task().settings();
    boolean counted = file.draws().orElse(0) > 0;
    Method own =
        file.sampler()
            .map(name -> Method.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElse(counted ? Method.RWMH : Method.NUTS);
    Settings settings = of(chosen.orElse(own)).withBlocks(file.blocks());
    settings =
        settings
            .withChains(file.chains().orElse(settings.chains))
            .withSeed(file.seed().orElse(settings.seed));
    if (file.blocks().isEmpty() && file.blockCount().isPresent()) {
      settings = settings.withBlocks(file.blockCount().getAsInt(), problem.posterior().names());
    }
    if (file.draws().equals(OptionalInt.of(0))) {
      return chosen.isPresent() ? settings : settings.withDraws(0);
    }
    return settings.sampler == own
        ? settings
            .withDraws(file.draws().orElse(settings.draws))
            .withWarmup(file.warmup().orElse(AUTOMATIC))
        : settings;
  }

  public Settings withDraws(int count) {
    return new Settings(sampler, count, chains, warmup, seed, blocks);
  }

  public Settings withChains(int count) {
    return new Settings(sampler, draws, count, warmup, seed, blocks);
  }

  public Settings withWarmup(int count) {
    return new Settings(sampler, draws, chains, count, seed, blocks);
  }

  public Settings withSeed(long value) {
    return new Settings(sampler, draws, chains, warmup, value, blocks);
  }

  public Settings withBlocks(List<List<String>> named) {
    return new Settings(sampler, draws, chains, warmup, seed, named);
  }

  /** Splits the parameters, in their order, into blocks of about equal size. */
  public Settings withBlocks(int count, List<String> names) {
    int size = names.size();
    require("blocks", count, 1, Math.max(size, 1));
    return withBlocks(
        IntStream.range(0, count)
            .mapToObj(i -> names.subList(i * size / count, (i + 1) * size / count))
            .toList());
  }

  /** These settings with nothing left open. Without priors there is nothing to draw from. */
  Settings resolved(Posterior posterior) {
    if (posterior.names().isEmpty()) {
      throw new InputException(
          posterior.estimation().location(),
          "there is nothing to estimate. List parameters in estimated_params, or give --priors.");
    }
    blockIndices(posterior.names());
    boolean usual = warmup == AUTOMATIC || sampler == Method.SMC;
    return withWarmup(usual ? sampler.defaultWarmup(posterior.names().size()) : warmup)
        .withDraws(posterior.hasPrior() ? draws : 0);
  }

  /** The blocks by position among the names. */
  int[][] blockIndices(List<String> names) {
    Set<String> rest = new LinkedHashSet<>(names);
    List<int[]> indices = new ArrayList<>();
    for (List<String> block : blocks) {
      indices.add(
          block.stream()
              .mapToInt(name -> Names.indexOf("estimated parameter", name, names))
              .toArray());
      for (String name : block) {
        if (!rest.remove(name)) {
          throw new InputException("'" + name + "' is named twice in the blocks. Keep it in one.");
        }
      }
    }
    indices.add(rest.stream().mapToInt(names::indexOf).toArray());
    return indices.stream().filter(block -> block.length > 0).toArray(int[][]::new);
  }

  private static void require(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          name + " must be from " + least + " to " + most + ", not " + value + ".");
    }
  }
}
