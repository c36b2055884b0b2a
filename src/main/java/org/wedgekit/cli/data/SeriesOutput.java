package org.wedgekit.cli.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wedgekit.data.Replacement;
import org.wedgekit.data.Series;
import org.wedgekit.data.SeriesCsv;
import org.wedgekit.data.TextFile;
import org.wedgekit.error.InputException;
import picocli.CommandLine.Option;

/** The {@code --out} option of the commands that compute series. */
final class SeriesOutput {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write the series as CSV, for a model to read.")
  private @Nullable Path file;

  /** Writes the file, if one was asked for and it is none of the inputs. */
  void write(List<Series> series, List<Path> inputs) {
    if (file == null) {
      return;
    }
    for (Path input : inputs) {
      try {
        if (Files.exists(file) && Files.isSameFile(file, input)) {
          throw new InputException(
              "--out would replace the input " + input + ". Choose another file.");
        }
      } catch (IOException e) {
        throw TextFile.unreadable(input, e);
      }
    }
    Replacement.write(Map.of(file, SeriesCsv.text(series)));
  }
}
