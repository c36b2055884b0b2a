package org.wedgekit.cli.economy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.report.Page;
import picocli.CommandLine.Option;

/** Where a confirmation leaves its report, its wedge model and its data. */
final class ConfirmFolder {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for report.html and the wedge model, which replace earlier ones"
              + " (default: mcmc-output/confirm-NAME).")
  private @Nullable Path chosen;

  /**
   * Makes the folder. Call this before the work, so that a bad path costs no time.
   *
   * @param name of the economy, for the default folder
   */
  Path open(String name) {
    Path folder = Objects.requireNonNullElse(chosen, Path.of("mcmc-output", "confirm-" + name));
    if (Files.exists(folder.resolve("chain-1.csv"))) {
      throw new InputException(folder + " holds an estimation's run. Choose another --out.");
    }
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Writes a text file, and gives its path. */
  static Path write(Path folder, String file, String text) {
    try {
      return Files.writeString(folder.resolve(file), text);
    } catch (IOException e) {
      throw unwritable(folder.resolve(file), e);
    }
  }

  /** Writes {@code report.html}, and gives its path. */
  static Path report(Path folder, Page page) {
    Path file = folder.resolve("report.html");
    page.writeHtml(file);
    return file;
  }

  private static InputException unwritable(Path path, IOException cause) {
    return new InputException(
        new Location(path.toString(), 0),
        "cannot be written. Give --out a folder in which you may write.",
        cause);
  }
}
