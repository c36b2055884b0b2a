package org.wedgekit.estimation.folder;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** What to tell a user about a run's file that cannot be used. */
public final class Faults {
  private Faults() {}

  public static InputException damaged(Path file, String cause) {
    return new InputException(
        new Location(file.toString(), 0),
        "the run is damaged: " + cause + ". Restore the file from a copy, or estimate again.");
  }

  public static InputException unreadable(Path file, IOException cause) {
    return cause instanceof NoSuchFileException
        ? damaged(file, "this file is missing")
        : new InputException(
            new Location(file.toString(), 0), "cannot be read: " + reason(cause), cause);
  }

  public static InputException unwritable(Path file, IOException cause) {
    return new InputException(
        new Location(file.toString(), 0),
        "cannot be written: "
            + reason(cause)
            + ". Make room or allow writing there; a run that has begun then goes on with --resume.",
        cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = cause instanceof FileSystemException own ? own.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "the system gives no reason");
  }
}
