package org.wedgekit.cli.model;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.SourceOptions;
import org.wedgekit.execution.Export;
import org.wedgekit.execution.Listener;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code wedge export}. */
@Command(
    name = "export",
    description = "Prints a model in plain Dynare syntax.",
    footer = "%nExample: wedge export models/us.mod --observables us.csv > us_plain.mod")
public final class ExportCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "A .mod file.")
  private Path path;

  @Option(
      names = "--observables",
      paramLabel = "FILE.csv",
      description = "Also save the observed series to this new file, so that Dynare can estimate.")
  private @Nullable Path observables;

  @Mixin private SourceOptions source;

  @Spec private CommandSpec command;

  @Override
  public void run() {
    Set<String> warned = new HashSet<>();
    Listener listener =
        warning -> {
          if (warned.add(warning)) {
            command.commandLine().getErr().println("warning: " + warning);
          }
        };
    command
        .commandLine()
        .getOut()
        .print(Export.of(source.read(path, listener), Optional.ofNullable(observables)));
  }
}
