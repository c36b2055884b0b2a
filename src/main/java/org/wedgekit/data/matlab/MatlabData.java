package org.wedgekit.data.matlab;

import java.nio.file.Path;
import java.util.Locale;
import org.wedgekit.data.Dataset;
import org.wedgekit.error.Location;

/** The vectors of a .mat file or a data script, as undated series. */
public final class MatlabData {
  private MatlabData() {}

  /**
   * Reads a file whose name ends in .mat, or else evaluates a script without running anything.
   *
   * @throws InputException if it gives no vector
   */
  public static Dataset read(Path file) {
    Location whole = new Location(file.toString(), 0);
    Variables variables = new Variables(whole);
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".mat")) {
      MatFiles.read(file).forEach((name, value) -> variables.set(name, value, whole));
    } else {
      Script.evaluate(file, variables);
    }
    return variables.dataset();
  }
}
