package org.wedgekit.analysis.fiscal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.model.Model;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.solution.Solver;

/**
 * The multipliers under one counterfactual, by variable and period from impact.
 *
 * @param bands over the draws at which the counterfactual has a solution
 * @param changes the counterfactual less the baseline, draw by draw
 * @param central at the ensemble's centre; empty if the counterfactual has no solution there
 * @param draws how many were tried: one for a single model
 * @param withoutSolution how many of them have no unique stable solution
 */
public record Multipliers(
    Shutdown shutdown,
    Map<String, Band> bands,
    Map<String, Band> changes,
    Map<String, double[]> central,
    int draws,
    int withoutSolution) {

  public double shareWithoutSolution() {
    return (double) withoutSolution / draws;
  }

  /** What a model declares about its multiplier. */
  public static MultiplierSpec declaredIn(Model model) {
    return model
        .wedges()
        .multiplier()
        .orElseThrow(
            () ->
                new InputException(
                    "the model does not say what its multiplier is. Give it a multiplier block. The multiplier"
                        + " command can also be told, as in: --shock e_g --spending G=g_y --of Y=1 --rate 1/beta"));
  }

  /**
   * The multipliers under one counterfactual.
   *
   * @throws NoAnswerException naming the cause, if a single model's counterfactual has no solution
   */
  public static Multipliers of(
      Ensemble ensemble, MultiplierSpec spec, int horizon, Shutdown shutdown) {
    Multipliers result = of(ensemble, spec, horizon, List.of(shutdown)).get(0);
    if (shutdown.silenced().contains(spec.shock())
        || result.central.values().stream().anyMatch(path -> Double.isNaN(path[horizon - 1]))) {
      throw shutdown.blame(
          new NoAnswerException(
              "no multiplier: '" + spec.shock() + "' no longer moves '" + spec.spending() + "'."));
    }
    if (!ensemble.hasDraws() && result.withoutSolution > 0) {
      throw failure(ensemble, shutdown);
    }
    return result;
  }

  /** The multipliers under each counterfactual. Those without a solution are counted. */
  public static List<Multipliers> of(
      Ensemble ensemble, MultiplierSpec spec, int horizon, List<Shutdown> shutdowns) {
    List<double[]> points = new ArrayList<>(ensemble.pointsOrCentre());
    points.add(ensemble.centre());
    List<Shutdown> all =
        Stream.concat(Stream.of(Shutdown.NONE), shutdowns.stream()).distinct().toList();
    List<List<Optional<double[][]>>> byPoint =
        Parallel.map(
            points,
            () -> new PresentValues(ensemble.model(), spec, horizon),
            (workspace, point) ->
                all.stream().map(shut -> workspace.at(values(ensemble, point, shut))).toList());
    List<String> names = List.copyOf(spec.shares().keySet());
    List<Optional<double[][]>> atCentre = byPoint.get(points.size() - 1);
    if (atCentre.get(0).filter(paths -> Double.isNaN(paths[0][horizon - 1])).isPresent()) {
      throw new NoAnswerException(
          "there is no multiplier: '"
              + spec.spending()
              + "' does not respond to '"
              + spec.shock()
              + "' within "
              + horizon
              + " period(s). Check the shock's name and its scale.");
    }
    List<Multipliers> results = new ArrayList<>();
    for (Shutdown shutdown : shutdowns) {
      int index = all.indexOf(shutdown);
      List<double[][]> levels = new ArrayList<>();
      List<double[][]> changes = new ArrayList<>();
      for (List<Optional<double[][]>> draw : byPoint.subList(0, points.size() - 1)) {
        draw.get(index).ifPresent(levels::add);
        draw.get(index)
            .flatMap(shut -> draw.get(0).map(base -> minus(shut, base)))
            .ifPresent(changes::add);
      }
      Map<String, double[]> central = new LinkedHashMap<>();
      atCentre
          .get(index)
          .ifPresent(paths -> names.forEach(name -> central.put(name, paths[central.size()])));
      int draws = points.size() - 1;
      results.add(
          new Multipliers(
              shutdown,
              bands(names, levels, horizon),
              bands(names, changes, horizon),
              central,
              draws,
              draws - levels.size()));
    }
    return results;
  }

  private static double[] values(Ensemble ensemble, double[] point, Shutdown shutdown) {
    return ensemble
        .model()
        .withParameters(shutdown.appliedTo(ensemble.valuesAt(point)))
        .parameterValues();
  }

  private static double[][] minus(double[][] first, double[][] second) {
    double[][] difference = new double[first.length][];
    Arrays.setAll(difference, i -> Vectors.plus(first[i], -1, second[i]));
    return difference;
  }

  private static Map<String, Band> bands(List<String> names, List<double[][]> draws, int horizon) {
    Map<String, Band> bands = new LinkedHashMap<>();
    names.forEach(name -> bands.put(name, Band.ofRow(draws, bands.size(), horizon)));
    return bands;
  }

  private static NoAnswerException failure(Ensemble ensemble, Shutdown shutdown) {
    try {
      Solver.of(ensemble.model()).solve(shutdown.appliedTo(ensemble.valuesAt(ensemble.centre())));
    } catch (NoAnswerException e) {
      return shutdown.blame(e);
    }
    return new NoAnswerException(
        "there is no multiplier: it needs finite shares, a share of spending that is not zero and a"
            + " positive gross interest rate. Check the parameters in them.");
  }
}
