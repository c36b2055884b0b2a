package org.wedgekit.analysis.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.testing.SmallModels.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.testing.SmallModels;
import org.wedgekit.testing.Wedge;

class HistoryTest {
  private static final double Z95 = 1.6448536;
  private static final String AUTOREGRESSION =
      """
      var y; varexo e; parameters rho mean; rho = 0.7; mean = 2;
      model(linear); y = mean + rho*(y(-1) - mean) + e; end;
      shocks; var e; stderr 1; end;
      """;

  @TempDir Path folder;

  @Test
  void aGapHasTheMeanAndBandOfABridge() {
    Path model =
        SmallModels.ofSeries(
            folder, "gap", AUTOREGRESSION, new double[] {2.5, 3, Double.NaN, 1.5, 2});
    JsonNode path = Wedge.json("smooth", model, "--draws", 4000).at("/variables/y");
    double mean = 2 + 0.7 * (1 - 0.5) / 1.49;
    assertThat(numbers(path.get("expected")))
        .containsExactly(new double[] {2.5, 3, mean, 1.5, 2}, within(1e-10));
    assertThat(numbers(path.get("upper"))[2]).isCloseTo(mean + Z95 / Math.sqrt(1.49), within(0.09));
    assertThat(numbers(path.get("lower"))[2]).isCloseTo(mean - Z95 / Math.sqrt(1.49), within(0.09));
    assertThat(numbers(path.get("lower"))[1]).isCloseTo(3, within(1e-9));
  }

  @Test
  void aForecastHasTheMeanAndFanOfTheAutoregression() {
    Path model = SmallModels.ofSeries(folder, "ahead", AUTOREGRESSION, new double[] {2.5, 3, 4});
    JsonNode result = Wedge.json("forecast", model, "--horizon", 5, "--draws", 4000);
    assertThat(result.get("periods").toString()).isEqualTo("[\"4\",\"5\",\"6\",\"7\",\"8\"]");
    for (int h = 1; h <= 5; h++) {
      double mean = 2 + 2 * Math.pow(0.7, h);
      double deviation = Math.sqrt((1 - Math.pow(0.49, h)) / 0.51);
      assertThat(numbers(result.at("/variables/y/expected"))[h - 1]).isCloseTo(mean, within(1e-10));
      assertThat(numbers(result.at("/variables/y/upper"))[h - 1])
          .isCloseTo(mean + Z95 * deviation, within(0.11 * deviation));
    }
  }

  @Test
  void aConditionalForecastHoldsSpendingAndPassesItOn() {
    Path model = SmallModels.fiscal(folder, true);
    JsonNode free = Wedge.json("forecast", model, "--horizon", 4, "--draws", 50);
    JsonNode held =
        Wedge.json("forecast", model, "--horizon", 4, "--draws", 50, "--given", "G=1,2");
    assertThat(held.at("/periods/0").asText()).isEqualTo("2020Q1");
    for (String end : List.of("lower", "upper")) {
      assertThat(Arrays.copyOf(numbers(held.at("/observables/spending/" + end)), 2))
          .containsExactly(new double[] {1, 2}, within(1e-10));
    }
    double[] spending = numbers(held.at("/variables/G/expected"));
    assertThat(spending).containsExactly(new double[] {1, 2, 1.6, 1.28}, within(1e-10));
    double effect = 0;
    for (int t = 0; t < 4; t++) {
      effect = 0.5 * effect + 0.25 * (spending[t] - numbers(free.at("/variables/G/expected"))[t]);
      assertThat(numbers(held.at("/observables/consumption/expected"))[t])
          .isCloseTo(
              numbers(free.at("/observables/consumption/expected"))[t] + effect, within(1e-10));
    }
    JsonNode both =
        Wedge.json(
            "forecast", model, "--draws", 5, "--given", "G=1,2", "--given", "consumption:e_c=4");
    assertThat(both.at("/variables/C/upper/0").asDouble()).isCloseTo(1, within(1e-10));
    assertThat(Wedge.run("forecast", model, "--given", "G:e_c=1").status()).isEqualTo(3);
  }

