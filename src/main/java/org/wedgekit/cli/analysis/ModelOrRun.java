package org.wedgekit.cli.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.SourceOptions;
import org.wedgekit.cli.shared.ThreadOption;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.report.ComputedAt;
import org.wedgekit.report.Result;
import org.wedgekit.report.run.ShownSeries;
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
    ShownSeries focus(List<String> asked) {
      return new ShownSeries(posterior.model(), posterior.estimation().observables(), asked);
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

  @Mixin private SourceOptions source;

  @Mixin ThreadOption threads;

  /** Shows a result, after the values at which it was computed. */
  void show(Results results, String title, Ensemble values, Result result) {
    results.show(title, path, ComputedAt.before(values, result));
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
      return Ensemble.of(run(results), draws(usualDraws)).inLevels();
    }
    if (source.hasPriors()) {
      throw new InputException(
          "this command takes a model at its own values, so --priors has no use. Give it a run.");
    }
    return source.read(path, results).solvable();
  }

  /** A run, or a model with its data at its estimation's initial values. */
  Estimated estimated(Results results) {
    if (!Files.isDirectory(path)) {
      Posterior posterior = source.read(path, results).problem().posterior();
      return new Estimated(posterior, Ensemble.initial(posterior), Optional.empty());
    }
    Run run = run(results);
    return new Estimated(run.problem().posterior(), Ensemble.of(run, draws()), Optional.of(run));
  }

  private Run run(Results results) {
    if (!source.isEmpty()) {
      throw new InputException(
          "a run keeps the model and the data that it was estimated with. --set, --at, --priors and --data are for a model file.");
    }
    return RunFolders.open(path, results);
  }
}
