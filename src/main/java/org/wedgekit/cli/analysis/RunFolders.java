package org.wedgekit.cli.analysis;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Run;
import org.wedgekit.execution.Listener;
import org.wedgekit.report.run.ResultCache;
import org.wedgekit.report.run.RunReport;
import org.wedgekit.solution.steady.Continuum;

/** How the analyses open a run, and add to it. */
final class RunFolders {
  private RunFolders() {}

  /** Opens a run, with the warnings about its model, and one if it has not converged. */
  static Run open(Path folder, Listener listener) {
    Run run = Run.open(folder);
    run.warnings().forEach(listener::warn);
    Continuum.warnings(run.problem().posterior().modelAt(run.mode().point()))
        .forEach(listener::warn);
    if (!run.summary().converged()) {
      listener.warn(folder + ": " + run.summary().verdict());
    }
    return run;
  }

  /** Keeps a slow result in a run's folder and renews the report. It has been shown already. */
  static void keep(Run run, Listener listener, Consumer<ResultCache> keeper) {
    try {
      keeper.accept(new ResultCache(run));
      listener.note("Added to " + RunReport.write(run, listener::warn));
    } catch (InputException e) {
      listener.warn("the report was not renewed: " + e.getMessage());
    }
  }
}
