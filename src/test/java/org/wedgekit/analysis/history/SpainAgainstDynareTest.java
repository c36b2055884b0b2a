package org.wedgekit.analysis.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wedgekit.testing.SmallModels.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.testing.Dynare;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.Wedge;

@Tag("long")
class SpainAgainstDynareTest {
  @TempDir Path folder;

  @Test
  void theSmootherAndTheDecompositionAreDynares() throws IOException, InterruptedException {
    for (String name : List.of("spain_core.mod", "spain_measured.mod", "spain_observables.csv")) {
      Files.copy(Outside.shared("reference/" + name), folder.resolve(name));
    }
    JsonNode dynare =
        Dynare.run(
            folder,
            "@#include \"spain_measured.mod\"\nshock_decomposition(parameter_set=calibration, nograph);\n",
            "struct('variables', oo_.SmoothedVariables, 'shocks', oo_.SmoothedShocks, 'names', {M_.endo_names}, 'parts', oo_.shock_decomposition)");
    Path model = folder.resolve("spain_measured.mod");
    JsonNode smoothed = Wedge.json("smooth", model, "--draws", 1);
    JsonNode decomposed = Wedge.json("decompose", model);
    double worstPath = 0;
    for (String kind : List.of("variables", "shocks")) {
      for (Map.Entry<String, JsonNode> path : smoothed.get(kind).properties()) {
        worstPath =
            Math.max(
                worstPath,
                gap(
                    numbers(path.getValue().get("expected")),
                    numbers(dynare.get(kind).get(path.getKey()))));
      }
    }
    double worstPart = 0;
    assertThat(decomposed.get("variables")).hasSize(42);
    for (int i = 0; i < 42; i++) {
      JsonNode ours = decomposed.get("variables").get(dynare.get("names").get(i).asText());
      List<JsonNode> parts =
          Stream.concat(
                  ours.get("shocks").valueStream(),
                  Stream.of(ours.get("initial_state"), ours.get("total")))
              .toList();
      for (int part = 0; part < parts.size(); part++) {
        worstPart =
            Math.max(
                worstPart,
                gap(numbers(parts.get(part)), numbers(dynare.get("parts").get(i).get(part))));
      }
    }
    double worstSum = 0;
    for (Map.Entry<String, JsonNode> series : decomposed.get("observables").properties()) {
      double[] data = numbers(smoothed.get("one_step").get(series.getKey()).get("data"));
      double[] sum = HistoryTest.sum(series.getValue());
      Arrays.setAll(data, t -> Double.isNaN(data[t]) ? sum[t] : data[t]);
      worstSum = Math.max(worstSum, gap(sum, data));
    }
    System.out.println(
        "Largest gaps: paths " + worstPath + ", parts " + worstPart + ", sums " + worstSum);
    assertThat(DoubleStream.of(worstPath, worstPart, worstSum)).allMatch(gap -> gap < 1e-6);
  }

  private static double gap(double[] ours, double[] theirs) {
    assertThat(ours).hasSameSizeAs(theirs);
    return Arrays.stream(Vectors.plus(ours, -1, theirs)).map(Math::abs).max().orElseThrow();
  }
}
