package org.wedgekit.analysis.fiscal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.testing.SmallModels.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.testing.SmallModels;
import org.wedgekit.testing.Wedge;

class MultipliersTest {
  private static final Path SPAIN = Path.of("models", "spain.mod");
  private static final Path REFERENCE = Path.of("src", "test", "resources", "reference");

  @TempDir Path folder;

  private static JsonNode reference() throws IOException {
    return new ObjectMapper().readTree(REFERENCE.resolve("spain.json").toFile());
  }

  private static void assertMatches(JsonNode result, JsonNode expected) {
    JsonNode output = result.at("/multiplier/Y");
    double[] found =
        IntStream.of(0, 4, 8, 20)
            .mapToDouble(h -> output.get("median").get(h).asDouble())
            .toArray();
    assertThat(found).containsExactly(numbers(expected), within(1e-6));
    assertThat(output.get("lower")).isEqualTo(output.get("median")).isEqualTo(output.get("upper"));
    assertThat(result.get("share_without_solution").asDouble()).isZero();
  }

  @Test
  void spainGivesEveryReferenceMultiplierAndRefusesTheExplosiveOnes() throws IOException {
    JsonNode expected = reference().get("multiplier");
    assertMatches(Wedge.json("multiplier", SPAIN), expected.get("baseline"));
    assertThat(expected.get("without")).hasSize(14);
    for (Map.Entry<String, JsonNode> entry : expected.get("without").properties()) {
      if (entry.getValue().isArray()) {
        assertMatches(
            Wedge.json("multiplier", SPAIN, "--without", entry.getKey()), entry.getValue());
      } else {
        Wedge refused = Wedge.run("multiplier", SPAIN, "--without", entry.getKey());
        assertThat(refused.status()).isEqualTo(3);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err())
            .contains(
                entry.getKey(), entry.getValue().findValue("smallest_unstable_root").asText());
      }
    }
  }

  @Test
  void spainGivesTheReferenceVarianceDecomposition() throws IOException {
    JsonNode found = Wedge.json("variance", SPAIN).get("variance_decomposition");
    JsonNode expected = reference().get("variance_decomposition");
    assertThat(expected).hasSize(13);
    expected
        .properties()
        .forEach(
            variable ->
                variable
                    .getValue()
                    .properties()
                    .forEach(
                        shock ->
                            assertThat(found.get(variable.getKey()).get(shock.getKey()).asDouble())
                                .isCloseTo(shock.getValue().asDouble(), within(1e-4))));
  }

  @Test
  void optionsStandInForTheDeclarationInAPlainFile() throws IOException {
    Path plain = REFERENCE.resolve("spain_core.mod");
    assertMatches(
        Wedge.json(
            "multiplier",
            plain,
            "--shock",
            "e_g",
            "--spending",
            "G=g_y",
            "--of",
            "Y=1",
            "--rate",
            "R_ss"),
        reference().at("/multiplier/baseline"));
    Wedge untold = Wedge.run("multiplier", plain);
    assertThat(untold.status()).isEqualTo(2);
    assertThat(untold.err()).contains("--spending");
  }

  @Test
  void consumptionAndOutputMatchTheirClosedForms() {
    JsonNode result = Wedge.json("multiplier", SmallModels.fiscal(folder, false), "--horizon", 6);
    double[] expected = new double[6];
    double gain = 0;
    double cost = 0;
    for (int t = 0; t < 6; t++) {
      gain += 0.25 * (Math.pow(0.8, t + 1) - Math.pow(0.5, t + 1)) / 0.3 / Math.pow(1.01, t);
      cost += Math.pow(0.8 / 1.01, t);
      expected[t] = 0.8 * gain / (0.2 * cost);
    }
    assertThat(numbers(result.at("/multiplier/C/median"))).containsExactly(expected, within(1e-12));
    assertThat(numbers(result.at("/multiplier/Y/median")))
        .containsExactly(Arrays.stream(expected).map(x -> x + 1).toArray(), within(1e-12));
  }

  @Test
  void announcedSpendingHasNoMultiplierUntilItArrives() {
    Path model =
        SmallModels.write(
            folder.resolve("news.mod"),
            "var y g; varexo e u; model(linear); g = e(-2); y = g + 0.5*g(+1) + u; end;");
    JsonNode result =
        Wedge.json(
            "multiplier",
            model,
            "--shock",
            "e",
            "--spending",
            "g=1",
            "--of",
            "y=1",
            "--rate",
            "1",
            "--horizon",
            3);
    assertThat(result.at("/multiplier/y/median").toString()).isEqualTo("[null,null,1.5]");
    Wedge deaf =
        Wedge.run(
            "multiplier", model, "--shock", "u", "--spending", "g=1", "--of", "y=1", "--rate", "1");
    assertThat(deaf.status()).isEqualTo(3);
    assertThat(deaf.err()).contains("does not respond");
  }

  @Test
  void theGradientMatchesDifferencesInEveryParameter() {
    Model model = ModelReader.read(SPAIN).model();
    PresentValues values = new PresentValues(model, Multipliers.declaredIn(model), 7);
    double[] point = model.parameterValues();
    double[] gradient = new double[point.length];
    values.at(point).orElseThrow();
    assertThat(values.pullBack(1, gradient)).isTrue();
    for (int i = 0; i < point.length; i++) {
      double[] beside = point.clone();
      beside[i] += 1e-7;
      double above = values.at(beside).orElseThrow()[1][6];
      beside[i] -= 2e-7;
      double slope = (above - values.at(beside).orElseThrow()[1][6]) / 2e-7;
      assertThat(gradient[i])
          .as(model.parameterNames().get(i))
          .isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
    }
  }
}
