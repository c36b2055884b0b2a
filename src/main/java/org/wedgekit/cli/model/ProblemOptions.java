package org.wedgekit.cli.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.DataOptions;
import org.wedgekit.cli.shared.ModelOptions;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.estimation.Problem;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.modfile.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model file, priors and data of an estimation, for commands that need no more. */
final class ProblemOptions {
  @Parameters(paramLabel = "MODEL", description = "A .mod file with an estimation statement.")
  private Path file;

  @Option(names = "--priors", paramLabel = "FILE", description = "In place of the model's own.")
  private @Nullable Path priors;

  @Mixin private ModelOptions model;
  @Mixin private DataOptions data;

  /** Reads them, and prints their warnings. */
  Problem load(Output output) {
    ReadOptions options = priors == null ? model.options() : model.options().withPriors(priors);
    Problem problem = Problem.load(ModelReader.read(file, options), data.paths(), data.table());
    problem.warnings().forEach(output::warn);
    return problem;
  }
}
