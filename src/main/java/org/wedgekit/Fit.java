package org.wedgekit;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.error.Names;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.RunWriter;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.Summary;
import org.wedgekit.report.run.RunReport;
import org.wedgekit.sampling.diagnostics.Marginal;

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
        Engine engine = Engine.local(Runtime.getRuntime().availableProcessors())) {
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

  /** A parameter's draws, by chain and then draw. */
  public double[][] draws(String name) {
    return run.allDraws().parameter(Names.indexOf("estimated parameter", name, parameters()));
  }

  /** The solution at the posterior mode. */
  public SolvedModel atMode() {
    return new SolvedModel(run.problem().posterior().modelAt(run.mode().point()).inLevels());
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
}
