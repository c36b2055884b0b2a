package org.wedgekit.cli.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.InputException;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.modfile.ReadOptions;
import org.wedgekit.transition.Ramsey;
import picocli.CommandLine.Option;

/**
 * The options that say how a model file is read: {@code --set}, {@code --define} and {@code --at}.
 */
public final class ModelOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Replace every assignment to a parameter. Repeatable.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--define",
      paramLabel = "NAME=VALUE",
      description = "Define a macro variable, as Dynare's -D does. Repeatable.")
  private List<String> macros = new ArrayList<>();

  @Option(
      names = "--at",
      paramLabel = "LINE",
      description = "Use the model at the command on this line, and read no further.")
  private @Nullable Integer line;

  public ModelFile read(Path file) {
    return ModelReader.read(file, options());
  }

  /** Whether none of these options was given. */
  public boolean isEmpty() {
    return settings.isEmpty() && macros.isEmpty() && line == null;
  }

  public ReadOptions options() {
    if (line != null && line < 1) {
      throw new InputException("--at takes the number of a line, from 1.");
    }
    Map<String, Double> overrides = new LinkedHashMap<>();
    for (String setting : settings) {
      int sign = setting.indexOf('=');
      double value = sign > 0 ? number(setting.substring(sign + 1).strip()) : Double.NaN;
      if (!Double.isFinite(value)) {
        throw new InputException(
            "--set " + setting + ": write NAME=VALUE with a decimal point, as in --set beta=0.99.");
      }
      overrides.put(setting.substring(0, sign).strip(), value);
    }
    return ReadOptions.DEFAULT
        .withPlanner(Ramsey::withConditions)
        .withOverrides(overrides)
        .withMacros(macros)
        .withLine(line == null ? 0 : line);
  }

  private static double number(String text) {
    return text.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")
        ? Double.parseDouble(text)
        : Double.NaN;
  }
}
