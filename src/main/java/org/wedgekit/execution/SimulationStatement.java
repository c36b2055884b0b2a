package org.wedgekit.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.analysis.Moments;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Printer;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.Statement;
import org.wedgekit.modfile.syntax.Options;
import org.wedgekit.report.Result;
import org.wedgekit.report.solution.FirstOrder;
import org.wedgekit.report.solution.MomentSections;
import org.wedgekit.report.solution.PolicySection;
import org.wedgekit.report.solution.ResponseSection;
import org.wedgekit.report.solution.SteadyStateSection;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;

/** The results that a {@code stoch_simul} statement and its options ask for. */
final class SimulationStatement {
  private final Options options;
  private final Solution solution;
  private final List<String> variables;

  SimulationStatement(Statement statement, Model model) {
    options = statement.options();
    variables =
        chosen("variable", statement.variables(), model.reportedVariables(), statement.location());
    solution = Solver.of(model).solve();
  }

  private static List<String> chosen(
      String kind, List<String> listed, List<String> all, Location location) {
    for (String name : listed) {
      if (!all.contains(name)) {
        throw new InputException(location, Names.unknown(kind, name, all));
      }
    }
    return listed.isEmpty() ? all : listed.stream().distinct().toList();
  }

  List<Result> sections() {
    SteadyStateSection steady = SteadyStateSection.of(solution);
    List<Result> sections = new ArrayList<>(List.of(Result.unprinted(steady)));
    if (!options.has("nofunctions")) {
      sections.add(new PolicySection(solution, variables));
    }
    if (!options.has("nomoments")) {
      addMoments(sections, steady.levels());
    }
    int horizon = periods("irf", 40);
    if (horizon > 0) {
      List<String> shocks = solution.model().shocks();
      if (options.has("irf_shocks")) {
        shocks =
            chosen("shock", options.names("irf_shocks"), shocks, options.location("irf_shocks"));
      }
      sections.add(ResponseSection.of(ImpulseResponses.of(solution, horizon), shocks, variables));
    }
    return sections;
  }

  private void addMoments(List<Result> sections, Map<String, Double> means) {
    MomentSections moments = moments();
    sections.add(moments.variances(means));
    if (!options.has("nodecomposition")) {
      sections.add(moments.decomposition());
    }
    String conditional = "conditional_variance_decomposition";
    List<Double> horizons = options.numbers(conditional);
    if (horizons.stream()
        .anyMatch(
            horizon -> horizon < 1 || horizon > FirstOrder.MOST_PERIODS || horizon % 1 != 0)) {
      throw options.error(
          conditional,
          conditional + " takes whole periods from 1 to " + FirstOrder.MOST_PERIODS + ".");
    }
    if (!horizons.isEmpty()) {
      sections.add(
          moments.conditionalDecompositions(
              solution, horizons.stream().map(Double::intValue).distinct().toList()));
    }
    if (!options.has("nocorr")) {
      sections.add(moments.correlations());
    }
    int lags = periods("ar", 5);
    if (lags > 0) {
      sections.add(moments.autocorrelations(lags));
    }
  }

  private MomentSections moments() {
    if (options.has("bandpass_filter")) {
      List<Double> band =
          options.text("bandpass_filter").filter(text -> text.contains("[")).isPresent()
              ? options.numbers("bandpass_filter")
              : List.of(6.0, 32.0);
      if (band.size() != 2 || !(band.get(0) > 0 && band.get(0) < band.get(1))) {
        throw options.error(
            "bandpass_filter",
            "give the shortest and the longest cycle, as in bandpass_filter=[6 32].");
      }
      String words =
          " (cycles of "
              + Printer.number(band.get(0))
              + " to "
              + Printer.number(band.get(1))
              + " periods)";
      return new MomentSections(
          Moments.bandPass(solution, band.get(0), band.get(1)), variables, words);
    }
    double smoothing = options.number("hp_filter").orElse(0);
    if (smoothing < 0) {
      throw options.error(
          "hp_filter", "hp_filter must not be negative. For quarters it is usually 1600.");
    }
    return smoothing == 0
        ? new MomentSections(Moments.of(solution), variables, "")
        : new MomentSections(
            Moments.hodrickPrescott(solution, smoothing),
            variables,
            " (HP filter, lambda = " + Printer.number(smoothing) + ")");
  }

  private int periods(String option, int usual) {
    int count = options.integer(option).orElse(usual);
    if (count > FirstOrder.MOST_PERIODS) {
      throw options.error(option, option + " can be at most " + FirstOrder.MOST_PERIODS + ".");
    }
    return count;
  }
}
