package org.wedgekit.cli.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.model.Model;
import org.wedgekit.model.Scenario;
import org.wedgekit.modfile.BoundTags;
import org.wedgekit.modfile.Statement;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.report.Result;
import org.wedgekit.report.solution.PathSection;
import org.wedgekit.transition.PathTask;
import org.wedgekit.transition.Perspective;
import picocli.CommandLine.Option;

/**
 * Carries out {@code perfect_foresight_setup}, {@code perfect_foresight_solver} and {@code simul}.
 */
final class PathStatements {
  private static final String LMMCP_ALGORITHM = "10";

  @Option(
      names = "--perspective",
      paramLabel = "time-0|timeless",
      description =
          "Start a Ramsey planner's perfect-foresight path with no past promises, or with the"
              + " steady state's (default: as the file's statements imply).")
  private @Nullable String perspective;

  /** What the last setup fixed. As in Dynare, later blocks do not change it. */
  private @Nullable Scenario prepared;

  /**
   * The statement's results.
   *
   * @param inherited parameter values that earlier estimations have set
   */
  List<Result> carryOut(
      Statement statement, Map<String, Double> inherited, Consumer<List<String>> warn) {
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
    Model model = statement.constraints().withParameters(inherited);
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
                perspective(),
                statement.location())
            .solve();
    warn.accept(result.warnings());
    return List.of(new PathSection(model.reportedVariables(), result));
  }

  private Optional<Perspective> perspective() {
    List<String> keys = Arrays.stream(Perspective.values()).map(Perspective::key).toList();
    return Optional.ofNullable(perspective)
        .map(key -> Perspective.values()[Names.indexOf("perspective", key, keys)]);
  }
}
