package org.wedgekit.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.testing.Wedge;

class RunFolderTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/runs/format-1");

  @TempDir private Path folder;

  private Path estimate(String name, String sampler, int draws, int chains) {
    Path model = Examples.write(folder, Examples.AUTOREGRESSION, 30);
    Path run = folder.resolve(name);
    Wedge.json(
        "estimate",
        model,
        "--out",
        run,
        "--sampler",
        sampler,
        "--draws",
        draws,
        "--chains",
        chains,
        "--warmup",
        60);
    return run;
  }

  private Path copyOfFixture() throws IOException {
    return copyOf(FORMAT_1);
  }

  private Path copyOf(Path fixture) throws IOException {
    Path run = Files.createDirectory(folder.resolve("copy"));
    try (Stream<Path> files = Files.list(fixture)) {
      for (Path file : files.toList()) {
        Files.copy(file, run.resolve(file.getFileName()));
      }
    }
    return run;
  }

  private static void assertRefused(Wedge result, String... words) {
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).contains(words);
  }

  @Test
  void aRunInTheFirstFormatStillOpensAndGoesOn() throws IOException {
    Run run = Run.open(copyOfFixture());
    double[] draw = run.draws().points(1).get(0);
    assertThat(run.problem().posterior().explain(draw))
        .isCloseTo(run.draws().statistic("log_likelihood__")[0][0], within(1e-8));
    assertThat(run.summary().verdict()).doesNotContain("again");
    assertThat(run.summary().parameters()).containsOnlyKeys("rho", "mu", "stderr_e");
    assertThat(Wedge.json("estimate", "--resume", run.folder(), "--draws", 30).get("draws").asInt())
        .isEqualTo(30);
  }

  @Test
  void aRunInTheSecondFormatKeepsItsClockAndEarlierEstimates() throws IOException {
    Run run = Run.open(copyOf(FORMAT_1.resolveSibling("format-2")));
    assertThat(run.problem().sample().first()).isEqualTo(9);
    assertThat(run.problem().posterior().model().parameters())
        .containsEntry("rho", 0.9789669398904719);
    assertThat(run.problem().posterior().explain(run.draws().points(1).get(0)))
        .isCloseTo(run.draws().statistic("log_likelihood__")[0][0], within(1e-8));
    assertThat(Wedge.json("estimate", "--resume", run.folder(), "--draws", 30).get("draws").asInt())
        .isEqualTo(30);
  }

  @Test
  void aRunThatRestsOnACorrectedResultOpensAndSaysSo() throws IOException {
    Path fixture = FORMAT_1.resolveSibling("format-1-drift");
    Path run = copyOf(fixture);
    JsonNode summary = Wedge.json("summary", run);
    assertThat(summary.at("/parameters/stderr_e/mean").asDouble()).isEqualTo(0.08127404978886882);
    assertThat(summary.get("problems").toString())
        .contains("since been corrected", "negative draws");
    assertThat(Wedge.json("forecast", run).get("warnings").toString())
        .contains("since been corrected");
    assertThat(Wedge.json("report", run).get("converged").asBoolean()).isFalse();
    assertRefused(Wedge.run("estimate", "--resume", run, "--draws", 30), "since been corrected");
    Examples.assertSameDraws(run, fixture);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rwmh", "nuts", "smc"})
  void anExtendedRunEqualsOneThatWasLongerFromTheStart(String sampler) throws IOException {
    Path whole = estimate("whole", sampler, 40, 3);
    Path extended = estimate("extended", sampler, 0, 2);
    Files.delete(folder.resolve("data.csv"));
    Files.delete(folder.resolve("model.mod"));
    Wedge.json("estimate", "--resume", extended, "--draws", 20);
    Wedge.json("estimate", "--resume", extended, "--draws", 40, "--threads", 3);
    Wedge.json("estimate", "--resume", extended, "--chains", 3, "--threads", 1);
    Examples.assertSameDraws(extended, whole);
    assertRefused(Wedge.run("estimate", "--resume", extended, "--draws", 30), "not shortened");
    assertRefused(Wedge.run("estimate", "--resume", extended, "--seed", 2), "keeps its");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.json", "mode.json", "checkpoint.json", "chain-2.csv"})
  void everyKindOfDamageIsNamed(String name) throws IOException {
    Path run = copyOfFixture();
    Path file = run.resolve(name);
    byte[] bytes = Files.readAllBytes(file);
    byte[] flipped = bytes.clone();
    flipped[bytes.length / 2] ^= 1;
    for (byte[] damaged : List.of(flipped, Arrays.copyOf(bytes, bytes.length - 9), new byte[0])) {
      Files.write(file, damaged);
      assertRefused(Wedge.run("summary", run), name, "damaged");
      assertRefused(Wedge.run("estimate", "--resume", run, "--draws", 99), name, "damaged");
    }
    Files.delete(file);
    assertRefused(Wedge.run("summary", run), name);
  }

  @Test
  void aNewerFormatIsRefusedAsSuch() throws IOException {
    Path file = copyOfFixture().resolve("run.json");
    Files.writeString(file, Files.readString(file).replace("\"format\": 1", "\"format\": 3"));
    assertRefused(Wedge.run("summary", file.getParent()), "newer Wedgekit");
  }

  @Test
  void halfARowAfterTheCheckpointIsIgnoredAndThenDropped() throws IOException {
    Path run = copyOfFixture();
    JsonNode before = Wedge.json("summary", run);
    Files.writeString(run.resolve("chain-1.csv"), "-12.5,0.", StandardOpenOption.APPEND);
    assertThat(Wedge.json("summary", run)).isEqualTo(before);
    Wedge.json("estimate", "--resume", run);
    Examples.assertSameDraws(run, FORMAT_1);
  }

  @Test
  void nothingIsOverwrittenUnaskedAndNeverAUsersOwnFile() throws IOException {
    Path run = copyOfFixture();
    Path model = Examples.write(folder, Examples.AUTOREGRESSION, 30);
    Path notes = Files.writeString(run.resolve("notes.txt"), "mine");
    assertRefused(Wedge.run("estimate", model, "--out", run), "already holds a run");
    assertRefused(Wedge.run("estimate", model, "--out", folder, "--overwrite"), "not a run");
    assertRefused(Wedge.run("estimate", model, "--out", notes), "a file is in the way");
    Examples.assertSameDraws(run, FORMAT_1);
    Wedge.json("estimate", model, "--out", run, "--overwrite", "--draws", 0);
    assertThat(run.resolve("chain-1.csv")).doesNotExist();
    assertThat(notes).hasContent("mine");
    assertThat(Runs.freshFolder(folder, "copy")).isEqualTo(folder.resolve("copy-2"));
  }

  @Test
  void aRunHasOneWriter() throws IOException {
    try (RunWriter first = Runs.resume(copyOfFixture())) {
      assertRefused(Wedge.run("estimate", "--resume", first.folder()), "another process");
      assertThat(Wedge.run("summary", first.folder()).status()).isZero();
    }
  }
}
