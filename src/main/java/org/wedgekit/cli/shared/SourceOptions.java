package org.wedgekit.cli.shared;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wedgekit.execution.Listener;
import org.wedgekit.execution.ModelSource;
import org.wedgekit.execution.Workbench;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.modfile.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a model file with its priors and data. */
public final class SourceOptions {
  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description =
          "Priors in place of the model's own; with estimated_params(update), changes to them.")
  private @Nullable Path priors;

  @Mixin private ModelOptions model;

  @Mixin private DataOptions data;

  /** Whether none of them was given. */
  public boolean isEmpty() {
    return priors == null && model.isEmpty() && data.paths().isEmpty();
  }

  public boolean hasPriors() {
    return priors != null;
  }

  /** Reads a file, to be carried out on this machine. */
  public ModelSource read(Path file, Listener listener) {
    ReadOptions options = priors == null ? model.options() : model.options().withPriors(priors);
    return new ModelSource(
        ModelReader.read(file, options), Workbench.local(data.paths(), data.table(), listener));
  }
}
