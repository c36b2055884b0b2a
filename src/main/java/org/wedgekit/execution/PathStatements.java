package org.wedgekit.execution;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.model.Model;
import org.wedgekit.model.Scenario;
import org.wedgekit.modfile.BoundTags;
import org.wedgekit.modfile.Statement;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.report.Result;
import org.wedgekit.report.solution.PathSection;
import org.wedgekit.transition.PathTask;
import org.wedgekit.transition.Perspective;

/**
 * Carries out {@code perfect_foresight_setup}, {@code perfect_foresight_solver} and {@code simul}.
 */
final class PathStatements {
  private static final String LMMCP_ALGORITHM = "10";

  private final Optional<Perspective> perspective;

  /** What the last setup fixed. As in Dynare, later blocks do not change it. */
  private @Nullable Scenario prepared;

  PathStatements(Optional<Perspective> perspective) {
    this.perspective = perspective;
  }

  /** The statement's results; none for a setup. */
  List<Result> carryOut(Statement statement, Consumer<List<String>> warn) {
    Scenario current = statement.scenario();
    if (!statement.name().equals("perfect_foresight_solver")) {
      prepared = current;
    }
    if (statement.name().equals("perfect_foresight_setup")) {
      return List.of();
    }
    Scenario scenario = prepared;
    if (scenario == null) {
      throw new InputException(
          statement.location(), "put perfect_foresight_setup(periods=N); before the solver.");
    }
    if (!current.shocks().equals(scenario.shocks())
        || !current.history().equals(scenario.history())) {
      warn.accept(
          List.of(
              statement.location()
                  + ": shocks and histval after perfect_foresight_setup have no effect, as in Dynare. Repeat the setup after them."));
    }
    Model model = statement.constraints();
    Options options = statement.options();
    PathTask.Result result =
        new PathTask(
                model,
                statement.planner(),
                scenario,
                BoundTags.of(model),
                options.has("lmmcp")
                    || options.text("solve_algo").equals(Optional.of(LMMCP_ALGORITHM)),
                options.has("linear_approximation"),
                perspective,
                statement.location())
            .solve();
    warn.accept(result.warnings());
    return List.of(new PathSection(model.reportedVariables(), result));
  }
}
