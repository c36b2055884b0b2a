package org.wedgekit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.layout.Layouts;
import org.wedgekit.data.table.DataFrames;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Runs;
import org.wedgekit.execution.ModelSource;
import org.wedgekit.execution.StatementRunner;
import org.wedgekit.execution.Workbench;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.modfile.ReadOptions;
import org.wedgekit.report.Json;
import org.wedgekit.transition.Ramsey;
import tech.tablesaw.api.Table;

/** A model file, with any changes to its values, priors and data. Immutable. */
public final class WedgeModel {
  private final Path path;
  private final ReadOptions options;
  private final List<Path> data;
  private final Optional<Dataset> tables;
  private final ModelFile file;

  private WedgeModel(Path path, ReadOptions options, List<Path> data, Optional<Dataset> tables) {
    this.path = path;
    this.options = options;
    this.data = data;
    this.tables = tables;
    file = ModelReader.read(path, options);
  }

  /** Reads a {@code .mod} file. */
  public static WedgeModel load(Path file) {
    return new WedgeModel(
        file, ReadOptions.DEFAULT.withPlanner(Ramsey::withConditions), List.of(), Optional.empty());
  }

  /** The model with a parameter overridden, as by {@code --set}. */
  public WedgeModel with(String parameter, double value) {
    Map<String, Double> overrides = new LinkedHashMap<>(options.overrides());
    overrides.put(parameter, value);
    return new WedgeModel(path, options.withOverrides(overrides), data, tables);
  }

  /** The model with another file of priors, as by {@code --priors}. */
  public WedgeModel withPriors(Path priors) {
    return new WedgeModel(path, options.withPriors(priors), data, tables);
  }

  /** The model with other files or folders of data, as by {@code --data}. */
  public WedgeModel withData(Path... paths) {
    return new WedgeModel(path, options, List.of(paths), Optional.empty());
  }

  /**
   * The model with data from tables, whose cells are copied now. They may have any layout that a
   * data file may have, such as a column of dates and a column for each series.
   */
  public WedgeModel withData(Table first, Table... more) {
    List<Dataset> parts =
        Stream.concat(Stream.of(first), Arrays.stream(more))
            .map(table -> Layouts.read(DataFrames.cells(table), TableOptions.NONE))
            .toList();
    return new WedgeModel(path, options, List.of(), Optional.of(Dataset.union(parts)));
  }

  /** The model at the command on a line of its file, as by {@code --at}. */
  public WedgeModel at(int line) {
    if (line < 1) {
      throw new InputException("lines are counted from 1, not " + line + ".");
    }
    return new WedgeModel(path, options.withLine(line), data, tables);
  }

  /**
   * Carries out the file's statements, and returns the JSON that {@code wedge run --json} has as
   * {@code statements}, in an object.
   *
   * @param runs where the first estimation, if it draws, makes a new run folder
   */
  public String run(Path runs) {
    return Json.write(
        new StatementRunner(file, source().bench(), runs, Optional.empty())
            .run(printed -> {})
            .json());
  }

  /**
   * The paths over the sample at the estimation's initial values, as {@link Fit#smooth} gives them.
   */
  public Table smooth() {
    Posterior posterior = source().problem().posterior();
    return Tables.smooth(posterior, Ensemble.initial(posterior));
  }

  /** The same for so many periods after the sample. */
  public Table forecast(int periods) {
    Posterior posterior = source().problem().posterior();
    return Tables.forecast(posterior, Ensemble.initial(posterior), periods);
  }

  /** The first-order solution at the file's values. */
  public SolvedModel solve() {
    return new SolvedModel(source().solvable().model());
  }

  /** The log likelihood at the estimation's initial values. */
  public double logLikelihood() {
    Posterior posterior = source().problem().posterior();
    return posterior.explain(posterior.initial());
  }

  /** Estimates as the file's {@code estimation} statement says, into a new or empty folder. */
  public Fit estimate(Path folder) {
    return estimate(folder, Sampling.asInFile());
  }

  /** Estimates on all processors, into a new or empty folder. */
  public Fit estimate(Path folder, Sampling sampling) {
    Problem problem = source().problem();
    return Fit.finish(Runs.start(problem, sampling.settings(problem), folder, Runs.Existing.KEEP));
  }

  private ModelSource source() {
    return new ModelSource(
        file, Workbench.local(data, TableOptions.NONE, Warnings.listener()).holding(tables));
  }
}
