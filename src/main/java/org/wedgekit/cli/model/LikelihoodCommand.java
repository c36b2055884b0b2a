package org.wedgekit.cli.model;

import java.util.List;
import java.util.Optional;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code wedge likelihood}. */
@Command(
    name = "likelihood",
    description = "The log likelihood and log prior at the estimation's initial values.",
    footer = "%nExample: wedge likelihood models/us.mod")
public final class LikelihoodCommand implements Runnable {
  @Mixin private ProblemOptions problem;
  @Mixin private Output output;

  @Override
  public void run() {
    Posterior posterior = problem.load(output).posterior();
    double[] point = posterior.initial();
    double likelihood = posterior.explain(point);
    Optional<Double> prior =
        posterior.hasPrior() ? Optional.of(posterior.requireLogPrior(point)) : Optional.empty();
    Table table = new Table("At the initial values", List.of("", "log density"));
    table.row("likelihood", likelihood);
    prior.ifPresent(value -> table.row("prior", value).row("posterior", value + likelihood));
    output.print(
        () -> Json.object("log_likelihood", likelihood, "log_prior", prior), () -> List.of(table));
  }
}
