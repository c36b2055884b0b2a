package org.wedgekit.cli.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.cli.shared.DataOptions;
import org.wedgekit.cli.shared.ModelOptions;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Run;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.modfile.ReadOptions;
import org.wedgekit.report.run.Focus;
import org.wedgekit.solution.steady.Continuum;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The argument {@code MODEL|RUN}, with the options that say how to read it. */
final class ModelOrRun {

  /**
   * What is analysed.
   *
   * @param run empty for a model file
   */
  record Estimated(Posterior posterior, Ensemble ensemble, Optional<Run> run) {
    Focus focus(List<String> asked) {
      return new Focus(posterior.model(), posterior.estimation().observables(), asked)
          .amongSeries();
    }
  }

  @Parameters(
      index = "0",
      paramLabel = "MODEL|RUN",
      description = "A .mod file, or a folder that estimate wrote.")
  private Path path;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "How many draws make the bands (default: 1000, but all for multiplier).")
  private @Nullable Integer draws;

  @Option(names = "--priors", paramLabel = "FILE", description = "In place of the model's own.")
  private @Nullable Path priors;

  @Mixin private ModelOptions model;
  @Mixin private DataOptions data;

  Path path() {
    return path;
  }

  int draws() {
    return draws(Ensemble.USUAL_DRAWS);
  }

  private int draws(int usual) {
    return draws == null ? usual : Ranges.within("--draws", draws, 1, Ensemble.MOST_DRAWS);
  }

  /** A run's draws, or a model at its own values. It needs no data. */
  Ensemble solvable(Results results, int usualDraws) {
    if (Files.isDirectory(path)) {
      return Ensemble.of(run(results), draws(usualDraws));
    }
    if (priors != null) {
      throw new InputException(
          "this command takes a model at its own values, so --priors has no use. Give it a run.");
    }
    ModelFile file = model.read(path);
    file.modelWarnings().forEach(results::warn);
    Continuum.warnings(file.model()).forEach(results::warn);
    return Ensemble.of(file.model());
  }

  /** A run, or a model with its data at its estimation's initial values. */
  Estimated estimated(Results results) {
    if (!Files.isDirectory(path)) {
      ReadOptions options = priors == null ? model.options() : model.options().withPriors(priors);
      Problem problem = Problem.load(ModelReader.read(path, options), data.paths(), data.table());
      problem.warnings().forEach(results::warn);
      Posterior posterior = problem.posterior();
      return new Estimated(posterior, Ensemble.initial(posterior), Optional.empty());
    }
    Run run = run(results);
    return new Estimated(run.problem().posterior(), Ensemble.of(run, draws()), Optional.of(run));
  }

  private Run run(Results results) {
    if (!model.isEmpty() || !data.paths().isEmpty() || priors != null) {
      throw new InputException(
          "a run keeps the model and the data that it was estimated with. --set, --at, --priors and --data are for a model file.");
    }
    Run run = results.open(path);
    Continuum.warnings(run.problem().posterior().modelAt(run.mode().point()))
        .forEach(results::warn);
    return run;
  }
}
