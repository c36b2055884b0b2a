package org.wedgekit.analysis.draws;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.prior.Prior;
import smile.stat.distribution.KernelDensity;

/**
 * A parameter's prior and posterior densities at evenly spaced values, over the range of its draws.
 */
public record PriorAndPosterior(
    String parameter, double[] values, double[] prior, double[] posterior) {
  private static final int POINTS = 60;

  /** More draws than this hardly change a smoothed density. */
  private static final int MOST_DRAWS = 4000;

  /**
   * The share of the draws that the range leaves out on each side, before it is widened by a
   * quarter.
   */
  private static final double TAIL = 0.005;

  /** Those of each of a run's parameters. The run must have draws. */
  public static List<PriorAndPosterior> of(Run run) {
    Posterior posterior = run.problem().posterior();
    List<double[]> points = run.draws().points(MOST_DRAWS);
    return IntStream.range(0, posterior.names().size())
        .parallel()
        .mapToObj(
            i ->
                of(posterior, i, points.stream().mapToDouble(point -> point[i]).sorted().toArray()))
        .toList();
  }

  /** The kernel estimate is reflected at the bounds, where it would otherwise halve. */
  private static PriorAndPosterior of(Posterior target, int index, double[] sorted) {
    Prior prior = target.parameters().get(index).prior().orElseThrow();
    double lower = target.lower(index);
    double upper = target.upper(index);
    double low = Vectors.quantile(sorted, TAIL);
    double high = Vectors.quantile(sorted, 1 - TAIL);
    double quartiles = Vectors.quantile(sorted, 0.75) - Vectors.quantile(sorted, 0.25);
    double margin = quartiles > 0 ? (high - low) / 4 : prior.quantile(0.75) - prior.quantile(0.25);
    double from = Math.max(lower, low - margin);
    double step = (Math.min(upper, high + margin) - from) / POINTS;
    double[] grid = IntStream.range(0, POINTS).mapToDouble(i -> from + (i + 0.5) * step).toArray();
    double[] heights = new double[POINTS];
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
    return new PriorAndPosterior(
        target.names().get(index),
        grid,
        Arrays.stream(grid).map(x -> Math.exp(prior.logDensity(x))).toArray(),
        heights);
  }
}
