package org.wedgekit.analysis.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.estimation.Run;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Objective;
import org.wedgekit.sampling.Workspace;
import org.wedgekit.testing.SmallModels;
import org.wedgekit.testing.Wedge;

class InferenceTest {
  private static final double[] DATA =
      Arrays.stream(SmallModels.autoregression(0, 40, 3)).map(x -> x + 0.6).toArray();
  private static final String KNOWN_VARIANCE =
      """
      var y; varexo e; parameters m; m = 0; model(linear); y = m + e; end;
      shocks; var e; stderr 1; end; estimated_params; m, normal_pdf, 0, 2; end;
      """;

  /** Given the variance v, the mean is normal with variance v; v is inverse gamma (3, 2). */
  private static final String CONJUGATE =
      """
      var y; varexo e; parameters z v; z = 0; v = 1; model(linear); y = sqrt(v)*(z + e); end;
      shocks; var e; stderr 1; end;
      estimated_params; z, normal_pdf, 0, 1; v, inv_gamma2_pdf, 1, 1; end;
      """;

  @TempDir Path folder;

  /** The quadratic form of the data when their common mean has the given prior variance. */
  private static double squares(double variance) {
    return StatUtils.sumSq(DATA)
        - variance * Math.pow(StatUtils.sum(DATA), 2) / (1 + variance * DATA.length);
  }

  @Test
  void marginalLikelihoodsMatchConjugateClosedForms() {
    double half = DATA.length / 2.0;
    double constant = -half * Math.log(2 * Math.PI);
    double normal = constant - Math.log(1 + 4.0 * DATA.length) / 2 - squares(4) / 2;
    double student =
        constant
            - Math.log(1.0 + DATA.length) / 2
            + 3 * Math.log(2)
            - Gamma.logGamma(3)
            + Gamma.logGamma(3 + half)
            - (3 + half) * Math.log(2 + squares(1) / 2);
    Path first =
        SmallModels.estimate(
            SmallModels.ofSeries(folder, "normal", KNOWN_VARIANCE, DATA),
            "first",
            "--sampler",
            "smc",
            "--draws",
            400,
            "--chains",
            8);
    Path second =
        SmallModels.estimate(
            SmallModels.ofSeries(folder, "student", CONJUGATE, DATA),
            "second",
            "--sampler",
            "smc",
            "--draws",
            400,
            "--chains",
            8);
    JsonNode runs = Wedge.json("compare", first, second).get("runs");
    Map.of(first, normal, second, student)
        .forEach(
            (run, exact) -> {
              for (String method : List.of("smc", "harmonic_mean")) {
                JsonNode value = runs.get(run.toString()).get(method);
                double error = value.get("standard_error").asDouble();
                assertThat(error).isBetween(1e-3, 0.1);
                assertThat(value.get("log").asDouble())
                    .as(method)
                    .isCloseTo(exact, within(3 * error));
              }
            });
    assertThat(runs.get(first.toString()).at("/laplace/log").asDouble())
        .isCloseTo(normal, within(1e-6));
    assertThat(runs.get(second.toString()).at("/laplace/log").asDouble())
        .isCloseTo(student, within(2.0 / DATA.length));
    assertThat(runs.get(first.toString()).get("probability").asDouble())
        .isCloseTo(1 / (1 + Math.exp(student - normal)), within(0.03));
  }

  @Test
  void theHarmonicMeanAllowsForParametersWithoutASolution() {
    String text =
        "var y; varexo e; parameters rho; rho = 0.5; model(linear); y = rho*y(-1) + e; end;"
            + " shocks; var e; stderr 1; end; estimated_params; rho, normal_pdf, 0.9, 0.3; end;\n";
    Path run =
        SmallModels.estimate(
            SmallModels.ofSeries(folder, "edge", text, new double[] {8, 8.5, 8.2, 9}),
            "run",
            "--sampler",
            "rwmh",
            "--draws",
            4000);
    Objective kernel = Workspace.of(Run.open(run).problem().posterior()).logPosterior();
    double exact =
        Math.log(
            IntStream.range(0, 5000)
                .mapToDouble(i -> Math.exp(kernel.at(new double[] {1 - (i + 0.5) * 1e-4})) * 1e-4)
                .sum());
    JsonNode value = Wedge.json("compare", run).findValue("harmonic_mean");
    assertThat(value.get("standard_error").asDouble()).isLessThan(0.04);
    assertThat(value.get("log").asDouble())
        .isCloseTo(exact, within(3 * value.get("standard_error").asDouble()));
  }

  @Test
  void runsOnOtherDataAreNotCompared() {
    Path first =
        SmallModels.estimate(
            SmallModels.ofSeries(folder, "all", KNOWN_VARIANCE, DATA), "first", "--draws", 0);
    Path second =
        SmallModels.estimate(
            SmallModels.ofSeries(folder, "few", KNOWN_VARIANCE, Arrays.copyOf(DATA, 30)),
            "second",
            "--draws",
            0);
    Wedge refused = Wedge.run("compare", first, second);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("same data");
  }

  @Test
  void aSurveyOfTheWedgeSeparatesWhatAggregatesCannot() {
    JsonNode aggregates = Wedge.json("identify", SmallModels.fiscal(folder, false));
    assertThat(aggregates.get("unidentified").toString())
        .isEqualTo("[{\"names\":[\"habit\",\"mu_C\"],\"determined\":1}]");
    assertThat(aggregates.at("/parameters/habit/standard_error").isNull()).isTrue();
    assertThat(aggregates.at("/parameters/rho/standard_error").asDouble())
        .isCloseTo(Math.sqrt(0.36 / 80), withinPercentage(12));
    JsonNode surveyed = Wedge.json("identify", SmallModels.fiscal(folder, true));
    assertThat(surveyed.get("identified").asBoolean()).isTrue();
    assertThat(surveyed.at("/series/width_without/survey").asDouble())
        .isCloseTo(aggregates.at("/series/width").asDouble(), withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-7})
  void separateGroupsAndIdleParametersAreNamedAtAnyScale(double scale) {
    String text =
        """
        var y x; varexo e; parameters a b s t m idle; a = 0.7; b = 0.7; s = SCALE; t = 2; m = SCALE; idle = 1;
        model(linear); y = m + a*b*(y(-1) - m) + s*t*e; x = idle*y; end;
        shocks; var e; stderr 1; end;
        estimated_params; a; s; b; t; m; idle; end;
        """;
    Path model =
        SmallModels.ofSeries(
            folder,
            "groups",
            text.replace("SCALE", Double.toString(scale)),
            Vectors.times(scale, DATA));
    assertThat(Wedge.run("identify", model).out())
        .contains(
            "rank 3",
            "a and b are not separately",
            "s and t are not separately",
            "idle has no effect");
  }
}
