package org.wedgekit.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.Wedge;

/** Stops real processes, and compares the resumed draws with those of an unbroken run. */
@Tag("long")
class InterruptionTest {
  private static final String MAIN = "org.wedgekit.cli.Main";

  @TempDir private Path folder;

  private Object[] estimate(String name, String sampler, int draws) {
    Path model = Examples.write(folder, Examples.AUTOREGRESSION, 200);
    return new Object[] {
      "estimate", model, "--out", folder.resolve(name), "--sampler", sampler, "--draws", draws
    };
  }

  private Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  private static void await(Process process, BooleanSupplier condition)
      throws InterruptedException {
    while (process.isAlive() && !condition.getAsBoolean()) {
      Thread.sleep(5);
    }
  }

  @ParameterizedTest
  @CsvSource({"rwmh, 60000", "nuts, 8000", "smc, 1500"})
  void aRunKilledAtRandomPointsGivesTheUnbrokenDraws(String sampler, int draws) throws Exception {
    Wedge.json(estimate("unbroken", sampler, draws));
    Path run = folder.resolve("killed");
    File checkpoint = run.resolve("checkpoint.json").toFile();
    Random random = new Random(sampler.hashCode());
    int unfinished = 0;
    for (int kill = 0; kill < 5; kill++) {
      long saved = checkpoint.lastModified();
      Object[] arguments =
          kill == 0
              ? estimate("killed", sampler, draws)
              : new Object[] {"estimate", "--resume", run, "--threads", kill};
      Process process = start(Examples.java(List.of(), MAIN, arguments));
      try {
        if (kill == 0) {
          await(process, () -> Files.exists(run.resolve("run.json")));
        } else {
          await(process, () -> checkpoint.lastModified() != saved);
          Thread.sleep(random.nextInt(1000));
        }
        if (kill == 2) {
          process.destroy();
          process.waitFor();
        }
      } finally {
        process.destroyForcibly().waitFor();
      }
      unfinished += Wedge.run("summary", run).out().contains("unfinished") ? 1 : 0;
    }
    assertThat(unfinished).as("kills that fell inside sampling").isPositive();
    Wedge.json("estimate", "--resume", run);
    Examples.assertSameDraws(run, folder.resolve("unbroken"));
  }

  /** A limit on the size of files makes writes fail part-way, as a full disk does. */
  @ParameterizedTest
  @CsvSource({"rwmh, 4000", "nuts, 2000", "smc, 300"})
  void aRunThatRunsOutOfRoomSaysSoAndGoesOnLater(String sampler, int draws) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(Outside.program("bash").toString(), "-c", "ulimit -f 150; exec \"$@\"", "-"));
    command.addAll(Examples.java(List.of(), MAIN, estimate("full", sampler, draws)));
    assertThat(start(command).waitFor()).isEqualTo(2);
    assertThat(folder.resolve("log")).content().contains("cannot be written", "--resume");
    Wedge.json("estimate", "--resume", folder.resolve("full"));
    Wedge.json(estimate("unbroken", sampler, draws));
    Examples.assertSameDraws(folder.resolve("full"), folder.resolve("unbroken"));
  }

  @Test
  void aSecondProcessIsKeptOutAndMemoryDoesNotGrowWithTheDraws() throws Exception {
    Path run = folder.resolve("run");
    Process first =
        start(Examples.java(List.of("-Xmx32m"), MAIN, estimate("run", "rwmh", 100_000_000)));
    try {
      await(first, () -> Files.exists(run.resolve("mode.json")));
      assertThat(Wedge.run("estimate", "--resume", run).err()).contains("another process");
      await(first, () -> run.resolve("chain-1.csv").toFile().length() > 24_000_000);
      assertThat(first.isAlive()).as(Files.readString(folder.resolve("log"))).isTrue();
    } finally {
      first.destroyForcibly().waitFor();
    }
  }
}
