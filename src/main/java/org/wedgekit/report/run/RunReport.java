package org.wedgekit.report.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.analysis.confidence.ConfidenceSets;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.draws.ResponseBands;
import org.wedgekit.analysis.draws.VarianceBands;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.analysis.history.Counterfactual;
import org.wedgekit.analysis.history.Forecast;
import org.wedgekit.analysis.history.OneStepErrors;
import org.wedgekit.analysis.history.SeriesName;
import org.wedgekit.analysis.history.ShockDecomposition;
import org.wedgekit.analysis.history.SmoothedPaths;
import org.wedgekit.analysis.inference.Identification;
import org.wedgekit.analysis.inference.RunComparison;
import org.wedgekit.analysis.inference.SeriesValue;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Summary;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/** A run's report: any doubt about convergence first, then the answer, then the evidence. */
public final class RunReport {
  private static final int PATH_DRAWS = 300;
  private static final int RESPONSE_PERIODS = 21;
  private static final int RESPONSE_VARIABLES = 4;
  private static final int MOST_SHOCKS = 16;
  private static final int FORECAST_PERIODS = 12;

  private final Run run;
  private final Posterior posterior;
  private final Ensemble ensemble;
  private final ShownSeries focus;
  private final String unit;
  private final Page page;
  private final Consumer<String> user;
  private final Map<String, RuntimeException> faults = new LinkedHashMap<>();
  private @Nullable MultiplierPart answer;

  private RunReport(Run run, Consumer<String> user) {
    this.run = run;
    this.user = user;
    posterior = run.problem().posterior();
    ensemble = Ensemble.of(run, Ensemble.USUAL_DRAWS);
    focus = new ShownSeries(posterior.model(), posterior.estimation().observables(), List.of());
    unit = Words.periods(posterior.sample());
    page = new Page("Estimation of " + run.name(), subtitle());
  }

  /** As {@link #write(Run, Consumer, Consumer)}, to {@code report.html}, whose path it returns. */
  public static Path write(Run run, Consumer<String> warn) {
    Path file = fileOf(run);
    write(run, warn, page -> page.writeHtml(file));
    return file;
  }

  /**
   * Makes the report and hands it to a writer.
   *
   * @param warn is told of each part that is left out
   * @throws IllegalStateException after the rest is written, if a section met a fault in Wedgekit
   */
  public static void write(Run run, Consumer<String> warn, Consumer<Page> writer) {
    RunReport report = new RunReport(run, warn);
    report.addOpening();
    report.addParameters();
    report.addMechanisms();
    report.addHistory();
    report.addInference();
    writer.accept(report.page);
    if (!report.faults.isEmpty()) {
      IllegalStateException fault =
          new IllegalStateException(
              "the report lacks these sections: %s. The rest is written, and the run's draws are safe in %s."
                  .formatted(String.join("; ", report.faults.keySet()), run.folder()));
      report.faults.values().forEach(fault::addSuppressed);
      throw fault;
    }
  }

  public static Path fileOf(Run run) {
    return run.folder().resolve("report.html");
  }

  private String subtitle() {
    Sample sample = posterior.sample();
    int count = posterior.names().size();
    String parameters = count + (count == 1 ? " parameter" : " parameters");
    String span = sample.periods().get(0) + " to " + sample.periods().get(sample.length() - 1);
    String draws = ensemble.hasDraws() ? Words.draws(run) : "the mode alone";
    return "%s from %s series, %s; %s".formatted(parameters, sample.names().size(), span, draws);
  }

  private void addOpening() {
    Summary summary = run.summary();
    if (!summary.converged()) {
      page.warning(Words.sentence(summary.verdict()));
    }
    Optional<MultiplierSpec> multiplier = posterior.model().wedges().multiplier();
    multiplier.ifPresent(spec -> section("The answer", () -> addAnswer(spec)));
  }

  private void addAnswer(MultiplierSpec spec) {
    answer = new MultiplierPart(Ensemble.of(run, Ensemble.MOST_DRAWS), ensemble, spec, unit);
    answer.addOpening(page);
  }

  private void addParameters() {
    PosteriorPart part = new PosteriorPart(run);
    section(
        "Estimates and diagnostics",
        () -> {
          warn(run.summary().warnings());
          part.addTable(page);
        });
    if (ensemble.hasDraws()) {
      section("Priors and posteriors", () -> part.addDensities(page));
      section("Traces", () -> part.addTraces(page));
    }
  }

  private void addMechanisms() {
    Shutdown.obstacles(ensemble.model()).forEach(this::leaveOut);
    MultiplierPart fiscal = answer;
    if (fiscal != null) {
      section(
          fiscal.hasChannels() ? "Multipliers and channels" : "Multipliers",
          () -> {
            warn(fiscal.warnings());
            fiscal.addDetail(page);
          });
    }
    section("Variance decomposition", this::addVariances);
    section("Impulse responses", this::addResponses);
  }

  private void addVariances() {
    VarianceBands bands = VarianceBands.of(ensemble, OptionalInt.empty());
    if (bands.central().variables().isEmpty()) {
      bands = VarianceBands.of(ensemble, OptionalInt.of(FORECAST_PERIODS));
    }
    show(new VarianceSection(bands, focus));
  }

