package org.wedgekit.estimation;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.estimation.folder.Faults;
import org.wedgekit.estimation.folder.FolderLock;

/** Begins runs on disk, and takes them up again. */
public final class Runs {
  /** What to do if the folder already holds a run. */
  public enum Existing {
    KEEP,
    REPLACE
  }

  /** Where runs go unless told otherwise, relative to the working directory. */
  public static final Path USUAL_PARENT = Path.of("mcmc-output");

  private Runs() {}

  /** Makes a new, empty folder {@code parent/name}, or else {@code name-2}, {@code name-3}, ... */
  public static Path freshFolder(Path parent, String name) {
    try {
      Files.createDirectories(parent);
      for (int number = 1; ; number++) {
        Path folder = parent.resolve(number == 1 ? name : name + "-" + number);
        if (claim(folder)) {
          return folder;
        }
      }
    } catch (IOException e) {
      throw Faults.unwritable(parent, e);
    }
  }

  private static boolean claim(Path folder) throws IOException {
    try {
      Files.createDirectory(folder);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  /** Whether a folder is absent, or holds nothing that anyone could miss. */
  public static boolean isFree(Path folder) {
    return new RunFiles(folder).contents().isEmpty();
  }

  /** Records a new run, from which point it can be resumed. */
  public static RunWriter start(
      Problem problem, Settings settings, Path folder, Existing existing) {
    Settings resolved = settings.resolved(problem.posterior());
    RunFiles.Request request =
        RunFiles.Request.of(SavedProblem.nameOf(problem.file()), problem, resolved);
    RunFiles files = new RunFiles(folder);
    requireFree(files, existing);
    return locked(
        folder,
        lock -> {
          requireFree(files, existing);
          files.clear();
          files.request().write(request);
          return new RunWriter(files, lock, request, problem);
        });
  }

  /** Takes up a run where its last checkpoint left it. */
  public static RunWriter resume(Path folder) {
    RunFiles files = new RunFiles(folder);
    files.requireRun();
    return locked(
        folder,
        lock -> {
          RunFiles.Request request = files.request().read();
          Problem problem = request.problem().restore();
          if (problem.isOfFormat1() && files.mode().exists()) {
            Corrections.ofLikelihood(problem, files.mode().read())
                .ifPresent(
                    why -> {
                      throw new InputException(
                          new Location(folder.toString(), 0),
                          why
                              + ". New draws would not fit the old ones, which are left as they are.");
                    });
          }
          return new RunWriter(files, lock, request, problem);
        });
  }

  private static RunWriter locked(Path folder, Function<FolderLock, RunWriter> opening) {
    FolderLock lock = FolderLock.take(folder);
    try {
      return opening.apply(lock);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static void requireFree(RunFiles files, Existing existing) {
    Location place = new Location(files.folder().toString(), 0);
    if (!files.request().exists() && !files.contents().isEmpty()) {
      throw new InputException(
          place, "this folder is not empty and is not a run. Name a new or empty one with --out.");
    }
    if (files.request().exists() && existing == Existing.KEEP) {
      throw new InputException(
          place,
          "this folder already holds a run. Continue it with --resume, replace it with"
              + " --overwrite, or name another folder with --out.");
    }
  }
}
