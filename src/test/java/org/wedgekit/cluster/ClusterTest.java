package org.wedgekit.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.estimation.Examples;
import org.wedgekit.estimation.Run;
import org.wedgekit.testing.Wedge;

class ClusterTest {
  private static final String MAIN = "org.wedgekit.cli.Main";

  @TempDir private Path folder;

  @Test
  void anUnreachableMasterIsReportedAndTheRunGoesOnLocally() throws IOException {
    Path model = Examples.write(folder, Examples.AUTOREGRESSION, 30);
    String master = "spark://127.0.0.1:" + LoopbackCluster.closedPort();
    Wedge result =
        Wedge.run(
            "estimate", model, "--out", folder.resolve("run"), "--draws", 20, "--spark", master);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(master, "unreachable", "--resume");
    assertThat(Wedge.json("estimate", "--resume", folder.resolve("run")).get("draws").asInt())
        .isEqualTo(20);
  }

  @Test
  @Tag("long")
  @Tag("slow")
  void aClusterGivesTheLocalDrawsEvenWhenAWorkerIsKilled() throws Exception {
    Path model = Examples.write(folder, Examples.AUTOREGRESSION, 200);
    Path smc = folder.resolve("smc");
    Path batch = folder.resolve("batch");
    try (LoopbackCluster cluster = new LoopbackCluster(folder)) {
      Process driver =
          cluster.drive(
              "smc", MAIN, "estimate", model, "--out", smc, "--sampler", "smc", "--spark");
      while (driver.isAlive() && smc.resolve("checkpoint.json").toFile().length() < 100_000) {
        Thread.sleep(20);
      }
      cluster.await("worker-1", "Launch command");
      cluster.killWorker(0);
      assertThat(Run.open(smc).allDraws().length()).as(cluster.log("smc")).isZero();
      assertThat(driver.waitFor()).as(cluster.log("smc")).isZero();
      driver =
          cluster.drive(
              "batch",
              MAIN,
              "batch",
              model,
              "--window",
              200,
              "--out",
              batch,
              "--draws",
              500,
              "--spark");
      assertThat(driver.waitFor()).as(cluster.log("batch")).isZero();
    }
    Wedge.json("estimate", model, "--out", folder.resolve("local-smc"), "--sampler", "smc");
    Wedge.json("estimate", model, "--out", folder.resolve("local-nuts"), "--draws", 500);
    Examples.assertSameDraws(smc, folder.resolve("local-smc"));
    Examples.assertSameDraws(batch.resolve("1-200"), folder.resolve("local-nuts"));
  }
}
