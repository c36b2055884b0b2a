package org.wedgekit.estimation.batch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.Settings;
import org.wedgekit.estimation.folder.FolderLock;
import org.wedgekit.estimation.folder.RecordFile;

/**
 * A folder of runs, one for each member. All are recorded before any is worked on, so a batch
 * resumes from its folder alone. A member's failure is noted and stops no other.
 */
public final class Batch {
  private static final String PHASE = "Estimating";

  /**
   * How a member ended.
   *
   * @param error why it failed; null if it has not
   */
  public record Entry(String name, @Nullable String error) {}

  /** The content of batch.json. */
  record Roll(List<Entry> members) {}

  private final Path folder;
  private final RecordFile<Roll> roll;
  private final Map<String, RuntimeException> faults = new ConcurrentSkipListMap<>();

  private Batch(Path folder) {
    this.folder = folder;
    this.roll = new RecordFile<>(folder.resolve("batch.json"), Roll.class);
  }

  /** Records a run for each member, in a new or empty folder. */
  public static Batch start(
      List<Member> members, Function<Problem, Settings> settings, Path folder) {
    Set<String> names = new HashSet<>();
    for (Member member : members) {
      if (!names.add(member.name().toLowerCase(Locale.ROOT))) {
        throw new InputException(
            "two members would both be called '" + member.name() + "'. Rename one's data.");
      }
    }
    if (!Runs.isFree(folder)) {
      throw new InputException(
          new Location(folder.toString(), 0),
          "this folder is not empty. Continue a batch with --resume, or name another with --out.");
    }
    Batch batch = new Batch(folder);
    FolderLock lock = FolderLock.take(folder);
    try (lock) {
      batch.roll.write(
          new Roll(members.stream().map(member -> batch.record(member, settings)).toList()));
    }
    return batch;
  }

  /** A batch that was started earlier. */
  public static Batch open(Path folder) {
    Batch batch = new Batch(folder);
    if (!batch.roll.exists()) {
      throw new InputException(
          new Location(folder.toString(), 0),
          "there is no batch.json here. Name a folder that `wedge batch` wrote.");
    }
    return batch;
  }

  public Path folder() {
    return folder;
  }

  /**
   * Finishes every member that can be finished, as many at once as keep the engine busy.
   *
   * @param finished is given each finished run, perhaps on several threads at once
   */
  public List<Entry> finish(Engine engine, Monitor monitor, Consumer<Run> finished) {
    FolderLock lock = FolderLock.take(folder);
    ExecutorService coordinators = Executors.newFixedThreadPool(Math.max(1, engine.capacity() / 2));
    try (lock) {
      List<Entry> members = roll.read().members();
      AtomicInteger done = new AtomicInteger();
      monitor.progress(PHASE, 0);
      Function<Entry, Entry> work =
          member -> {
            Entry ended = finishMember(member, engine, finished);
            monitor.progress(PHASE, (double) done.incrementAndGet() / members.size());
            return ended;
          };
      List<CompletableFuture<Entry>> futures =
          members.stream()
              .map(member -> CompletableFuture.supplyAsync(() -> work.apply(member), coordinators))
              .toList();
      List<Entry> ended = futures.stream().map(CompletableFuture::join).toList();
      roll.write(new Roll(ended));
      return ended;
    } finally {
      coordinators.shutdownNow();
    }
  }

  /** Throws the faults in Wedgekit that members have met, once the others' results are safe. */
  public void throwFaults() {
    if (!faults.isEmpty()) {
      IllegalStateException fault =
          new IllegalStateException(
              "these members failed: "
                  + String.join(", ", faults.keySet())
                  + ". The draws of the others are safe in "
                  + folder
                  + ".");
      faults.values().forEach(fault::addSuppressed);
      throw fault;
    }
  }

  private Entry record(Member member, Function<Problem, Settings> settings) {
    return attempt(
        member.name(),
        () -> {
          Problem problem = member.problem().get();
          Runs.start(
                  problem,
                  settings.apply(problem),
                  folder.resolve(member.name()),
                  Runs.Existing.KEEP)
              .close();
        });
  }

  private Entry finishMember(Entry member, Engine engine, Consumer<Run> finished) {
    Path run = folder.resolve(member.name);
    if (member.error != null && Runs.isFree(run)) {
      return member;
    }
    return attempt(
        member.name, () -> finished.accept(Runs.resume(run).finish(engine, Monitor.SILENT)));
  }

  private Entry attempt(String name, Runnable work) {
    try {
      work.run();
      return new Entry(name, null);
    } catch (InputException | NoAnswerException e) {
      return new Entry(name, e.getMessage());
    } catch (RuntimeException e) {
      faults.put(name, e);
      return new Entry(name, "a fault in Wedgekit: " + e);
    }
  }
}
