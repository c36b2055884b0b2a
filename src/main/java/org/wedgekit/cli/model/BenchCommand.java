package org.wedgekit.cli.model;

import java.util.List;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.estimation.Timing;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code wedge bench}. */
@Command(
    name = "bench",
    description = "Times one likelihood and one gradient, on one thread after a warm-up.",
    footer = "%nExample: wedge bench models/us.mod")
public final class BenchCommand implements Runnable {
  @Mixin private ProblemOptions problem;
  @Mixin private Output output;

  @Override
  public void run() {
    Timing timing = Timing.of(problem.load(output).posterior());
    output.print(
        () ->
            Json.object(
                "seconds_per_likelihood",
                timing.secondsPerLikelihood(),
                "seconds_per_gradient",
                timing.secondsPerGradient()),
        () ->
            List.of(
                new Table("From parameters to the log posterior", List.of("", "milliseconds"))
                    .row("value", 1e3 * timing.secondsPerLikelihood())
                    .row("value and gradient", 1e3 * timing.secondsPerGradient())));
  }
}
