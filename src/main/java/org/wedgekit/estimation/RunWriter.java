package org.wedgekit.estimation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.folder.ChainFile;
import org.wedgekit.estimation.folder.FolderLock;
import org.wedgekit.sampling.Workers;

/**
 * Holds a run folder's lock and brings the run to its end. Draws reach the disk before the
 * checkpoint that counts them, so the process may die at any moment.
 */
public final class RunWriter implements AutoCloseable {
  /** Checkpoints are skipped where they would take more than one part in so many of the time. */
  private static final int WORK_PER_CHECKPOINT = 30;

  private static final long LONGEST_PAUSE = 10_000_000_000L;

  private final RunFiles files;
  private final FolderLock lock;
  private final Problem problem;
  private RunFiles.Request request;
  private long nextCheckpoint = System.nanoTime();

  RunWriter(RunFiles files, FolderLock lock, RunFiles.Request request, Problem problem) {
    this.files = files;
    this.lock = lock;
    this.request = request;
    this.problem = problem;
  }

  public Path folder() {
    return files.folder();
  }

  public Settings settings() {
    return request.settings();
  }

  /** What was noticed before any work, or since the run began. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(request.warnings());
    if (!request.version().equals(RunFiles.currentVersion())) {
      warnings.add(
          "Wedgekit "
              + request.version()
              + " began this run, so the draws from here on may differ"
              + " from those of an unbroken run");
    }
    return warnings;
  }

  /**
   * Asks for more draws or chains. The run then ends as if it had been asked for them at first. For
   * SMC more draws are more particles, so its islands begin again.
   */
  public void extend(int draws, int chains) {
    Settings before = settings();
    if (draws < before.draws() || chains < before.chains()) {
      throw new InputException(
          "this run has "
              + before.chains()
              + " chains of "
              + before.draws()
              + " draws. It can be extended but not shortened: ask for at least as many.");
    }
    Settings after = before.withDraws(draws).withChains(chains).resolved(problem.posterior());
    if (after.equals(before)) {
      return;
    }
    if (files.checkpoint().exists()) {
      RunFiles.Checkpoint saved = files.checkpoint().read();
      files.chains(saved.chains(), before.chains());
      if (before.sampler() == Method.SMC && draws > before.draws()) {
        save(List.of(), SamplerState.unstarted(saved.state().basins()));
      }
    }
    RunFiles.delete(files.folder().resolve("report.html"));
    request = request.with(after);
    files.request().write(request);
  }

  /** Does whatever work is left, and releases the folder. */
  public Run finish(Engine engine, Monitor monitor) {
    try (lock;
        Workers workers = engine.workers(problem)) {
      Estimator estimator = new Estimator(problem.posterior(), settings(), workers, monitor);
      if (!files.mode().exists()) {
        findMode(estimator);
      }
      if (settings().draws() > 0) {
        sample(estimator);
      }
      return Run.open(files.folder());
    }
  }

  @Override
  public void close() {
    lock.close();
  }

  private void findMode(Estimator estimator) {
    Estimator.Found found;
    try {
      found = estimator.findMode();
    } catch (NoAnswerException e) {
      // Such a run can never go on, and would only stand in the way of the corrected one.
      if (!files.checkpoint().exists()) {
        files.clear();
      }
      throw e;
    }
    if (!files.checkpoint().exists()) {
      save(List.of(), found.state());
    }
    files.mode().write(found.mode());
  }

  private void sample(Estimator estimator) {
    RunFiles.Checkpoint saved = files.checkpoint().read();
    List<ChainFile> chains = files.chains(saved.chains(), settings().chains());
    List<String> columns = new ArrayList<>(settings().sampler().statistics());
    columns.addAll(request.parameters());
    for (int i = 0; i < chains.size(); i++) {
      chains.get(i).begin(comments(i), columns);
    }
    SamplerState end =
        estimator.sample(
            saved.state(),
            (chain, rows) -> chains.get(chain).append(rows),
            state -> {
              if (System.nanoTime() - nextCheckpoint >= 0) {
                save(chains, state);
              }
            });
    save(chains, end);
  }

  private void save(List<ChainFile> chains, SamplerState state) {
    long began = System.nanoTime();
    files.checkpoint().write(RunFiles.Checkpoint.of(chains, state));
    long now = System.nanoTime();
    nextCheckpoint = now + Math.min(LONGEST_PAUSE, WORK_PER_CHECKPOINT * (now - began));
  }

  private List<String> comments(int chain) {
    return List.of(
        "method = sample",
        "engine = " + settings().sampler(),
        "num_warmup = " + settings().warmup(),
        "save_warmup = 0",
        "thin = 1",
        "id = " + (chain + 1),
        "seed = " + settings().seed());
  }
}
