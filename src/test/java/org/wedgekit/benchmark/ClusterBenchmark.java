package org.wedgekit.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wedgekit.cluster.Cluster;
import org.wedgekit.cluster.LoopbackCluster;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Examples;
import org.wedgekit.estimation.Problem;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Workers;
import org.wedgekit.sampling.smc.Islands;

/**
 * What Spark adds to a stage of SMC: the same stages of 4 islands of 1,000 particles on two local
 * threads and on two executors of one core. The model is tiny, so the difference is the overhead.
 */
public final class ClusterBenchmark {
  private static final int RUNS = 4;

  private ClusterBenchmark() {}

  /** Without arguments, starts a cluster and then itself as the driver. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 0) {
      Path folder = Files.createTempDirectory("wedge-cluster");
      try (LoopbackCluster cluster = new LoopbackCluster(folder)) {
        cluster.drive("driver", ClusterBenchmark.class.getName(), folder).waitFor();
        cluster
            .log("driver")
            .lines()
            .filter(line -> line.startsWith("seconds"))
            .forEach(System.out::println);
      }
      return;
    }
    Path model = Examples.write(Path.of(arguments[0]), Examples.AUTOREGRESSION, 10);
    Problem problem = Problem.load(ModelReader.read(model), List.of(), TableOptions.NONE);
    double local = secondsPerStage(Engine.local(2), problem);
    long began = System.nanoTime();
    try (Engine spark = Cluster.connect(arguments[1])) {
      double start = (System.nanoTime() - began) / 1e9;
      double remote = secondsPerStage(spark, problem);
      System.out.printf(Locale.ROOT, "seconds to connect: %.1f%n", start);
      System.out.printf(
          Locale.ROOT,
          "seconds per stage: %.3f local, %.3f on Spark, %.3f more%n",
          local,
          remote,
          remote - local);
    }
  }

  /** The median over the stages of several runs. */
  private static double secondsPerStage(Engine engine, Problem problem) {
    List<Double> seconds = new ArrayList<>();
    try (Workers workers = engine.workers(problem)) {
      for (int run = 0; run < RUNS; run++) {
        Islands islands =
            new Islands(
                Box.ofPrior(problem.posterior()), List.of(), 4, 1000, new Seed(run), workers);
        while (!islands.finished()) {
          long began = System.nanoTime();
          islands.advance(workers, (chain, rows) -> {});
          seconds.add((System.nanoTime() - began) / 1e9);
        }
      }
    }
    return seconds.stream().sorted().toList().get(seconds.size() / 2);
  }
}
