package org.wedgekit.data;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** Writes text files so that none is touched until all the new ones are complete. */
public final class Replacement {
  private Replacement() {}

  /**
   * Writes each text beside its file, and then renames them all.
   *
   * @throws InputException if a file cannot be written
   */
  public static void write(Map<Path, String> texts) {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, String> text : texts.entrySet()) {
        current = text.getKey();
        if (Files.exists(current) && !Files.isRegularFile(current)) {
          throw new IOException("it is not a regular file");
        }
        Files.createDirectories(current.toAbsolutePath().resolveSibling(""));
        Path draft =
            current.resolveSibling(
                "." + current.getFileName() + "." + ProcessHandle.current().pid());
        drafts.put(current, draft);
        Files.writeString(draft, text.getValue());
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        current = draft.getKey();
        Files.move(draft.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      drafts.values().forEach(draft -> draft.toFile().delete());
      String cause = e instanceof AccessDeniedException ? "no permission" : e.getMessage();
      throw new InputException(
          new Location(current.toString(), 0), "the file cannot be written (" + cause + ").", e);
    }
  }
}
