package org.wedgekit.analysis.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import org.wedgekit.analysis.VarianceDecomposition;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;

/**
 * A variance decomposition at an ensemble's centre, with its bands over the draws.
 *
 * @param bands by variable, with an entry for each of the decomposition's shocks; none without
 *     draws
 */
public record VarianceBands(
    VarianceDecomposition central, Map<String, Band> bands, OptionalInt horizon) {
  /**
   * Decomposes the variance of forecast errors at a horizon, where 1 is the period of impact, or
   * without one the unconditional variance.
   */
  public static VarianceBands of(Ensemble ensemble, OptionalInt horizon) {
    BiFunction<Solver, double[], VarianceDecomposition> decompose =
        (solver, point) -> {
          Solution solution = solver.solve(ensemble.valuesAt(point));
          return horizon.isPresent()
              ? VarianceDecomposition.at(solution, horizon.getAsInt())
              : VarianceDecomposition.of(solution);
        };
    VarianceDecomposition central = decompose.apply(Solver.of(ensemble.model()), ensemble.centre());
    List<double[][]> draws =
        Parallel.map(
            ensemble.points(),
            () -> Solver.of(ensemble.model()),
            decompose.andThen(drawn -> aligned(drawn, central)));
    Map<String, Band> bands = new LinkedHashMap<>();
    for (String variable : ensemble.hasDraws() ? central.variables() : List.<String>of()) {
      bands.put(variable, Band.ofRow(draws, bands.size(), central.shocks().size()));
    }
    return new VarianceBands(central, bands, horizon);
  }

  /** A draw's shares in the layout of the centre's; NaN for a variable that it lacks. */
  private static double[][] aligned(VarianceDecomposition drawn, VarianceDecomposition central) {
    Set<String> present = Set.copyOf(drawn.variables());
    int[] columns = central.shocks().stream().mapToInt(drawn.shocks()::indexOf).toArray();
    List<double[]> rows = new ArrayList<>();
    for (String variable : central.variables()) {
      double[] shares = present.contains(variable) ? drawn.shares(variable) : new double[0];
      rows.add(
          Arrays.stream(columns)
              .mapToDouble(i -> shares.length == 0 ? Double.NaN : i < 0 ? 0 : shares[i])
              .toArray());
    }
    return rows.toArray(double[][]::new);
  }
}
