package org.wedgekit.cli.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wedgekit.data.table.TableOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code --data} option, with those that say how to read it. */
public final class DataOptions {
  @Option(
      names = "--data",
      paramLabel = "PATH",
      description = "A data file or a folder of them, in place of the model's own. Repeatable.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private ReadingOptions reading;

  /** The paths that were given; none if the model's own data are to be used. */
  public List<Path> paths() {
    return List.copyOf(paths);
  }

  public TableOptions table() {
    return reading.table();
  }
}
