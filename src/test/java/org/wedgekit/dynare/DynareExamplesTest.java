package org.wedgekit.dynare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.wedgekit.testing.Dynare;
import org.wedgekit.testing.Wedge;

/** The examples that come with Dynare, read where they are installed, against its own results. */
class DynareExamplesTest {
  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    JsonNode reference =
        new ObjectMapper()
            .readTree(Path.of("src/test/resources/reference/dynare-examples.json").toFile());
    return StreamSupport.stream(reference.get("models").spliterator(), false)
        .map(
            entry ->
                DynamicTest.dynamicTest(
                    entry.get("path").asText(), () -> check(entry, reference.get("irf_periods"))));
  }

  /**
   * By default Dynare freezes its Kalman gain once it changes by less than 1e-6, which adds 1.3e-4
   * to this likelihood. The value here is Dynare 5.3's with {@code options_.riccati_tol = 0}.
   */
  @Test
  void theLikelihoodIsDynaresWithoutItsShortcut() {
    JsonNode ours = Wedge.json("likelihood", Dynare.example("fs2000.mod"));
    assertThat(ours.get("log_likelihood").asDouble()).isCloseTo(996.1149472159, within(1e-8));
    assertThat(ours.get("log_prior").asDouble()).isCloseTo(31.438188774877567, within(1e-8));
  }

  private static void check(JsonNode entry, JsonNode periods) {
    Path file = Dynare.example(entry.get("path").asText());
    JsonNode ours = Wedge.json("solve", file, "--at", entry.at("/statement/line").asInt());
    assertThat(ours.get("steady_state")).hasSize(entry.get("n_variables").asInt());
    assertThat(ours.get("irf")).hasSameSizeAs(entry.get("irf"));
    for (String key : List.of("steady_state", "variance", "variance_decomposition")) {
      assertClose(key, ours.path(key), entry.get(key));
    }
    for (Map.Entry<String, JsonNode> shock : entry.get("irf").properties()) {
      for (Map.Entry<String, JsonNode> path : shock.getValue().properties()) {
        for (int i = 0; i < periods.size(); i++) {
          String pointer =
              "/irf/" + shock.getKey() + "/" + path.getKey() + "/" + (periods.get(i).asInt() - 1);
          assertClose(pointer, ours.at(pointer), path.getValue().get(i));
        }
      }
    }
    if (entry.has("estimation")) {
      JsonNode likelihood = Wedge.json("likelihood", file);
      for (String key : List.of("log_likelihood", "log_prior")) {
        assertClose(key, likelihood.get(key), entry.get("estimation").get(key));
      }
    }
  }

  private static void assertClose(String what, JsonNode actual, JsonNode expected) {
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              field ->
                  assertClose(
                      what + "/" + field.getKey(), actual.path(field.getKey()), field.getValue()));
    } else {
      double value = expected.asDouble();
      assertThat(actual.asDouble(Double.NaN))
          .as(what)
          .isCloseTo(value, within(1e-5 * Math.abs(value) + 1e-10));
    }
  }
}
