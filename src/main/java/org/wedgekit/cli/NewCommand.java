package org.wedgekit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.report.Written;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code wedge new}. */
@Command(
    name = "new",
    description = "Starts a project from a small, commented example.",
    footer = "%nExample: wedge new demo")
final class NewCommand implements Runnable {
  private static final List<String> FILES =
      List.of("plain.mod", "model.mod", "model.priors", "quarterly.csv", "annual.csv");

  @Parameters(paramLabel = "DIR", description = "The project's folder. No file is overwritten.")
  private Path folder;

  @Mixin private Results results;

  @Override
  public void run() {
    List<Path> files = FILES.stream().map(folder::resolve).toList();
    for (Path file : files) {
      if (Files.exists(file)) {
        throw new InputException(
            new Location(file.toString(), 0), "it exists already. Choose another folder.");
      }
    }
    try {
      Files.createDirectories(folder);
      for (String name : FILES) {
        try (InputStream source =
            NewCommand.class.getResourceAsStream("/org/wedgekit/example/" + name)) {
          Files.copy(Objects.requireNonNull(source, name), folder.resolve(name));
        }
      }
    } catch (IOException e) {
      throw new InputException(
          new Location(folder.toString(), 0),
          "cannot write a project here ("
              + e.getClass().getSimpleName()
              + "). Choose a folder in which you may write.",
          e);
    }
    List<String> names = files.stream().map(Path::toString).toList();
    results.show("A new project", folder, Written.project(names, folder.resolve("model.mod")));
  }
}
