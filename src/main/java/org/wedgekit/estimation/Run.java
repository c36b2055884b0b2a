package org.wedgekit.estimation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.estimation.folder.ChainFile;
import org.wedgekit.sampling.mode.Mode;
import org.wedgekit.sampling.smc.Evidence;

/** A run folder, opened for reading. It may be unfinished, or still being written. */
public final class Run {
  private static final int MOST_IN_MEMORY = 20_000;

  private final Path folder;
  private final RunFiles.Request request;
  private final Mode mode;
  private final Optional<Evidence> evidence;
  private final Draws stored;
  private @Nullable Problem problem;
  private @Nullable Draws draws;
  private @Nullable Summary summary;

  private Run(Path folder) {
    this.folder = folder;
    RunFiles files = new RunFiles(folder);
    files.requireRun();
    request = files.request().read();
    if (!files.mode().exists()) {
      throw new InputException(
          new Location(folder.toString(), 0),
          "this run has no mode.json, as when it stops before the mode is found. Continue it with"
              + " `wedge estimate --resume "
              + folder
              + "`.");
    }
    mode = files.mode().read();
    RunFiles.Reached reached = files.reached().read();
    List<ChainFile> chains = files.chains(reached.chains(), settings().chains());
    int length = chains.stream().mapToInt(chain -> chain.extent().draws()).min().orElse(0);
    evidence = Optional.ofNullable(length > 0 ? reached.evidence() : null);
    stored =
        new Draws(
            settings().sampler().statistics(),
            request.parameters(),
            chains.size(),
            length,
            (chain, step, from, to, reader) ->
                chains.get(chain).read(length, step, from, to, reader));
  }

  /** Opens a folder, after checking that its files are as they were written. */
  public static Run open(Path folder) {
    return new Run(folder);
  }

  public Path folder() {
    return folder;
  }

  /** The model file's name, without its folder and ending. */
  public String name() {
    return request.name();
  }

  public Settings settings() {
    return request.settings();
  }

  public Mode mode() {
    return mode;
  }

  /** What was said of the model and its data when the run began. */
  public List<String> warnings() {
    return request.problem().firstPeriod() == null
        ? Stream.concat(request.warnings().stream(), Corrections.doubt(problem()).stream()).toList()
        : request.warnings();
  }

  /** False under maximum likelihood. */
  public boolean hasPrior() {
    return !request.priors().isEmpty();
  }

  /** The model, priors and data as they were when the run began. */
  public synchronized Problem problem() {
    if (problem == null) {
      problem = request.problem().restore();
    }
    return problem;
  }

  /** The draws in memory, evenly thinned if there are more than 20,000. */
  public synchronized Draws draws() {
    if (draws == null) {
      draws = stored.thinned(MOST_IN_MEMORY);
    }
    return draws;
  }

  /** Every kept draw. Each use reads the files again. */
  public Draws allDraws() {
    return stored;
  }

  /** From every kept draw. */
  public synchronized Summary summary() {
    if (summary == null) {
      summary = Summary.of(settings(), mode, stored, evidence, request.warnings(), corrections());
    }
    return summary;
  }

  private List<String> corrections() {
    try {
      return request.problem().firstPeriod() == null
          ? Corrections.of(problem(), mode, stored)
          : List.of();
    } catch (InputException e) {
      return List.of("its model is no longer accepted: " + e.getMessage());
    }
  }
}
