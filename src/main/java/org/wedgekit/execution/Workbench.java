package org.wedgekit.execution;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.RunWriter;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.Statement;
import org.wedgekit.report.run.RunReport;
import org.wedgekit.sampling.Processors;

/**
 * What a model file is carried out with.
 *
 * @param data files or folders in place of those that its estimations name; may be empty
 * @param held data that are in memory, in place of any files
 * @param engine opens the place where estimations do their work
 */
public record Workbench(
    List<Path> data,
    TableOptions table,
    Optional<Dataset> held,
    Supplier<Engine> engine,
    Listener listener) {
  /** With data from files. */
  public Workbench(
      List<Path> data, TableOptions table, Supplier<Engine> engine, Listener listener) {
    this(data, table, Optional.empty(), engine, listener);
  }

  /** The same with data that are in memory. */
  public Workbench holding(Optional<Dataset> dataset) {
    return new Workbench(data, table, dataset, engine, listener);
  }

  /** The raw series for an estimation. */
  public Dataset read(EstimationTask task) {
    if (held.isPresent() && task.cells().isPresent()) {
      listener.warn(
          task.estimation().location()
              + ": xls_range does not apply to a table in memory, so all of its rows are used. Pass only the rows that you want.");
    }
    return held.orElseGet(() -> Problem.read(task, data, table));
  }

  Problem problem(ModelFile file, Statement statement) {
    return Problem.of(file, statement.estimation(), read(statement.estimation()));
  }

  /** On this machine's processors. */
  public static Workbench local(List<Path> data, TableOptions table, Listener listener) {
    return new Workbench(data, table, () -> Engine.local(Processors.count()), listener);
  }

  void warn(List<String> warnings) {
    warnings.forEach(listener::warn);
  }

  /** Does whatever work a run has left. */
  public Run finish(RunWriter writer) {
    try (writer;
        Engine opened = engine.get()) {
      warn(writer.warnings());
      listener.note(
          "Writing to "
              + writer.folder()
              + ". If it is stopped, 'wedge estimate --resume' continues it.");
      return listener.watch(monitor -> writer.finish(opened, monitor));
    }
  }

  /** Writes a run's report into its folder. */
  public Path report(Run run) {
    listener.note("Writing " + RunReport.fileOf(run));
    return RunReport.write(run, listener::warn);
  }
}
