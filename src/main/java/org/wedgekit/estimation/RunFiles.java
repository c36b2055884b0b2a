package org.wedgekit.estimation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.estimation.folder.ChainFile;
import org.wedgekit.estimation.folder.Faults;
import org.wedgekit.estimation.folder.FolderLock;
import org.wedgekit.estimation.folder.RecordFile;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.sampling.mode.Mode;
import org.wedgekit.sampling.smc.Evidence;

/** The layout of a run folder, and what each of its records holds. */
record RunFiles(Path folder) {
  private static final Pattern OWN =
      Pattern.compile(
          "((run|mode|checkpoint|identification|confidence.*)\\.json|report\\.html|chain-\\d+\\.csv)(\\.part)?");

  /**
   * What was asked for: all that the draws depend on.
   *
   * @param version of the Wedgekit that began the run
   * @param priors each parameter's, for people to read; the model's text is what counts
   */
  record Request(
      String version,
      String name,
      Settings settings,
      List<String> parameters,
      Map<String, String> priors,
      List<String> warnings,
      SavedProblem problem) {

    static Request of(String name, Problem problem, Settings settings) {
      Posterior posterior = problem.posterior();
      Map<String, String> priors = new LinkedHashMap<>();
      for (EstimatedParameter row : posterior.parameters()) {
        row.prior().ifPresent(prior -> priors.put(row.name(), prior.row()));
      }
      return new Request(
          currentVersion(),
          name,
          settings,
          posterior.names(),
          priors,
          problem.warnings(),
          SavedProblem.of(problem));
    }

    Request with(Settings changed) {
      return new Request(version, name, changed, parameters, priors, warnings, problem);
    }
  }

  /** How far the run has got. Reading a run needs this much of the checkpoint, and no more. */
  record Reached(List<ChainFile.Extent> chains, @Nullable Evidence evidence) {}

  /** How far the run has got, and how to go on. */
  record Checkpoint(
      List<ChainFile.Extent> chains, @Nullable Evidence evidence, SamplerState state) {
    static Checkpoint of(List<ChainFile> files, SamplerState state) {
      return new Checkpoint(
          files.stream().map(ChainFile::extent).toList(), state.evidence().orElse(null), state);
    }
  }

  static String currentVersion() {
    return Objects.requireNonNullElse(
        RunFiles.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  RecordFile<Request> request() {
    return new RecordFile<>(folder.resolve("run.json"), Request.class);
  }

  RecordFile<Mode> mode() {
    return new RecordFile<>(folder.resolve("mode.json"), Mode.class);
  }

  RecordFile<Checkpoint> checkpoint() {
    return new RecordFile<>(folder.resolve("checkpoint.json"), Checkpoint.class);
  }

  RecordFile<Reached> reached() {
    return new RecordFile<>(checkpoint().path(), Reached.class);
  }

  /** Refuses a path that is not a run folder at all. */
  void requireRun() {
    if (!request().exists() && !checkpoint().exists()) {
      String cause =
          Files.isDirectory(folder) ? "this folder has no run.json" : "there is no such folder";
      throw new InputException(
          new Location(folder.toString(), 0),
          cause + ". Name a folder that `wedge estimate` wrote.");
    }
  }

  /** The chains' files, checked as far as they are complete. */
  List<ChainFile> chains(List<ChainFile.Extent> extents, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                ChainFile.verify(
                    ChainFile.path(folder, i),
                    i < extents.size() ? extents.get(i) : ChainFile.Extent.EMPTY))
        .toList();
  }

  /** The names of what the folder holds, but for what a run that never began leaves behind. */
  List<String> contents() {
    Set<String> leftovers = Set.of(FolderLock.NAME, "run.json" + RecordFile.UNFINISHED);
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(name -> !leftovers.contains(name))
          .toList();
    } catch (IOException e) {
      throw Faults.unreadable(folder, e);
    }
  }

  /** Deletes what a run writes, the request last, and nothing that the user has added. */
  void clear() {
    contents().stream()
        .filter(OWN.asMatchPredicate())
        .sorted(Comparator.comparing(name -> name.equals("run.json")))
        .forEach(name -> delete(folder.resolve(name)));
  }

  static void delete(Path path) {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw Faults.unwritable(path, e);
    }
  }
}
