package org.wedgekit.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Wedge;

class SolveCommandTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");
  private static final String WEDGED =
      """
      var k z mu; varexo e; parameters root;
      root = 0.5;
      model(linear);
      [name='capital'] k = root*k(-1) + z + mu;
      z = 0.8*z(-1) + e;
      end;
      wedges; mu ~ k(-1) z; end;
      mu_k = -0.3; mu_z = 2;
      shocks; var e; stderr 0.1; end;
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("m.mod"), text);
  }

  @Test
  void theSpanishCoreGivesTheReferenceDecomposition() throws IOException {
    JsonNode expected =
        new ObjectMapper()
            .readTree(REFERENCE.resolve("spain.json").toFile())
            .get("variance_decomposition");
    JsonNode ours = Wedge.json("solve", REFERENCE.resolve("spain_core.mod"));
    assertThat(expected).isNotEmpty();
    for (Map.Entry<String, JsonNode> variable : expected.properties()) {
      for (Map.Entry<String, JsonNode> shock : variable.getValue().properties()) {
        String pointer = "/variance_decomposition/" + variable.getKey() + "/" + shock.getKey();
        assertThat(ours.at(pointer).asDouble(Double.NaN))
            .as(pointer)
            .isCloseTo(shock.getValue().asDouble(), within(1e-5));
      }
    }
    assertThat(ours.at("/irf/e_g/Y")).hasSize(40);
    assertThat(ours.has("distortion")).isFalse();
  }

  @Test
  void aModelWithWedgesReportsItsDistortion() throws IOException {
    JsonNode distortion = Wedge.json("solve", file(WEDGED)).get("distortion");
    Map.of(
            "/M1/capital/k(-1)",
            -0.3,
            "/M2/capital/z",
            2.0,
            "/D1/k/k(-1)",
            -0.3,
            "/D2/k/z",
            2.0,
            "/H/k/capital",
            1.0,
            "/residual",
            0.0)
        .forEach(
            (pointer, value) ->
                assertThat(distortion.at(pointer).asDouble(Double.NaN))
                    .as(pointer)
                    .isCloseTo(value, within(1e-12)));
    Wedge explosive = Wedge.run("solve", file(WEDGED), "--set", "root=1.1");
    assertThat(explosive.status()).isZero();
    assertThat(explosive.out())
        .contains("M1: ", "without its wedges the model has no stable solution");
  }

  @Test
  void theHorizonSetsTheLengthOfResponsesInEveryForm() throws IOException {
    JsonNode ours = Wedge.json("solve", file(WEDGED), "--horizon", 3, "--csv", folder);
    assertThat(ours.at("/irf/e/z")).hasSize(3);
    assertThat(ours.at("/irf/e/z/2").asDouble()).isCloseTo(0.064, within(1e-14));
    assertThat(Files.readAllLines(folder.resolve("irf_e.csv")).get(0)).isEqualTo("variable,1,2,3");
    assertThat(Wedge.run("solve", file(WEDGED), "--horizon", 0).status()).isEqualTo(2);
  }
}
