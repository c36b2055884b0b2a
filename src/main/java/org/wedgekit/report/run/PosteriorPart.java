package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wedgekit.analysis.draws.Correlation;
import org.wedgekit.analysis.draws.PriorAndPosterior;
import org.wedgekit.estimation.Draws;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Summary;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.sampling.mode.Mode;

/** The report's account of the parameters: their table, densities and traces. */
record PosteriorPart(Run run) {
  private static final int MOST_PAIRS = 8;
  private static final double STRONG = 0.7;
  private static final int TRACE_POINTS = 200;
  private static final int MOST_TRACES = 11;
  private static final int MOST_CHAINS = 8;

  void addTable(Page page) {
    Summary summary = run.summary();
    Mode mode = run.mode();
    page.text(
        "The log likelihood at the mode is "
            + Words.number(mode.logLikelihood())
            + (run.hasPrior() ? ", and the log posterior " + Words.number(mode.logPosterior()) : "")
            + "."
            + (summary.converged() ? " " + Words.sentence(summary.verdict()) : ""));
    String withoutDraws = run.hasPrior() ? "The posterior mode" : "Maximum likelihood";
    page.table(
        "posterior",
        ParameterTable.of(run, summary.parameters().isEmpty() ? withoutDraws : "The posterior"));
  }

  void addDensities(Page page) {
    List<Chart> charts =
        PriorAndPosterior.of(run).stream()
            .map(
                each ->
                    Chart.over(each.parameter(), each.values())
                        .line("posterior", each.posterior())
                        .dashed("prior", each.prior()))
            .toList();
    page.figure(
        "densities",
        Figure.of("Prior and posterior densities, over the range of the draws", charts));
    List<Correlation> strong =
        Correlation.of(run).stream()
            .filter(pair -> Math.abs(pair.value()) >= STRONG)
            .limit(MOST_PAIRS)
            .toList();
    if (!strong.isEmpty()) {
      Table pairs =
          new Table(
              "Parameters that move together in the posterior: the data fix a combination better than either",
              List.of("parameter", "other", "rank correlation"));
      strong.forEach(
          pair ->
              pairs.row(List.of(pair.first(), pair.second(), new Table.Rounded(pair.value(), 2))));
      page.table("correlations", pairs);
    }
  }

  void addTraces(Page page) {
    Draws draws = run.draws();
    List<String> names = draws.names();
    List<Chart> charts = new ArrayList<>(List.of(trace("log posterior", draws.statistic("lp__"))));
    run.summary().parameters().entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(Marginal::rhat).reversed()))
        .limit(MOST_TRACES)
        .forEach(
            entry ->
                charts.add(
                    trace(
                        entry.getKey() + " (R-hat " + Words.number(entry.getValue().rhat()) + ")",
                        draws.parameter(names.indexOf(entry.getKey())))));
    String which =
        names.size() > MOST_TRACES
            ? ", for the " + MOST_TRACES + " parameters with the highest R-hat"
            : "";
    page.figure("traces", Figure.of("The chains after warm-up, thinned" + which, charts));
  }

  private Chart trace(String title, double[][] chains) {
    int length = chains[0].length;
    int count = Math.min(TRACE_POINTS, length);
    int[] shown = IntStream.range(0, count).map(i -> i * length / count).toArray();
    double thinning = (double) run.allDraws().length() / length;
    Chart chart =
        Chart.over(title, Arrays.stream(shown).mapToDouble(i -> Math.rint(i * thinning)).toArray());
    for (int chain = 0; chain < Math.min(chains.length, MOST_CHAINS); chain++) {
      double[] values = chains[chain];
      chart.line(
          "chain " + (chain + 1), Arrays.stream(shown).mapToDouble(i -> values[i]).toArray());
    }
    return chart;
  }
}
