package org.wedgekit.cli.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Browser;
import org.wedgekit.testing.Wedge;

class ConfirmKrusellSmithCommandTest {
  @TempDir private Path folder;

  @Test
  @Tag("long")
  void leavesAReportAndAModelThatOtherCommandsRead() throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    JsonNode result = Wedge.json("confirm", "krusell-smith", "--out", out);
    assertThat(result.get("mean_capital").asDouble()).isCloseTo(39.59, within(0.2));
    assertThat(result.at("/law_of_motion/good/1").asDouble()).isCloseTo(0.9742, within(4e-4));
    assertThat(result.at("/r_squared/K").asDouble()).isGreaterThan(0.99);
    assertThat(result.at("/r_squared/C").asDouble()).isGreaterThan(0.99);
    assertThat(result.at("/error/K/with_wedges").asDouble())
        .isLessThan(0.2)
        .isNotEqualTo(result.at("/fitted/0/error/K/with_wedges").asDouble());
    assertThat(result.at("/loadings/mu_K")).isEqualTo(result.at("/parameters/mu_K/q50"));
    assertThat(result.get("converged").asBoolean()).isTrue();
    assertThat(
            result.get("error_by_size").findValues("with_wedges").stream()
                .map(e -> e.get("K").asDouble()))
        .hasSize(5)
        .isSorted();
    assertThat(Wedge.json("likelihood", out.resolve("wedges.mod")).get("log_likelihood").isNumber())
        .isTrue();
    Browser.open(out.resolve("report.html"), folder).assertEveryChartDrawn();
  }

  @Test
  void refusesWhatItCannotSolveBeforeWritingAnything() {
    for (String option :
        List.of("--experiment=mild", "--set=beta=1.01", "--set=gamma=2", "--draws=0")) {
      Wedge run = Wedge.run("confirm", "krusell-smith", option, "--out", folder.resolve("out"));
      assertThat(run.status()).as(option).isEqualTo(2);
    }
    assertThat(folder).isEmptyDirectory();
  }
}
