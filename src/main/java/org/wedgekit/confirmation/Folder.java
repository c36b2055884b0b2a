package org.wedgekit.confirmation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.wedgekit.data.Replacement;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** Where a confirmation leaves its wedge model and its data. */
public record Folder(Path path) {
  /** The simulated data, which the model files name. */
  public static final String DATA = "simulated.csv";

  /** Makes the folder. Call this before the work, so that a bad path costs no time. */
  public static Folder open(Path path) {
    if (Files.exists(path.resolve("chain-1.csv"))) {
      throw new InputException(path + " holds an estimation's run. Choose another --out.");
    }
    try {
      return new Folder(Files.createDirectories(path));
    } catch (IOException e) {
      String cure = "cannot be written. Give --out a folder in which you may write.";
      throw new InputException(new Location(path.toString(), 0), cure, e);
    }
  }

  /** Writes a text file, and gives its path. */
  public Path write(String file, String text) {
    Replacement.write(Map.of(path.resolve(file), text));
    return path.resolve(file);
  }
}
