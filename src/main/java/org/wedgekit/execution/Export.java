package org.wedgekit.execution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.estimation.Problem;
import org.wedgekit.expression.Printer;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.export.DynareWriter;
import org.wedgekit.modfile.export.DynareWriter.SavedSample;
import org.wedgekit.solution.steady.Residuals;

/** Writes a model in plain Dynare syntax. */
public final class Export {
  private Export() {}

  /** The text of the model. The observed series may be saved too, to a new CSV file. */
  public static String of(ModelSource source, Optional<Path> observables) {
    ModelFile file = source.withoutData();
    Workbench bench = source.bench();
    DynareWriter writer = new DynareWriter(file);
    bench.warn(
        file.modelWarnings().stream()
            .filter(warning -> !warning.contains("loglinear is not applied"))
            .toList());
    if (file.hasObservables()) {
      Model model = file.estimation().model();
      Residuals.unmet(model, List.of(model.parameterValues())).keySet().stream()
          .limit(1)
          .forEach(
              equation ->
                  bench
                      .listener()
                      .warn(
                          model.equations().get(equation).label()
                              + ": this equation does not hold at the steady state. Dynare will leave that drift out, unless observation_trends repeats it."));
    }
    bench.warn(file.warnings());
    return writer.write(
        observables.map(target -> save(file, bench, writer.columns(), target)),
        bench.listener()::warn);
  }

  /**
   * Rows before {@code first_obs} are kept, empty, so that deterministic trends keep their clock.
   */
  private static SavedSample save(
      ModelFile file, Workbench bench, List<String> columns, Path target) {
    if (!target.toString().endsWith(".csv") || target.toString().contains("'")) {
      throw new InputException("--observables takes a name that ends in .csv and has no quote.");
    }
    EstimationTask task = file.estimation();
    Sample sample = Problem.align(task, bench.read(task), task.range());
    List<String> rows = new ArrayList<>(List.of(String.join(",", columns)));
    rows.addAll(
        Collections.nCopies(
            sample.first() - 1, String.join(",", Collections.nCopies(columns.size(), "NaN"))));
    for (double[] period : sample.values()) {
      rows.add(Arrays.stream(period).mapToObj(Printer::number).collect(Collectors.joining(",")));
    }
    try {
      Files.write(target, rows, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      String cause =
          Files.exists(target)
              ? "it exists already. Remove it, or choose another name."
              : "it cannot be written.";
      throw new InputException(new Location(target.toString(), 0), cause, e);
    }
    return new SavedSample(sample, target.toString().replace(File.separatorChar, '/'));
  }
}
