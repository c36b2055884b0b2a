package org.wedgekit.execution;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.estimation.Estimate;
import org.wedgekit.estimation.Estimator;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.SavedProblem;
import org.wedgekit.estimation.Settings;
import org.wedgekit.report.Result;
import org.wedgekit.report.solution.EstimateSection;
import org.wedgekit.report.solution.InitialValueSection;

/**
 * An {@code estimation} statement that has been carried out.
 *
 * @param estimates the values that later statements use, by name
 */
record EstimationStatement(Map<String, Double> estimates, Result result) {

  /** Any draws go to a new folder under {@code runs}, or without that stay in memory. */
  static EstimationStatement carryOut(Problem problem, Workbench bench, Optional<Path> runs) {
    bench.warn(problem.warnings());
    Posterior posterior = problem.posterior();
    Settings settings = Settings.of(problem, Optional.empty());
    if (posterior.names().isEmpty()
        || (settings.draws() == 0 && !problem.task().settings().findMode())) {
      Map<String, Double> initial = posterior.valuesAt(posterior.initial());
      return new EstimationStatement(
          initial, InitialValueSection.of(posterior, Optional.of(initial)));
    }
    EstimateSection section;
    if (settings.draws() > 0 && posterior.hasPrior() && runs.isPresent()) {
      Path folder = Runs.freshFolder(runs.get(), SavedProblem.nameOf(problem.file()));
      Run run = bench.finish(Runs.start(problem, settings, folder, Runs.Existing.KEEP));
      bench.report(run);
      section = new EstimateSection(posterior, run.mode(), run.summary(), Optional.of(folder));
    } else {
      Estimate estimate = Estimator.estimate(posterior, settings);
      section =
          new EstimateSection(posterior, estimate.mode(), estimate.summary(), Optional.empty());
      if (!estimate.summary().parameters().isEmpty()) {
        bench
            .listener()
            .warn(
                posterior.estimation().location()
                    + ": these draws are not saved. To keep them, use 'wedge estimate --at LINE'.");
      }
    }
    bench.warn(section.warnings());
    return new EstimationStatement(section.estimates(), section);
  }
}
