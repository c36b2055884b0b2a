package org.wedgekit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.Statement;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.solution.ResidualSection;
import org.wedgekit.report.solution.RootSection;
import org.wedgekit.report.solution.Section;
import org.wedgekit.report.solution.SteadyStateSection;
import org.wedgekit.solution.Roots;
import org.wedgekit.solution.Solver;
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
final class RunCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = "A .mod file.")
  private Path path;

  @Spec private CommandSpec command;
  @Mixin private ModelOptions model;
  @Mixin private PageFiles files;
  @Mixin private Output output;

  private final Set<String> warned = new HashSet<>();

  /** What the estimations so far have found, by parameter. */
  private final Map<String, Double> estimates = new HashMap<>();

  @Override
  public void run() {
    ModelFile file = model.read(path);
    warn(file.fileWarnings());
    if (file.statements().isEmpty()) {
      throw new InputException(
          new Location(path.toString(), 0),
          "there is no statement to carry out, such as steady, stoch_simul or estimation. 'wedge solve' needs none.");
    }
    List<Map.Entry<String, List<Section>>> headed = new ArrayList<>();
    List<Map<String, Object>> results = new ArrayList<>();
    for (Statement statement : file.statements()) {
      warn(statement.warnings());
      String heading = statement.name() + " at " + statement.location();
      List<Section> sections;
      try {
        sections = carryOut(statement);
      } catch (NoAnswerException e) {
        throw new NoAnswerException(heading + ": " + e.getMessage());
      }
      Map<String, Object> result =
          Json.object("statement", statement.name(), "line", statement.location().line());
      sections.forEach(section -> result.putAll(section.json()));
      results.add(result);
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
  private void show(String heading, List<Section> sections) {
    if (!command.commandLine().getParseResult().hasMatchedOption("--json")) {
      List<String> parts =
          addTo(new Page("", "").text("== " + heading + " =="), sections).terminal();
      output.print(Map::of, () -> parts);
    }
  }

  private static Page addTo(Page page, List<Section> sections) {
    sections.forEach(section -> section.addTo(page));
    return page;
  }

  private void warn(List<String> warnings) {
    warnings.stream().filter(warned::add).forEach(output::warn);
  }

  private List<Section> carryOut(Statement statement) {
    return switch (statement.name()) {
      case "steady" -> List.of(SteadyStateSection.of(modelAt(statement)));
      case "resid" -> List.of(ResidualSection.of(modelAt(statement)));
      case "check" -> List.of(check(statement));
      case "stoch_simul", "ramsey_policy" ->
          new SimulationStatement(statement, modelAt(statement)).sections();
      default ->
          throw new InputException(
              statement.location(), statement.name() + " cannot be carried out.");
    };
  }

  /** As in Dynare, a model that fails the check is reported, and the file goes on. */
  private Section check(Statement statement) {
    Roots roots = Solver.of(modelAt(statement)).roots();
    roots.fault().ifPresent(fault -> output.warn(statement.location() + ": " + fault));
    return new RootSection(roots);
  }

  private Model modelAt(Statement statement) {
    Map<String, Double> inherited = new HashMap<>(estimates);
    inherited.keySet().retainAll(statement.inherited());
    return statement.model().withParameters(inherited);
  }
}
