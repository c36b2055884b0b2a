package org.wedgekit;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Correlation;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.draws.PriorAndPosterior;
import org.wedgekit.error.Names;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.RunWriter;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.Summary;
import org.wedgekit.model.Model;
import org.wedgekit.report.run.RunReport;
import org.wedgekit.sampling.Processors;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.solution.steady.Continuum;
import tech.tablesaw.api.Table;

/** An estimated model: a run folder, whether this API or {@code wedge estimate} wrote it. */
public final class Fit {
  private final Run run;

  private Fit(Run run) {
    this.run = run;
    Warnings.log(warnings());
  }

  /** Opens a run folder. */
  public static Fit open(Path folder) {
    return new Fit(Run.open(folder));
  }

  /** Finishes a run that was stopped, with the draws that it would have had. */
  public static Fit resume(Path folder) {
    return finish(Runs.resume(folder));
  }

  static Fit finish(RunWriter writer) {
    try (writer;
        Engine engine = Engine.local(Processors.count())) {
      return new Fit(writer.finish(engine, Monitor.SILENT));
    }
  }

  /** Whether the draws pass the checks of convergence. If not, {@link #warnings} says why. */
  public boolean converged() {
    return run.summary().converged();
  }

  /** What to know before relying on the numbers. */
  public List<String> warnings() {
    Summary summary = run.summary();
    Stream<String> verdict = summary.converged() ? Stream.empty() : Stream.of(summary.verdict());
    return Stream.concat(verdict, summary.warnings().stream()).toList();
  }

  /** The estimated parameters. */
  public List<String> parameters() {
    return run.allDraws().names();
  }

  /** The summary of a parameter's draws. */
  public ParameterSummary parameter(String name) {
    Names.indexOf("estimated parameter", name, parameters());
    Marginal marginal = run.summary().parameters().get(name);
    if (marginal == null) {
      throw new NoAnswerException("this run has no draws. Use atMode(), or estimate with draws.");
    }
    return new ParameterSummary(marginal);
  }

  /** Every kept draw: {@code .chain}, {@code .draw}, and a column for each parameter. */
  public Table draws() {
    return Tables.draws(run.allDraws());
  }

  /** A parameter's draws, by chain and then draw. */
  public double[][] draws(String name) {
    return run.allDraws().parameter(Names.indexOf("estimated parameter", name, parameters()));
  }

  /** The solution at the posterior mode. */
  public SolvedModel atMode() {
    Model model = run.problem().posterior().modelAt(run.mode().point()).inLevels();
    Warnings.log(Continuum.warnings(model));
    return new SolvedModel(model);
  }

  /**
   * A variable's present-value multiplier, with its band over up to 20,000 draws.
   *
   * @param without channels to shut, each {@code CHANNEL} or {@code CHANNEL:SHOCK}
   */
  public Multiplier multiplier(String variable, int periods, String... without) {
    return new Multiplier(
        Ensemble.of(run, Ensemble.MOST_DRAWS), variable, periods, List.of(without));
  }

  /** Writes {@code report.html} into the run's folder, and returns its path. */
  public Path writeReport() {
    return RunReport.write(run, warning -> Warnings.log(List.of(warning)));
  }

  /**
   * A row for each {@code parameter}: {@code mode} and its {@code standard_error}; and from any
   * draws {@code mean}, {@code sd}, {@code median}, {@code lower}, {@code upper}, {@code rhat},
   * {@code ess_bulk} and {@code ess_tail}.
   */
  public Table summary() {
    return Tables.summary(run);
  }

  /**
   * Each {@code parameter}'s {@code prior} and {@code posterior} density at evenly spaced {@code
   * value}s; no rows without draws.
   */
  public Table densities() {
    return Tables.densities(run.allDraws().length() == 0 ? List.of() : PriorAndPosterior.of(run));
  }

  /**
   * The rank {@code correlation} of each {@code parameter} with each {@code other}, the strongest
   * first.
   */
  public Table correlations() {
    return Tables.correlations(Correlation.of(run));
  }

  /**
   * The responses to one standard deviation of each shock: {@code shock}, {@code variable}, {@code
   * period} from 0, {@code median}, {@code lower} and {@code upper}.
   */
  public Table responses(int periods) {
    return Tables.responses(ensemble(), periods);
  }

  /**
   * The stationary variables' variances by shock: {@code variable}, {@code variance}, {@code
   * shock}, {@code percent}, and that share's {@code lower} and {@code upper}.
   */
  public Table variances() {
    return Tables.variances(ensemble(), OptionalInt.empty());
  }

  /**
   * The same for the errors of forecasts so many periods ahead, where 1 is the period of impact.
   */
  public Table variances(int horizon) {
    return Tables.variances(ensemble(), OptionalInt.of(horizon));
  }

  /**
   * The paths over the sample, given all the data: {@code kind} ({@code variables}, {@code
   * observables} or {@code shocks}), {@code name}, {@code period}, {@code expected}, {@code
   * median}, {@code lower} and {@code upper}.
   */
  public Table smooth() {
    return Tables.smooth(run.problem().posterior(), ensemble());
  }

  /** The same for so many periods after the sample. */
  public Table forecast(int periods) {
    return Tables.forecast(run.problem().posterior(), ensemble(), periods);
  }

  private Ensemble ensemble() {
    return Ensemble.of(run, Ensemble.USUAL_DRAWS);
  }
}
