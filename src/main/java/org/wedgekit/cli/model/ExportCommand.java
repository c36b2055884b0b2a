package org.wedgekit.cli.model;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.DataOptions;
import org.wedgekit.cli.shared.ModelOptions;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.estimation.Problem;
import org.wedgekit.expression.Printer;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.modfile.export.DynareWriter;
import org.wedgekit.modfile.export.DynareWriter.SavedSample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wedge export}. */
@Command(
    name = "export",
    description = "Prints the same model in plain Dynare syntax.",
    footer = "%nExample: wedge export models/us.mod --observables us.csv > us_plain.mod")
public final class ExportCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path path;

  @Option(names = "--priors", paramLabel = "FILE", description = "Priors in place of the model's.")
  private @Nullable Path priors;

  @Option(
      names = "--observables",
      paramLabel = "FILE.csv",
      description = "Also save the observed series to this new file, so that Dynare can estimate.")
  private @Nullable Path observables;

  @Mixin private ModelOptions model;
  @Mixin private DataOptions data;
  @Spec private CommandSpec command;

  @Override
  public void run() {
    PrintWriter err = command.commandLine().getErr();
    Consumer<String> warn = message -> err.println("warning: " + message);
    ModelFile file =
        ModelReader.read(
            path, priors == null ? model.options() : model.options().withPriors(priors));
    DynareWriter writer = new DynareWriter(file);
    Stream.concat(file.modelWarnings().stream(), file.warnings().stream()).distinct().forEach(warn);
    Optional<SavedSample> saved =
        Optional.ofNullable(observables).map(target -> save(file, writer.columns(), target));
    command.commandLine().getOut().print(writer.write(saved, warn));
  }

  /**
   * Rows before {@code first_obs} are kept, empty, so that deterministic trends keep their clock.
   */
  private SavedSample save(ModelFile file, List<String> columns, Path target) {
    if (!target.toString().endsWith(".csv") || target.toString().contains("'")) {
      throw new InputException("--observables takes a name that ends in .csv and has no quote.");
    }
    EstimationTask task = file.estimation();
    Sample sample =
        Problem.align(task, Problem.read(task, data.paths(), data.table()), task.range());
    List<String> rows = new ArrayList<>(List.of(String.join(",", columns)));
    rows.addAll(
        Collections.nCopies(
            task.estimation().firstObservation() - 1,
            String.join(",", Collections.nCopies(columns.size(), "NaN"))));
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