  @Test
  void theDecompositionAddsUpToTheDataAndFollowsTheEquations() {
    Path model = SmallModels.fiscal(folder, true);
    JsonNode parts = Wedge.json("decompose", model);
    JsonNode smoothed = Wedge.json("smooth", model, "--draws", 1);
    for (String kind : List.of("variables", "observables")) {
      parts
          .get(kind)
          .forEach(
              series ->
                  assertThat(sum(series))
                      .containsExactly(numbers(series.get("total")), within(1e-10)));
    }
    assertThat(sum(parts.at("/observables/consumption")))
        .containsExactly(numbers(smoothed.at("/one_step/consumption/data")), within(1e-10));
    assertThat(numbers(parts.at("/observables/consumption/steady_state"))).containsOnly(3);
    assertThat(numbers(parts.at("/observables/consumption/initial_state")))
        .containsExactly(numbers(parts.at("/variables/C/initial_state")), within(1e-10));
    double[] expected = numbers(smoothed.at("/shocks/e_c/expected"));
    Arrays.setAll(expected, t -> expected[t] + (t == 0 ? 0 : 0.5 * expected[t - 1]));
    assertThat(numbers(parts.at("/variables/C/shocks/e_c")))
        .containsExactly(expected, within(1e-10));
  }

  static double[] sum(JsonNode parts) {
    double[] sum = numbers(parts.get("initial_state"));
    parts.get("shocks").forEach(part -> Vectors.addTo(sum, 1, numbers(part)));
    Vectors.addTo(sum, 1, numbers(parts.get("steady_state")));
    Vectors.addTo(sum, 1, numbers(parts.get("measurement_error")));
    return sum;
  }

  @Test
  void aCounterfactualReplaysTheShocksWithoutTheWedge() {
    Path model = SmallModels.fiscal(folder, true);
    JsonNode smoothed = Wedge.json("smooth", model, "--draws", 1);
    JsonNode shut = Wedge.json("smooth", model, "--draws", 20, "--without", "credit");
    double[] expected = numbers(smoothed.at("/shocks/e_c/expected"));
    double before =
        (smoothed.at("/variables/C/expected/0").asDouble()
                - expected[0]
                - 0.25 * smoothed.at("/variables/G/expected/0").asDouble())
            / 0.5;
    Arrays.setAll(expected, t -> expected[t] + 0.9 * (t == 0 ? before : expected[t - 1]));
    assertThat(numbers(shut.at("/variables/C/expected"))).containsExactly(expected, within(1e-9));
    assertThat(numbers(shut.at("/change/G/upper"))).containsExactly(new double[80], within(1e-10));
    Wedge explosive = Wedge.run("smooth", model, "--without", "credit", "--set", "habit=1.1");
    assertThat(explosive.status()).isEqualTo(3);
    assertThat(explosive.err()).contains("credit", "1.100000");
  }

  /** The values are SciPy's ttest_1samp, chi2 and kstest, and statsmodels' acorr_ljungbox. */
  @Test
  void testsOfTheErrorsMatchOtherTools() {
    OneStepErrors.Tests tests =
        OneStepErrors.Tests.of(
            IntStream.range(0, 50).mapToDouble(t -> 0.2 + 1.6 * Math.sin(t * t)).toArray());
    assertThat(tests.bias()).isCloseTo(0.8162733, within(1e-6));
    assertThat(tests.variance()).isCloseTo(0.1466403, within(1e-6));
    assertThat(tests.autocorrelation()).isCloseTo(0.4536939, within(1e-6));
    assertThat(tests.normality()).isCloseTo(0.1084386, within(2e-3));
    assertThat(OneStepErrors.Tests.of(new double[0]).bias()).isNaN();
  }
}
