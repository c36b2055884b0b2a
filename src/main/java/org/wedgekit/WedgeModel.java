package org.wedgekit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Runs;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.modfile.ReadOptions;
import org.wedgekit.transition.Ramsey;

/** A model file, with any changes to its values, priors and data. Immutable. */
public final class WedgeModel {
  private final Path path;
  private final ReadOptions options;
  private final List<Path> data;
  private final ModelFile file;

  private WedgeModel(Path path, ReadOptions options, List<Path> data) {
    this.path = path;
    this.options = options;
    this.data = data;
    file = ModelReader.read(path, options);
  }

  /** Reads a {@code .mod} file. */
  public static WedgeModel load(Path file) {
    return new WedgeModel(file, ReadOptions.DEFAULT.withPlanner(Ramsey::withConditions), List.of());
  }

  /** The model with a parameter overridden, as by {@code --set}. */
  public WedgeModel with(String parameter, double value) {
    Map<String, Double> overrides = new LinkedHashMap<>(options.overrides());
    overrides.put(parameter, value);
    return new WedgeModel(path, options.withOverrides(overrides), data);
  }

  /** The model with another file of priors, as by {@code --priors}. */
  public WedgeModel withPriors(Path priors) {
    return new WedgeModel(path, options.withPriors(priors), data);
  }

  /** The model with other files or folders of data, as by {@code --data}. */
  public WedgeModel withData(Path... paths) {
    return new WedgeModel(path, options, List.of(paths));
  }

  /** The first-order solution at the file's values. */
  public SolvedModel solve() {
    Warnings.log(file.modelWarnings());
    return new SolvedModel(file.model());
  }

  /** The log likelihood at the estimation's initial values. */
  public double logLikelihood() {
    Posterior posterior = problem().posterior();
    return posterior.explain(posterior.initial());
  }

  /** Estimates as the file's {@code estimation} statement says, into a new or empty folder. */
  public Fit estimate(Path folder) {
    return estimate(folder, Sampling.asInFile());
  }

  /** Estimates on all processors, into a new or empty folder. */
  public Fit estimate(Path folder, Sampling sampling) {
    Problem problem = problem();
    return Fit.finish(Runs.start(problem, sampling.settings(problem), folder, Runs.Existing.KEEP));
  }

  private Problem problem() {
    Problem problem = Problem.load(file, data, TableOptions.NONE);
    Warnings.log(problem.warnings());
    return problem;
  }
}
