package org.wedgekit.cli.model;

import java.nio.file.Path;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.cli.shared.SourceOptions;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Speed;
import org.wedgekit.report.run.SpeedSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code wedge bench}. */
@Command(
    name = "bench",
    description = "Times one likelihood and one gradient, on one thread after a warm-up.",
    footer = "%nExample: wedge bench models/us.mod")
public final class BenchCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "A .mod file with an estimation statement.")
  private Path path;

  @Mixin private SourceOptions source;

  @Mixin private Results results;

  @Override
  public void run() {
    Posterior posterior = source.read(path, results).problem().posterior();
    results.show("Speed", path, new SpeedSection(Speed.of(posterior)));
  }
}
