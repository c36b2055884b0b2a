package org.wedgekit.cli.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.estimation.EngineOptions;
import org.wedgekit.cli.shared.DataOptions;
import org.wedgekit.cli.shared.ModelOptions;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.error.Names;
import org.wedgekit.estimation.Runs;
import org.wedgekit.execution.StatementRunner;
import org.wedgekit.execution.Workbench;
import org.wedgekit.transition.Perspective;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Carries out the statements of a Dynare file in order. */
@Command(
    name = "run",
    description = "Carries out a Dynare file's statements in order, and prints their tables.",
    footer = {"", "Example:", "  wedge run fs2000.mod --html results.html"})
public final class RunCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "A .mod file.")
  private Path path;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where each estimation that draws makes its run folder; mcmc-output/ by default.")
  private Path runs = Runs.USUAL_PARENT;

  @Option(
      names = "--perspective",
      paramLabel = "time-0|timeless",
      description =
          "Start a Ramsey planner's perfect-foresight path with no past promises, or with the steady state's (default: as the file's statements imply).")
  private @Nullable String perspective;

  @Mixin private ModelOptions model;

  @Mixin private DataOptions data;

  @Mixin private EngineOptions where;

  @Mixin private Results results;

  @Override
  public void run() {
    List<String> keys = Arrays.stream(Perspective.values()).map(Perspective::key).toList();
    StatementRunner runner =
        new StatementRunner(
            model.read(path),
            new Workbench(data.paths(), data.table(), where::open, results),
            runs,
            Optional.ofNullable(perspective)
                .map(key -> Perspective.values()[Names.indexOf("perspective", key, keys)]));
    results.show("Results", path, runner.run(results.inParts()));
  }
}
