package org.wedgekit.cli.estimation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.ThreadOption;
import org.wedgekit.cluster.Cluster;
import org.wedgekit.estimation.Engine;
import org.wedgekit.sampling.Processors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the work is done. They change no draw. */
public final class EngineOptions {
  @Mixin ThreadOption threads;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Work on a Spark cluster, such as spark://host:7077.")
  private @Nullable String master;

  public Engine open() {
    return Optional.ofNullable(master)
        .or(Cluster::submittedMaster)
        .map(Cluster::connect)
        .orElseGet(() -> Engine.local(Processors.count()));
  }
}
