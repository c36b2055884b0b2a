package org.wedgekit.estimation.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.estimation.Examples;
import org.wedgekit.estimation.Method;
import org.wedgekit.estimation.Settings;
import org.wedgekit.testing.Wedge;

class BatchTest {
  @TempDir private Path folder;

  @Test
  void aFailedMemberStopsNoOtherAndEachEqualsARunOfItsOwn() throws IOException {
    Path model = Examples.write(folder, Examples.AUTOREGRESSION, 40);
    Path broken = Files.writeString(folder.resolve("broken.csv"), "x\n1\n2\n");
    Path batch = folder.resolve("batch");
    Wedge result =
        Wedge.run(
            "batch",
            model,
            "--each",
            broken,
            folder.resolve("data.csv"),
            "--out",
            batch,
            "--draws",
            20,
            "--threads",
            4);
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out()).contains("broken: FAILED", "data: NOT CONVERGED");
    Wedge.json("estimate", model, "--out", folder.resolve("alone"), "--draws", 20);
    Examples.assertSameDraws(batch.resolve("data"), folder.resolve("alone"));
    assertThat(Wedge.run("batch", "--resume", batch).out()).isEqualTo(result.out());
    assertThat(Wedge.run("batch", model, "--window", 30, "--out", batch).err())
        .contains("not empty");
  }

  @Test
  void aFaultInWedgekitIsKeptWithItsTrace() {
    RuntimeException fault = new ArithmeticException("a slip");
    Member member =
        new Member(
            "first",
            () -> {
              throw fault;
            });
    Batch batch =
        Batch.start(List.of(member), problem -> Settings.of(Method.NUTS), folder.resolve("batch"));
    assertThatThrownBy(batch::throwFaults)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("first")
        .hasSuppressedException(fault);
  }

  @Test
  void aRollingWindowEqualsTheSameSampleAskedForInTheModel() {
    String text =
        Examples.AUTOREGRESSION
            .replace("'data.csv'", "'data.csv', prefilter=1, first_obs=3")
            .replace("mu, normal_pdf, 0, 10;", "");
    JsonNode members =
        Wedge.json(
                "batch",
                Examples.write(folder, text, 62),
                "--window",
                30,
                "--step",
                15,
                "--draws",
                0,
                "--out",
                folder.resolve("batch"))
            .get("members");
    assertThat(members.fieldNames()).toIterable().containsExactly("3-32", "18-47", "33-62");
    Path alone = Examples.write(folder, text.replace("first_obs=3", "first_obs=18, nobs=30"), 62);
    assertThat(members.at("/18-47/mode"))
        .isEqualTo(
            Wedge.json("estimate", alone, "--draws", 0, "--out", folder.resolve("alone"))
                .get("mode"));
  }

  @Test
  void aMonteCarloStudyScattersAroundTheInitialValues() {
    Path model =
        Examples.write(
            folder,
            Examples.AUTOREGRESSION.replace("mu, normal_pdf, 0,", "mu, normal_pdf, -4,"),
            300);
    JsonNode members =
        Wedge.json("batch", model, "--simulate", 5, "--draws", 0, "--out", folder.resolve("batch"))
            .get("members");
    List<Double> means = new ArrayList<>();
    members.forEach(member -> means.add(member.at("/mode/parameters/mu").asDouble()));
    assertThat(means).hasSize(5).doesNotHaveDuplicates().allMatch(mean -> Math.abs(mean + 4) < 0.4);
  }
}
