package org.wedgekit.cli.economy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.confirmation.firms.Link;
import org.wedgekit.confirmation.firms.Recovery;
import org.wedgekit.confirmation.firms.Simulation;
import org.wedgekit.confirmation.firms.WedgeModelText;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.estimation.Method;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Settings;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.confirmation.FirmsPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge confirm firms}. */
@Command(
    name = "firms",
    description = "Fit a wedge model to the firm economy, test it, and estimate it on its data.",
    footer = {"", "Example: wedge confirm firms --calibration us --out confirm-us"})
final class ConfirmFirmsCommand implements Runnable {
  private static final String DATA = "simulated.csv";
  private static final int CHAINS = 2;

  @Mixin private FirmsOptions economy;
  @Mixin private ConfirmFolder out;
  @Mixin private Output output;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Kept draws in each of two chains; 0 skips the estimation (default: 400).")
  private int draws = 400;

  @Option(names = "--seed", paramLabel = "N", description = "For the data and the sampler.")
  private long seed = 1;

  @Override
  public void run() {
    Settings settings = Settings.of(Method.NUTS).withChains(CHAINS).withDraws(draws).withSeed(seed);
    SteadyState steady = economy.steadyState();
    FirmsOptions.checkGrid(steady, output);
    Path folder = out.open("firms-" + steady.calibration().name());
    Link link = new Link(steady);
    ConfirmFolder.write(folder, DATA, Simulation.csv(link, seed));
    Path model =
        ConfirmFolder.write(folder, "wedges.mod", link.text() + WedgeModelText.estimation(DATA));
    FirmsPage result =
        new FirmsPage(
            steady.calibration(),
            link.rules(),
            link.fitted(),
            link.heldOut(),
            link.bySize(output::warn),
            draws == 0 ? Optional.empty() : Optional.of(estimate(link, model, settings)));
    Page page = result.page();
    Path report = ConfirmFolder.report(folder, page);
    Map<String, Object> document = result.json();
    document.putAll(Json.object("model", model.toString(), "report", report.toString()));
    List<String> text = new ArrayList<>(page.terminal());
    text.add("Wrote " + model + " and " + report);
    output.print(() -> document, () -> text);
  }

  /** From the written files alone, as {@code wedge estimate} would read them. */
  private Recovery estimate(Link link, Path model, Settings settings) {
    output.err().println("Estimating the wedge model on simulated data...");
    output.err().flush();
    Problem problem = Problem.load(ModelReader.read(model), List.of(), TableOptions.NONE);
    Recovery recovery = Recovery.of(link, problem.posterior(), settings);
    if (!recovery.estimate().summary().converged()) {
      output.warn("the sampler has not converged, so the bands are unreliable. Raise --draws.");
    }
    return recovery;
  }
}
