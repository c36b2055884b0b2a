package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wedgekit.analysis.draws.Correlation;
import org.wedgekit.analysis.draws.PriorAndPosterior;
import org.wedgekit.estimation.Draws;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Summary;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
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
    page.table("posterior", table(summary.parameters().isEmpty() ? withoutDraws : "The posterior"));
  }

  /** The summaries of the draws or, without draws, the mode and its standard errors. */
  Table table(String title) {
    Map<String, Marginal> marginals = run.summary().parameters();
    List<String> names = run.allDraws().names();
    if (marginals.isEmpty()) {
      return Columns.of("parameter", names)
          .and("estimate", run.mode().point())
          .and("standard error", run.mode().standardErrors())
          .table(title);
    }
    return Columns.of("parameter", Json.each(names, marginals::get))
        .and("mode", run.mode().point())
        .and("mean", Marginal::mean)
        .and("sd", Marginal::sd)
        .and("5%", Marginal::q05)
        .and("50%", Marginal::q50)
        .and("95%", Marginal::q95)
        .and("R-hat", Marginal::rhat)
        .and("bulk ESS", draws -> whole(draws.essBulk()))
        .and("tail ESS", draws -> whole(draws.essTail()))
        .table(title);
  }

  private static Object whole(double size) {
    return Double.isNaN(size) ? "-" : (Object) (long) size;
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
          Columns.of("parameter", strong, Correlation::first)
              .and("other", Correlation::second)
              .and("rank correlation", pair -> new Table.Rounded(pair.value(), 2))
              .table(
                  "Parameters that move together in the posterior: the data fix a combination better than either");
      page.table("correlations", pairs);
    }
  }

  void addTraces(Page page) {
    Draws draws = run.draws();
    List<String> names = draws.names();
    List<Chart> charts = new ArrayList<>(List.of(trace("log posterior", draws.statistic("lp__"))));
    Map<String, Double> rhats = Json.each(run.summary().parameters(), Marginal::rhat);
    for (String name :
        Words.largestFirst(rhats, rhat -> rhat).keySet().stream().limit(MOST_TRACES).toList()) {
      String title =
          name + " (R-hat " + Words.number(Objects.requireNonNull(rhats.get(name))) + ")";
      charts.add(trace(title, draws.parameter(names.indexOf(name))));
    }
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
