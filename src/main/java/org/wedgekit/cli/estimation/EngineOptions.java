package org.wedgekit.cli.estimation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cluster.Cluster;
import org.wedgekit.estimation.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where the work is done. They change no draw. */
public final class EngineOptions {
  private static final int MOST_THREADS = 4096;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Work on a Spark cluster, such as spark://host:7077.")
  private @Nullable String master;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads; by default one per processor.")
  void setThreads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new CommandLine.ParameterException(
          command.commandLine(), "--threads must be from 1 to " + MOST_THREADS + ".");
    }
    threads = count;
  }

  public Engine open() {
    return Optional.ofNullable(master)
        .or(Cluster::submittedMaster)
        .map(Cluster::connect)
        .orElseGet(() -> Engine.local(threads));
  }
}
