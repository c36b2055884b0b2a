package org.wedgekit.cli.estimation;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.SourceOptions;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.RunWriter;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.SavedProblem;
import org.wedgekit.estimation.Settings;
import org.wedgekit.execution.Workbench;
import org.wedgekit.report.run.RunSummary;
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

  @Parameters(paramLabel = "MODEL", arity = "0..1", description = "A .mod file.")
  private @Nullable Path path;

  @Option(
      names = "--out",
      paramLabel = "DIR",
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
  @Mixin private SourceOptions source;

  @Mixin private Results results;

  @Override
  public void run() {
    Workbench bench = new Workbench(List.of(), TableOptions.NONE, where::open, results);
    Run run;
    try (RunWriter writer = resume == null ? start() : resume(resume)) {
      if (resume != null) {
        sampling.extend(writer);
      }
      run = bench.finish(writer);
    }
    try {
      bench.report(run);
    } finally {
      results.show("Posterior", run.folder(), new RunSummary(run));
    }
  }

  private RunWriter start() {
    if (path == null) {
      throw new InputException("name a model file, or a run to continue with --resume.");
    }
    Problem problem = source.read(path, results).problem();
    Settings settings = sampling.settings(problem);
    Path folder =
        out == null
            ? Runs.freshFolder(Runs.USUAL_PARENT, SavedProblem.nameOf(problem.file()))
            : out;
    return Runs.start(
        problem, settings, folder, overwrite ? Runs.Existing.REPLACE : Runs.Existing.KEEP);
  }

  private RunWriter resume(Path folder) {
    if (path != null || out != null || overwrite || !source.isEmpty()) {
      throw new InputException(
          "a resumed run keeps its own copy of the model, priors and data. Leave out MODEL, --priors, --data, --set, --at, --out and --overwrite.");
    }
    return Runs.resume(folder);
  }
}
