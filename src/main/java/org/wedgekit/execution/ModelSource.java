package org.wedgekit.execution;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Problem;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.Statement;
import org.wedgekit.solution.steady.Continuum;
import org.wedgekit.solution.steady.Residuals;

/**
 * A model file as a command finds it at the statement that it uses. Any estimation above that
 * statement is carried out first, in memory, so that the values are those that {@code run} has
 * there.
 */
public record ModelSource(ModelFile file, Workbench bench) {

  /** The model for commands that need no data, whose warnings have been given. */
  public Ensemble solvable() {
    List<Statement> skipped = new ArrayList<>();
    ModelFile ready = upTo(ModelFile::solving, Optional.of(skipped));
    bench.warn(ready.modelWarnings());
    bench.warn(Continuum.warnings(ready.model()));
    bench.warn(Residuals.warnings(ready.model()));
    return Ensemble.of(
        ready.model(),
        skipped.isEmpty()
            ? StatementRunner.sourceOf(ready.solving())
            : Ensemble.Source.INITIAL_VALUES);
  }

  /** The file, ready for its estimation. */
  public ModelFile estimable() {
    if (file.options().line() > 0 && !file.estimating().equals(file.solving())) {
      bench
          .listener()
          .warn(
              file.solving().location()
                  + ": this is no estimation, so the file's first, at "
                  + file.estimating().location()
                  + ", is used, at its initial values. To analyse its results, estimate it into a run.");
    }
    return upTo(ModelFile::estimating, Optional.empty());
  }

  /** The file, ready for its model. */
  ModelFile withoutData() {
    return upTo(ModelFile::solving, Optional.of(new ArrayList<>()));
  }

  /** The estimation with its data, whose warnings have been given. */
  public Problem problem() {
    ModelFile ready = estimable();
    Problem problem = bench.problem(ready, ready.estimating());
    bench.warn(problem.warnings());
    return problem;
  }

  /** The estimation on other data, which those above it use too. The bench's files are added. */
  public Problem problemOn(Path data) {
    List<Path> all = Stream.concat(Stream.of(data), bench.data().stream()).toList();
    Workbench other = new Workbench(all, bench.table(), bench.engine(), bench.listener());
    ModelFile ready = new ModelSource(file, other).estimable();
    return other.problem(ready, ready.estimating());
  }

  /**
   * The file after the estimations above a statement.
   *
   * @param skipped if present, takes the estimations that cannot read their data, which then leave
   *     their initial values
   */
  private ModelFile upTo(Function<ModelFile, Statement> wanted, Optional<List<Statement>> skipped) {
    if (!wanted.apply(file).awaitsEstimates()) {
      return file;
    }
    ModelFile reached = file.readAgain(file.options().withoutPriors());
    for (int i = 0; i < reached.statements().size(); i++) {
      Statement statement = reached.statements().get(i);
      if (statement.name().equals("estimation") && !statement.equals(wanted.apply(reached))) {
        reached = reached.after(statement, results(reached, statement, skipped));
      }
    }
    return file.options().priors().isEmpty()
        ? reached
        : file.readAgain(reached.options().withPriors(file.options().priors().get()));
  }

  private Map<String, Double> results(
      ModelFile reached, Statement statement, Optional<List<Statement>> skipped) {
    EstimationTask task = statement.estimation();
    Problem problem;
    try {
      problem = bench.problem(reached, statement);
    } catch (InputException e) {
      skipped.orElseThrow(() -> e).add(statement);
      bench
          .listener()
          .warn(
              statement.location()
                  + ": this estimation is not carried out, so its parameters are at their initial values: "
                  + e.getMessage());
      return task.model().parameters();
    }
    bench
        .listener()
        .note(
            "Carrying out the estimation at "
                + statement.location()
                + " first, since later statements use its results.");
    return EstimationStatement.carryOut(problem, bench, Optional.empty()).estimates();
  }
}
