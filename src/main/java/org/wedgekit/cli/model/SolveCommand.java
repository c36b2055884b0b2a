package org.wedgekit.cli.model;

import java.nio.file.Path;
import java.util.List;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.cli.shared.ModelOptions;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.execution.ModelSource;
import org.wedgekit.execution.Workbench;
import org.wedgekit.report.ComputedAt;
import org.wedgekit.report.Result;
import org.wedgekit.report.solution.FirstOrder;
import org.wedgekit.solution.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a model to first order. */
@Command(
    name = "solve",
    description =
        "Prints the steady state, responses and variances, and how any wedges distort them.",
    footer = {"", "Example:", "  wedge solve models/spain.mod --horizon 20 --html solution.html"})
public final class SolveCommand implements Runnable {

  @Parameters(paramLabel = "MODEL", description = "A .mod file.")
  private Path path;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description = "Periods of each response; 40 by default.")
  private int horizon = 40;

  @Mixin private ModelOptions model;
  @Mixin private Results results;

  @Override
  public void run() {
    Ranges.within("--horizon", horizon, 1, FirstOrder.MOST_PERIODS);
    Ensemble values =
        new ModelSource(model.read(path), Workbench.local(List.of(), TableOptions.NONE, results))
            .solvable();
    Result solution = FirstOrder.of(Solver.of(values.model()).solve(), horizon, results::warn);
    results.show("First-order solution", path, ComputedAt.before(values, solution));
  }
}