  private void addResponses() {
    List<String> variables = focus.main(RESPONSE_VARIABLES);
    Map<String, Map<String, Band>> byShock =
        ResponseBands.of(Ensemble.of(run, PATH_DRAWS), variables, RESPONSE_PERIODS).byShock();
    List<Chart> charts = new ArrayList<>();
    for (String shock : byShock.keySet().stream().limit(MOST_SHOCKS).toList()) {
      for (Map.Entry<String, Band> response :
          Objects.requireNonNull(byShock.get(shock)).entrySet()) {
        String title = response.getKey() + " to " + shock;
        charts.add(MultiplierSection.chart(title, response.getValue(), ensemble.hasDraws(), ""));
      }
    }
    String which =
        byShock.size() > MOST_SHOCKS
            ? "each of the first " + MOST_SHOCKS + " shocks"
            : "each shock";
    String caption =
        "Responses to one standard deviation of %s, by %s after impact".formatted(which, unit)
            + (posterior.model().logLinear() ? ", in logs" : "");
    page.figure(
        "responses",
        variables.size() == 1
            ? Figure.of(caption, charts)
            : new Figure(caption, variables.size(), charts));
  }

  private void addHistory() {
    section("Fit to the data", this::addSmoothed);
    section(
        "Historical decomposition",
        () ->
            new DecompositionSection(ShockDecomposition.of(posterior, ensemble), focus)
                .addCharts(page));
    List<Shutdown> shutdowns = Shutdown.ofEachChannel(ensemble);
    if (!shutdowns.isEmpty()) {
      section("Historical counterfactuals", () -> addCounterfactuals(shutdowns));
    }
    section("Forecast", this::addForecast);
  }

  private void addSmoothed() {
    SmoothedPaths paths = SmoothedPaths.of(posterior, ensemble, PATH_DRAWS);
    SmoothSection smoothed = new SmoothSection(paths, OneStepErrors.of(posterior, ensemble), focus);
    smoothed.addFit(page);
    page.section("Smoothed paths");
    warn(smoothed.warnings());
    smoothed.addPaths(page);
  }

  private void addCounterfactuals(List<Shutdown> shutdowns) {
    if (answer == null) {
      warn(shutdowns.stream().flatMap(shut -> shut.warnings().stream()).distinct().toList());
    }
    String variable = focus.main(1).get(0);
    SeriesName series = focus.meaning(variable);
    List<Chart> charts = new ArrayList<>();
    for (Counterfactual result :
        Counterfactual.of(posterior, ensemble, shutdowns, List.of(series), PATH_DRAWS)) {
      String title = Words.titled(result.shutdown(), result.shareWithoutSolution());
      charts.add(CounterfactualSection.chart(title, result, series));
    }
    String caption =
        "The path of " + variable + " under the same shocks, had each channel been shut";
    page.figure("counterfactual-paths", Figure.of(caption, charts));
    page.table("counterfactual-zeroed", Words.zeroed(shutdowns));
  }

  private void addForecast() {
    Forecast forecast = Forecast.of(posterior, ensemble, FORECAST_PERIODS, List.of(), PATH_DRAWS);
    show(new ForecastSection(forecast, focus));
  }

  private void addInference() {
    ResultCache kept = new ResultCache(run);
    section(
        "Identification",
        () -> {
          Optional<SeriesValue> value = kept.seriesValue(this::leaveOut);
          show(new IdentificationSection(Identification.of(posterior, ensemble.centre()), value));
          if (value.isEmpty() && answer != null) {
            page.text(
                "What each series adds to the multiplier appears here after: wedge identify RUN");
          }
        });
    section(
        "Confidence sets",
        () -> {
          List<ConfidenceSets> all =
              Stream.of(true, false)
                  .flatMap(named -> kept.sets(named, this::leaveOut).stream())
                  .toList();
          all.stream().map(ConfidenceSection::new).forEach(this::show);
          if (all.isEmpty()) {
            page.text(
                "Sets that hold without point identification take longer. They appear here after: wedge confidence RUN");
          }
        });
    if (run.hasPrior()) {
      section(
          "Marginal likelihood",
          () -> show(new ComparisonSection(RunComparison.of(List.of(run), Monitor.SILENT))));
    }
  }

  private void show(Result section) {
    warn(section.warnings());
    section.addTo(page);
  }

  private void warn(List<String> warnings) {
    warnings.forEach(warning -> page.warning(Words.sentence(warning)));
  }

  private void leaveOut(String why) {
    page.warning(Words.sentence(why));
    user.accept(why);
  }

  /** Adds a section. If it fails it says so, and the other sections are still written. */
  private void section(String heading, Runnable content) {
    page.section(heading);
    try {
      content.run();
    } catch (NoAnswerException | InputException e) {
      page.warning("This section has no answer: " + e.getMessage());
      user.accept("the report's section '" + heading + "' has no answer: " + e.getMessage());
    } catch (RuntimeException e) {
      page.warning(
          "This section is incomplete through a fault in Wedgekit. To see the text to report, run: wedge report RUN");
      faults.put(heading, e);
    }
  }
}
