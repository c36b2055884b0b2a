package org.wedgekit.cli.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wedgekit.cli.estimation.EngineOptions;
import org.wedgekit.cli.estimation.EstimateCommand;
import org.wedgekit.cli.shared.DataOptions;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.Progress;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Estimate;
import org.wedgekit.estimation.Estimator;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.RunWriter;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.SavedProblem;
import org.wedgekit.estimation.Settings;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.Statement;
import org.wedgekit.report.Result;
import org.wedgekit.report.run.RunReport;
import org.wedgekit.report.solution.EstimateSection;
import org.wedgekit.report.solution.InitialValueSection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Carries out {@code estimation} statements, and keeps their results for the statements after. */
final class EstimationStatements {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where each estimation that draws makes its run folder; mcmc-output/ by default.")
  private Path parent = EstimateCommand.RUNS;

  @Mixin private DataOptions data;
  @Mixin private EngineOptions where;

  private final Map<String, Double> estimates = new HashMap<>();

  /** The values that earlier estimations have set, and that nothing has set since. */
  Map<String, Double> inheritedBy(Statement statement) {
    Map<String, Double> inherited = new HashMap<>(estimates);
    inherited.keySet().retainAll(statement.inherited());
    return inherited;
  }

  Result carryOut(ModelFile file, Statement statement, Output output, Consumer<List<String>> warn) {
    EstimationTask task = statement.estimation();
    Problem problem = Problem.load(file, task, data.paths(), data.table());
    warn.accept(problem.warnings());
    Posterior posterior = withEarlierResults(problem.posterior(), statement, warn);
    Settings settings = Settings.of(problem, Optional.empty());
    if (posterior.names().isEmpty() || (settings.draws() == 0 && !task.settings().findMode())) {
      InitialValueSection section = InitialValueSection.of(posterior);
      estimates.putAll(section.estimates());
      return section;
    }
    EstimateSection section;
    if (settings.draws() > 0 && posterior.hasPrior() && statement.equals(file.estimating())) {
      section = toFolder(problem, settings, output);
    } else {
      Estimate estimate = Estimator.estimate(posterior, settings);
      section =
          new EstimateSection(posterior, estimate.mode(), estimate.summary(), Optional.empty());
      if (!estimate.summary().parameters().isEmpty()) {
        warn.accept(
            List.of(
                statement.location()
                    + ": only the first estimation's draws are saved. For these, use 'wedge estimate --at LINE'."));
      }
    }
    warn.accept(section.summary().warnings());
    warn.accept(section.summary().converged() ? List.of() : List.of(section.summary().verdict()));
    estimates.putAll(section.estimates());
    return section;
  }

  private Posterior withEarlierResults(
      Posterior posterior, Statement statement, Consumer<List<String>> warn) {
    Map<String, Double> inherited = inheritedBy(statement);
    posterior.names().forEach(inherited::remove);
    List<String> lost =
        inherited.keySet().stream()
            .filter(name -> !posterior.model().parameters().containsKey(name))
            .sorted()
            .toList();
    if (!lost.isEmpty()) {
      warn.accept(
          List.of(
              statement.location()
                  + ": this estimation takes from the shocks block what Dynare would take from the estimation above: "
                  + String.join(", ", lost)
                  + "."));
      lost.forEach(inherited::remove);
    }
    return inherited.isEmpty()
        ? posterior
        : Posterior.of(
            posterior.model().withParameters(inherited),
            posterior.estimation(),
            posterior.sample());
  }

  private EstimateSection toFolder(Problem problem, Settings settings, Output output) {
    Path folder = Runs.freshFolder(parent, SavedProblem.nameOf(problem.file()));
    output
        .err()
        .println(
            "Writing to " + folder + ". If it is stopped, 'wedge estimate --resume' continues it.");
    output.err().flush();
    Run run;
    try (RunWriter writer = Runs.start(problem, settings, folder, Runs.Existing.KEEP);
        Engine engine = where.open();
        Progress progress = new Progress(output.err())) {
      run = writer.finish(engine, progress);
    }
    RunReport.write(run, output::warn);
    return new EstimateSection(problem.posterior(), run.mode(), run.summary(), Optional.of(folder));
  }
}
