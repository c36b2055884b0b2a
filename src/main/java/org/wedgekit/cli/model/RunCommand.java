package org.wedgekit.cli.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wedgekit.cli.shared.ModelOptions;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.PageFiles;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.model.Model;
import org.wedgekit.model.SteadyStateSpec;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.Statement;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.solution.ResidualSection;
import org.wedgekit.report.solution.RootSection;
import org.wedgekit.report.solution.SteadyStateSection;
import org.wedgekit.solution.Roots;
import org.wedgekit.solution.Solver;
import org.wedgekit.solution.steady.Continuum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Carries out the statements of a Dynare file in order. */
@Command(
    name = "run",
    description = "Carries out a Dynare file's statements in order, and prints their tables.",
    footer = {"", "Example:", "  wedge run fs2000.mod --html results.html"})
public final class RunCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = "A .mod file.")
  private Path path;

  @Spec private CommandSpec command;
  @Mixin private ModelOptions model;
  @Mixin private EstimationStatements estimations;
  @Mixin private PathStatements paths;
  @Mixin private PageFiles files;
  @Mixin private Output output;

  private final Set<String> warned = new HashSet<>();

  /** What {@code steady} last made of a file's guesses. As in Dynare, it then takes their place. */
  private final Map<Map<String, Double>, Map<String, Double>> solvedFrom = new HashMap<>();

  @Override
  public void run() {
    ModelFile file = model.read(path);
    warn(file.fileWarnings());
    if (file.statements().isEmpty()) {
      throw new InputException(
          new Location(path.toString(), 0),
          "there is no statement to carry out, such as steady, stoch_simul or estimation. 'wedge solve' needs none.");
    }
    List<Map.Entry<String, List<Result>>> headed = new ArrayList<>();
    List<Map<String, Object>> results = new ArrayList<>();
    for (Statement statement : file.statements()) {
      warn(statement.warnings());
      String heading = statement.name() + " at " + statement.location();
      List<Result> sections;
      try {
        sections = carryOut(file, statement);
      } catch (NoAnswerException e) {
        throw new NoAnswerException(heading + ": " + e.getMessage());
      }
      Map<String, Object> result =
          Json.object("statement", statement.name(), "line", statement.location().line());
      sections.forEach(section -> result.putAll(section.json()));
      results.add(result);
      if (sections.isEmpty()) {
        continue;
      }
      headed.add(Map.entry(heading, sections));
      if (!statement.options().has("noprint")) {
        show(heading, sections);
      }
    }
    files.write(
        () -> {
          Page page = new Page("Results", path.toString());
          headed.forEach(part -> addTo(page.section(part.getKey()), part.getValue()));
          return page;
        });
    output.print(() -> Json.object("statements", results), List::of);
  }

  /** Tables are printed as they come, since a later statement may take long or fail. */
  private void show(String heading, List<Result> sections) {
    if (!command.commandLine().getParseResult().hasMatchedOption("--json")) {
      List<String> parts =
          addTo(new Page("", "").text("== " + heading + " =="), sections).terminal();
      output.print(Map::of, () -> parts);
    }
  }

  private static Page addTo(Page page, List<Result> sections) {
    sections.forEach(section -> section.addTo(page));
    return page;
  }

  private void warn(List<String> warnings) {
    warnings.stream().filter(warned::add).forEach(output::warn);
  }

  private List<Result> carryOut(ModelFile file, Statement statement) {
    return switch (statement.name()) {
      case "steady" -> List.of(steady(statement));
      case "resid" -> List.of(ResidualSection.of(modelAt(statement)));
      case "check" -> List.of(check(statement));
      case "stoch_simul", "ramsey_policy" ->
          new SimulationStatement(statement, solvedAt(statement)).sections();
      case "estimation" -> List.of(estimations.carryOut(file, statement, output, this::warn));
      case "perfect_foresight_setup", "perfect_foresight_solver", "simul" ->
          paths.carryOut(statement, estimations.inheritedBy(statement), this::warn);
      default -> throw new IllegalStateException("no handler for " + statement.name());
    };
  }

  private Result steady(Statement statement) {
    SteadyStateSection section = SteadyStateSection.of(solvedAt(statement));
    solvedFrom.put(nonzeroGuesses(statement.model()), section.levels());
    return section;
  }

  /** As in Dynare, a model that fails the check is reported, and the file goes on. */
  private Result check(Statement statement) {
    Roots roots = Solver.of(solvedAt(statement)).roots();
    roots.fault().ifPresent(fault -> output.warn(statement.location() + ": " + fault));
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
    warn(Continuum.warnings(solved));
    return solved;
  }

  private Model modelAt(Statement statement) {
    Model written = statement.model().withParameters(estimations.inheritedBy(statement));
    SteadyStateSpec spec = written.steadyState();
    Map<String, Double> guesses = new HashMap<>(spec.guesses());
    guesses.putAll(solvedFrom.getOrDefault(nonzeroGuesses(written), Map.of()));
    return new Model(
        written.variables(),
        written.auxiliary(),
        written.shocks(),
        written.parameters(),
        written.equations(),
        written.shockCovariance(),
        spec.withGuesses(guesses),
        written.logLinear(),
        written.wedges());
  }
}
