package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wedgekit.estimation.Draws;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Summary;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.prior.Prior;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Page;
import org.wedgekit.sampling.Vectors;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.sampling.mode.Mode;
import smile.stat.distribution.KernelDensity;

/** The report's account of the parameters: their table, densities and traces. */
record PosteriorPart(Run run) {
  private static final int GRID = 60;
  private static final int MOST_FOR_DENSITY = 4000;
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
    Posterior posterior = run.problem().posterior();
    List<double[]> points = run.draws().points(MOST_FOR_DENSITY);
    List<Chart> charts =
        IntStream.range(0, posterior.names().size())
            .parallel()
            .mapToObj(
                i ->
                    density(
                        posterior.parameters().get(i),
                        points.stream().mapToDouble(point -> point[i]).sorted().toArray()))
            .toList();
    page.figure(
        "densities",
        Figure.of("Prior and posterior densities, over the range of the draws", charts));
  }

  /** The kernel estimate is reflected at the bounds, where it would otherwise halve. */
  private static Chart density(EstimatedParameter parameter, double[] sorted) {
    Prior prior = parameter.prior().orElseThrow();
    double lower = parameter.deviation() ? Math.max(0, prior.quantile(0)) : prior.quantile(0);
    double upper = prior.quantile(1);
    double low = Vectors.quantile(sorted, 0.005);
    double high = Vectors.quantile(sorted, 0.995);
    double quartiles = Vectors.quantile(sorted, 0.75) - Vectors.quantile(sorted, 0.25);
    double margin = quartiles > 0 ? (high - low) / 4 : prior.quantile(0.75) - prior.quantile(0.25);
    double from = Math.max(lower, low - margin);
    double step = (Math.min(upper, high + margin) - from) / GRID;
    double[] grid = IntStream.range(0, GRID).mapToDouble(i -> from + (i + 0.5) * step).toArray();
    Chart chart = Chart.over(parameter.name(), grid);
    double[] heights = new double[GRID];
    Arrays.fill(heights, Double.NaN);
    if (quartiles > 0) {
      KernelDensity kernel = new KernelDensity(sorted);
      Arrays.setAll(
          heights,
          i ->
              DoubleStream.of(grid[i], 2 * lower - grid[i], 2 * upper - grid[i])
                  .filter(Double::isFinite)
                  .map(kernel::p)
                  .sum());
    }
    return chart
        .line("posterior", heights)
        .dashed("prior", Arrays.stream(grid).map(x -> Math.exp(prior.logDensity(x))).toArray());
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
