package org.wedgekit.estimation.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * The sole right to write in a folder. The operating system withdraws it when the process ends,
 * however that happens, so a lock is never stale.
 */
public final class FolderLock implements AutoCloseable {
  public static final String NAME = "run.lock";

  /** Closing a second channel to a locked file would release the first one's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lock, first making the folder if need be. */
  public static FolderLock take(Path folder) {
    try {
      Path file = Files.createDirectories(folder).toRealPath().resolve(NAME);
      synchronized (HELD) {
        if (!HELD.contains(file)) {
          FileChannel channel =
              FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          if (channel.tryLock() != null) {
            HELD.add(file);
            return new FolderLock(file, channel);
          }
          channel.close();
        }
      }
    } catch (IOException e) {
      throw Faults.unwritable(folder, e);
    }
    throw new InputException(
        new Location(folder.toString(), 0),
        "another process is writing this run. Wait for it to finish, or stop it and try again.");
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw Faults.unwritable(file, e);
    } finally {
      HELD.remove(file);
    }
  }
}
