package org.wedgekit.cli.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.analysis.Moments;
import org.wedgekit.analysis.distortion.Distortion;
import org.wedgekit.cli.shared.ModelOptions;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.PageFiles;
import org.wedgekit.cli.shared.Ranges;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.solution.DistortionSection;
import org.wedgekit.report.solution.MomentSections;
import org.wedgekit.report.solution.ResponseSection;
import org.wedgekit.report.solution.SteadyStateSection;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.solution.steady.Continuum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a model to first order. */
@Command(
    name = "solve",
    description =
        "Prints the steady state, impulse responses, variances and their decomposition, and how any wedges distort the solution.",
    footer = {"", "Example:", "  wedge solve models/spain.mod --horizon 20 --html solution.html"})
public final class SolveCommand implements Runnable {
  /** The longest response that either {@code solve} or {@code run} computes. */
  static final int MOST_PERIODS = 10_000;

  @Parameters(paramLabel = "MODEL", description = "A .mod file.")
  private Path path;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description = "Periods of each response; 40 by default.")
  private int horizon = 40;

  @Mixin private ModelOptions model;
  @Mixin private PageFiles files;
  @Mixin private Output output;

  @Override
  public void run() {
    Ranges.within("--horizon", horizon, 1, MOST_PERIODS);
    ModelFile file = model.read(path);
    file.modelWarnings().forEach(output::warn);
    Continuum.warnings(file.model()).forEach(output::warn);
    List<Result> sections = sections(Solver.of(file.model()).solve());
    Supplier<Page> page =
        () -> {
          Page made = new Page("First-order solution", path.toString());
          sections.forEach(section -> section.addTo(made));
          return made;
        };
    files.write(page);
    Map<String, Object> document = new LinkedHashMap<>();
    sections.forEach(section -> document.putAll(section.json()));
    output.print(() -> document, () -> page.get().terminal());
  }

  private List<Result> sections(Solution solution) {
    List<String> variables = solution.model().reportedVariables();
    SteadyStateSection steady = SteadyStateSection.of(solution);
    ImpulseResponses responses = ImpulseResponses.of(solution, horizon);
    if (responses.shocks().isEmpty()) {
      output.warn(
          "no shock has a variance here, so nothing responds. Give them one in a shocks block, or choose a later statement with --at.");
    }
    MomentSections moments = new MomentSections(Moments.of(solution), variables, "");
    List<Result> sections =
        new ArrayList<>(
            List.of(
                steady,
                ResponseSection.of(responses, responses.shocks(), variables),
                moments.variances(steady.levels()),
                moments.decomposition()));
    if (!solution.model().wedges().equations().isEmpty()) {
      sections.add(new DistortionSection(Distortion.of(solution)));
    }
    return sections;
  }
}
