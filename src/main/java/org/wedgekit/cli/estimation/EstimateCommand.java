package org.wedgekit.cli.estimation;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.DataOptions;
import org.wedgekit.cli.shared.ModelOptions;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.Progress;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.RunWriter;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.SavedProblem;
import org.wedgekit.estimation.Settings;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.report.run.RunReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Estimates a model into a run folder, or goes on with one. */
@Command(
    name = "estimate",
    description =
        "Finds the mode, draws from the posterior, and writes a run folder and its report.",
    footer = {
      "",
      "Examples:",
      "  wedge estimate models/us.mod",
      "  wedge estimate --resume mcmc-output/us --draws 2000"
    })
public final class EstimateCommand implements Runnable {
  /** Where runs go unless told otherwise, relative to the working directory. */
  public static final Path RUNS = Path.of("mcmc-output");

  @Parameters(paramLabel = "MODEL", arity = "0..1", description = "A .mod file.")
  private @Nullable Path path;

  @Option(
      names = "--out",
      paramLabel = "RUN",
      description = "The run folder; by default a new one under mcmc-output/.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace the run that --out already holds.")
  private boolean overwrite;

  @Option(
      names = "--resume",
      paramLabel = "RUN",
      description = "Continue a run. With more --draws or --chains, extend it.")
  private @Nullable Path resume;

  @Mixin private SamplingOptions sampling;
  @Mixin private EngineOptions where;
  @Mixin private ModelOptions model;
  @Mixin private DataOptions data;
  @Mixin private Output output;

  @Override
  public void run() {
    Run run;
    List<String> shown;
    try (RunWriter writer = resume == null ? start() : Runs.resume(resume)) {
      if (resume != null) {
        requireNothingNew();
        sampling.extend(writer);
      }
      shown = writer.warnings();
      shown.forEach(output::warn);
      output
          .err()
          .println("Writing to " + writer.folder() + ". If it is stopped, --resume continues it.");
      output.err().flush();
      try (Engine engine = where.open();
          Progress progress = new Progress(output.err())) {
        run = writer.finish(engine, progress);
      }
      output.err().println("Writing " + RunReport.fileOf(run));
      output.err().flush();
      try {
        RunReport.write(run, output::warn);
      } finally {
        new RunSummary(run).print(output, shown);
      }
    }
  }

  private RunWriter start() {
    if (path == null) {
      throw new InputException("name a model file, or a run to continue with --resume.");
    }
    ModelFile file = ModelReader.read(path, sampling.withPriors(model.options()));
    Problem problem = Problem.load(file, data.paths(), data.table());
    Settings settings = sampling.settings(problem);
    Path folder = out == null ? Runs.freshFolder(RUNS, SavedProblem.nameOf(problem.file())) : out;
    return Runs.start(
        problem, settings, folder, overwrite ? Runs.Existing.REPLACE : Runs.Existing.KEEP);
  }

  private void requireNothingNew() {
    if (path != null || out != null || overwrite || !model.isEmpty() || !data.paths().isEmpty()) {
      throw new InputException(
          "a resumed run has its own copy of the model and the data. Leave out MODEL, --data,"
              + " --set, --at, --out and --overwrite.");
    }
  }
}
