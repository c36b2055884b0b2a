package org.wedgekit.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.analysis.inference.Identification;
import org.wedgekit.analysis.inference.Quantity;
import org.wedgekit.analysis.inference.SeriesValue;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.report.run.IdentificationSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds what the data cannot tell apart, and what each series adds. */
@Command(
    name = "identify",
    description =
        "Names the parameters that the data cannot tell apart, and says what each series adds.",
    footer = {"", "Example:", "  wedge identify models/us.mod"})
public final class IdentifyCommand implements Runnable {
  @Mixin private ModelOrRun subject;

  @Option(
      names = "--of",
      paramLabel = "QUANTITY",
      description =
          "Whose band measures a series, as for confidence (default: the multiplier on impact).")
  private @Nullable String of;

  @Option(
      names = "--without",
      paramLabel = "SERIES",
      description =
          "Also estimate the run again without this series, which takes as long as it did. Repeatable.")
  private List<String> without = new ArrayList<>();

  @Mixin private Results results;

  @Override
  public void run() {
    ModelOrRun.Estimated estimated = subject.estimated(results);
    Posterior posterior = estimated.posterior();
    double[] point = estimated.ensemble().centre();
    Optional<Quantity> quantity =
        of == null
            ? Quantity.impactMultiplier(posterior)
            : Optional.of(Quantity.parse(of, posterior));
    without.forEach(name -> Names.indexOf("series", name, posterior.sample().names()));
    if (!without.isEmpty()
        && (quantity.isEmpty()
            || !estimated.ensemble().hasDraws()
            || posterior.sample().names().size() < 2)) {
      throw new InputException(
          "--without needs a run with draws, two or more series, and a multiplier or --of.");
    }
    Identification identification = Identification.of(posterior, point);
    Optional<SeriesValue> value =
        quantity.map(
            measured -> {
              SeriesValue approximate = SeriesValue.approximate(posterior, point, measured);
              return without.isEmpty()
                  ? approximate
                  : results.watch(
                      monitor ->
                          approximate.estimating(
                              estimated.run().orElseThrow(), measured, without, monitor));
            });
    subject.show(
        results,
        "Identification",
        estimated.ensemble().inLevels(),
        new IdentificationSection(identification, value));
    value.ifPresent(
        found ->
            estimated
                .run()
                .ifPresent(run -> RunFolders.keep(run, results, kept -> kept.keep(found))));
  }
}
