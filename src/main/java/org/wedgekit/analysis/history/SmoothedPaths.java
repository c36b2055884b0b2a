package org.wedgekit.analysis.history;

import java.util.ArrayList;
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
import org.wedgekit.model.Model;
import org.wedgekit.solution.Solution;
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
        ensemble, posterior.estimation(), posterior.sample(), draws, (retelling, paths) -> paths);
  }

  /** The paths over a sample, after a linear adjustment of each. */
  static SmoothedPaths of(
      Ensemble ensemble,
      Estimation estimation,
      Sample sample,
      int wanted,
      BiFunction<Retelling, Smoother.Paths, Smoother.Paths> adjustment) {
    Retelling central = new Retelling(ensemble, estimation, sample);
    double[][] expected = rows(central, adjustment.apply(central, central.smoother.smooth()));
    int count = Retelling.affordable(wanted, (long) expected.length * sample.length());
    List<double[][]> draws =
        Retelling.draws(
            ensemble,
            estimation,
            sample,
            count,
            (at, paths) -> rows(at, adjustment.apply(at, paths)));
    Iterator<Trace> traces =
        IntStream.range(0, expected.length)
            .parallel()
            .mapToObj(row -> Trace.of(expected[row], draws, row))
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

  /** One row for each reported variable, then each observable, then each shock. */
  private static double[][] rows(Retelling retelling, Smoother.Paths paths) {
    Solution solution = retelling.solution();
    List<double[]> rows = new ArrayList<>();
    List<String> variables = solution.model().variables();
    for (int i = 0; i < variables.size(); i++) {
      if (!solution.model().auxiliary().contains(variables.get(i))) {
        rows.add(Retelling.column(paths.variables(), i, solution.steadyState()[i]));
      }
    }
    for (double[][] byPeriod : List.of(paths.observables(), paths.shocks())) {
      for (int i = 0; i < byPeriod[0].length; i++) {
        rows.add(Retelling.column(byPeriod, i, 0));
      }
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
            Arrays.copyOfRange(sample.values(), first, sample.length()));
    return new SmoothedPaths(
        rest, from(variables, first), from(observables, first), from(shocks, first), draws);
  }

  private static Map<String, Trace> from(Map<String, Trace> traces, int first) {
    Map<String, Trace> rest = new LinkedHashMap<>();
    traces.forEach((name, trace) -> rest.put(name, trace.from(first)));
    return rest;
  }
}
