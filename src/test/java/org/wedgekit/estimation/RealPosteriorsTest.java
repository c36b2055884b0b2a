package org.wedgekit.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.Wedge;

/** The samplers on the posteriors for which they were built. */
@Tag("long")
@Tag("slow")
class RealPosteriorsTest {
  @TempDir private Path folder;

  @Test
  void theSpanishModeIsAtLeastAsHighAsTheBestKnown() {
    JsonNode mode =
        Wedge.json("estimate", Outside.shared("reference/spain_measured.mod"), "--out", folder)
            .get("mode");
    // The best known value leaves out this term of Dynare's diffuse likelihood.
    double convention = Math.log(1 + 3 * Math.pow(mode.at("/parameters/s_c").asDouble(), 2)) / 2;
    assertThat(mode.get("log_posterior").asDouble() - convention).isGreaterThan(1602.94);
  }

  @Test
  void smetsWoutersConvergesInFourChainsOf500() {
    JsonNode run =
        Wedge.json(
            "estimate",
            "models/smets-wouters.mod",
            "--data",
            Outside.shared("data/us"),
            "--out",
            folder);
    assertThat(run.get("chains").asInt() * run.get("draws").asInt()).isEqualTo(2000);
    assertThat(run.get("parameters"))
        .hasSize(36)
        .allMatch(one -> one.get("rhat").asDouble() < 1.02 && one.get("ess_bulk").asDouble() > 400);
  }
}
