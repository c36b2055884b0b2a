package org.wedgekit.execution;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Problem;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.Statement;
import org.wedgekit.report.ComputedAt;
import org.wedgekit.report.Result;
import org.wedgekit.report.solution.ResidualSection;
import org.wedgekit.report.solution.RootSection;
import org.wedgekit.report.solution.StatementResults;
import org.wedgekit.report.solution.SteadyStateSection;
import org.wedgekit.solution.Roots;
import org.wedgekit.solution.Solver;
import org.wedgekit.solution.steady.Continuum;
import org.wedgekit.solution.steady.Residuals;
import org.wedgekit.transition.Perspective;

/** Carries out the statements of a model file in order, as Dynare does. */
public final class StatementRunner {
  private final Workbench bench;
  private final Path runs;
  private final PathStatements paths;

  /** What {@code steady} last made of a file's guesses. As in Dynare, it then takes their place. */
  private final Map<Map<String, Double>, Map<String, Double>> solvedFrom = new HashMap<>();

  /** The file, read again after each estimation with its results. */
  private ModelFile file;

  /**
   * Prepares to carry out a file.
   *
   * @param runs where the first estimation, if it draws, makes its run folder
   * @param perspective a Ramsey planner's, in place of what the statements imply
   */
  public StatementRunner(
      ModelFile file, Workbench bench, Path runs, Optional<Perspective> perspective) {
    this.file = file;
    this.bench = bench;
    this.runs = runs;
    paths = new PathStatements(perspective);
  }

  static Ensemble.Source sourceOf(Statement statement) {
    return statement.hasInitialValues()
        ? Ensemble.Source.INITIAL_VALUES
        : statement.followsEstimation()
            ? Ensemble.Source.EARLIER_ESTIMATION
            : Ensemble.Source.CALIBRATION;
  }

  /**
   * Carries out every statement. Those that print are offered at once, since a later one may fail.
   */
  public StatementResults run(Consumer<Result> printed) {
    bench.warn(file.fileWarnings());
    if (file.statements().isEmpty()) {
      throw new InputException(
          file.solving().location(),
          "there is no statement to carry out, such as steady, stoch_simul or estimation. 'wedge solve' needs none.");
    }
    List<StatementResults.Entry> entries = new ArrayList<>();
    for (int i = 0; i < file.statements().size(); i++) {
      Statement statement = file.statements().get(i);
      bench.warn(statement.warnings());
      try {
        entries.add(
            new StatementResults.Entry(
                statement.name(), statement.location(), carryOut(statement)));
      } catch (NoAnswerException e) {
        throw new NoAnswerException(
            statement.name() + " at " + statement.location() + ": " + e.getMessage());
      }
      StatementResults.Entry entry = entries.get(i);
      bench.warn(entry.warnings());
      if (!entry.parts().isEmpty() && !statement.options().has("noprint")) {
        printed.accept(entry);
      }
    }
    return new StatementResults(entries);
  }

  private List<Result> carryOut(Statement statement) {
    if (statement.name().equals("estimation")) {
      Problem problem = bench.problem(file, statement);
      EstimationStatement done =
          EstimationStatement.carryOut(
              problem,
              bench,
              Optional.of(runs).filter(folder -> statement.equals(file.estimating())));
      file = file.after(statement, done.estimates());
      return List.of(done.result());
    }
    List<Result> parts =
        switch (statement.name()) {
          case "steady" -> List.of(steady(statement));
          case "resid" -> List.of(ResidualSection.of(modelAt(statement)));
          case "check" -> List.of(check(statement));
          case "stoch_simul", "ramsey_policy" ->
              new SimulationStatement(statement, solvedAt(statement)).sections();
          case "perfect_foresight_setup", "perfect_foresight_solver", "simul" ->
              paths.carryOut(statement, bench::warn);
          default -> throw new IllegalStateException("no handler for " + statement.name());
        };
    Model model =
        Set.of("stoch_simul", "ramsey_policy").contains(statement.name())
            ? statement.constraints()
            : statement.constraints().inLevels();
    return parts.isEmpty()
        ? parts
        : List.of(ComputedAt.before(Ensemble.of(model, sourceOf(statement)), Result.of(parts)));
  }

  private Result steady(Statement statement) {
    SteadyStateSection section = SteadyStateSection.of(solvedAt(statement));
    solvedFrom.put(nonzeroGuesses(statement.model()), section.levels());
    return section;
  }

  /** As in Dynare, a model that fails the check is reported, and the file goes on. */
  private Result check(Statement statement) {
    Roots roots = Solver.of(solvedAt(statement)).roots();
    roots.fault().ifPresent(fault -> bench.listener().warn(statement.location() + ": " + fault));
    return new RootSection(roots);
  }

  private static Map<String, Double> nonzeroGuesses(Model model) {
    Map<String, Double> guesses = new HashMap<>(model.steadyState().guesses());
    guesses.values().removeIf(guess -> guess == 0);
    return guesses;
  }

  /** The model of a statement that rests on its steady state. */
  private Model solvedAt(Statement statement) {
    Model solved = modelAt(statement);
    bench.warn(Continuum.warnings(solved));
    bench.warn(Residuals.warnings(solved));
    return solved;
  }

  private Model modelAt(Statement statement) {
    Model written = statement.model();
    Map<String, Double> guesses = new HashMap<>(written.steadyState().guesses());
    guesses.putAll(solvedFrom.getOrDefault(nonzeroGuesses(written), Map.of()));
    return written.withGuesses(guesses);
  }
}
