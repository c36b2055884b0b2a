package org.wedgekit.analysis.draws;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.solution.Solver;

/** Some variables' responses to one standard deviation of each shock that moves any of them. */
public record ResponseBands(Map<String, Map<String, Band>> byShock) {
  public static ResponseBands of(Ensemble ensemble, List<String> variables, int horizon) {
    List<String> shocks = ensemble.model().shocks();
    List<Map<String, double[][]>> draws =
        Parallel.map(
            ensemble.pointsOrCentre(),
            () -> Solver.of(ensemble.model()),
            (solver, point) -> {
              ImpulseResponses all =
                  ImpulseResponses.of(solver.solve(ensemble.valuesAt(point)), horizon);
              return all.shocks().stream()
                  .collect(
                      Collectors.toMap(
                          shock -> shock,
                          shock ->
                              variables.stream()
                                  .map(name -> all.response(shock, name))
                                  .toArray(double[][]::new)));
            });
    Map<String, Map<String, Band>> byShock = new LinkedHashMap<>();
    for (String shock : shocks) {
      List<double[][]> paths =
          draws.stream().flatMap(draw -> Stream.ofNullable(draw.get(shock))).toList();
      if (paths.stream()
          .flatMap(Arrays::stream)
          .flatMapToDouble(Arrays::stream)
          .anyMatch(value -> value != 0)) {
        Map<String, Band> bands = new LinkedHashMap<>();
        variables.forEach(name -> bands.put(name, Band.ofRow(paths, bands.size(), horizon)));
        byShock.put(shock, bands);
      }
    }
    return new ResponseBands(byShock);
  }
}
