package org.wedgekit.analysis.history;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.data.Sample;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Forcing;
import org.wedgekit.model.Model;
import org.wedgekit.statespace.Smoother;

/**
 * The paths of everything in a model, given all the data.
 *
 * @param sample the data over the same periods
 * @param variables with their steady state added
 * @param observables in the data's units, without measurement error
 * @param draws the number of simulated paths behind the bands
 */
public record SmoothedPaths(
    Sample sample,
    Map<String, Trace> variables,
    Map<String, Trace> observables,
    Map<String, Trace> shocks,
    int draws) {

  public static SmoothedPaths of(Posterior posterior, Ensemble ensemble, int draws) {
    return of(
        ensemble, posterior.estimation(), posterior.sample(), draws, (workspace, paths) -> paths);
  }

  /** The paths over a sample, after a linear adjustment of each. */
  static SmoothedPaths of(
      Ensemble ensemble,
      Estimation estimation,
      Sample sample,
      int wanted,
      BiFunction<SmootherWorkspace, Smoother.Paths, Smoother.Paths> adjustment) {
    SmootherWorkspace central = new SmootherWorkspace(ensemble, estimation, sample);
    BiFunction<SmootherWorkspace, Smoother.Paths, double[][]> result =
        (at, paths) -> rows(at, adjustment.apply(at, paths), estimation.forcing(), sample.first());
    double[][] expected = result.apply(central, central.smoother.smooth());
    boolean[][] open = OpenLevels.in(central.smoother, paths -> result.apply(central, paths));
    int count = SmootherWorkspace.affordable(wanted, (long) expected.length * sample.length());
    List<double[][]> draws = SmootherWorkspace.draws(ensemble, estimation, sample, count, result);
    Iterator<Trace> traces =
        IntStream.range(0, expected.length)
            .parallel()
            .mapToObj(row -> Trace.of(expected[row], draws, row, open[row]))
            .toList()
            .iterator();
    Model model = ensemble.model();
    return new SmoothedPaths(
        sample,
        named(model.reportedVariables(), traces),
        named(sample.names(), traces),
        named(model.shocks(), traces),
        count);
  }

  /**
   * One row for each reported variable, then each observable, then each shock with its known path.
   */
  private static double[][] rows(
      SmootherWorkspace workspace, Smoother.Paths paths, Forcing forcing, int first) {
    List<double[]> rows = workspace.levels(paths);
    List<String> shocks = workspace.solution().model().shocks();
    for (int i = 0; i < shocks.size(); i++) {
      double[] path = SmootherWorkspace.column(paths.shocks(), i, 0);
      String shock = shocks.get(i);
      Arrays.setAll(path, t -> path[t] + forcing.at(shock, first + t));
      rows.add(path);
    }
    return rows.toArray(double[][]::new);
  }

  private static Map<String, Trace> named(List<String> names, Iterator<Trace> traces) {
    Map<String, Trace> named = new LinkedHashMap<>();
    names.forEach(name -> named.put(name, traces.next()));
    return named;
  }

  /** The paths from one period on. */
  public SmoothedPaths from(int first) {
    Sample rest =
        new Sample(
            sample.names(),
            sample.periods().subList(first, sample.length()),
            Arrays.copyOfRange(sample.values(), first, sample.length()),
            sample.first() + first);
    return new SmoothedPaths(
        rest, from(variables, first), from(observables, first), from(shocks, first), draws);
  }

  private static Map<String, Trace> from(Map<String, Trace> traces, int first) {
    Map<String, Trace> rest = new LinkedHashMap<>();
    traces.forEach((name, trace) -> rest.put(name, trace.from(first)));
    return rest;
  }
}
