package org.wedgekit.modfile;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.wedgekit.error.InputException;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;

/**
 * What the command line adds to a model file.
 *
 * @param overrides values that replace every assignment to their parameters
 * @param macros definitions of macro variables, each as {@code NAME=EXPRESSION}
 * @param line the line of the command at which reading stops, or 0 to read the whole file
 * @param priors a file of priors in place of the one that the model names
 * @param conditions adds a planner's conditions to a model that has {@code ramsey_model}
 */
public record ReadOptions(
    Map<String, Double> overrides,
    List<String> macros,
    int line,
    Optional<Path> priors,
    BiFunction<Model, Planner, Model> conditions) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(Map.of(), List.of(), 0, Optional.empty(), ReadOptions::refuse);

  private static Model refuse(Model constraints, Planner planner) {
    throw new InputException(
        planner.location(), "this command does not take a model with a planner.");
  }

  public ReadOptions withOverrides(Map<String, Double> values) {
    return new ReadOptions(
        Collections.unmodifiableMap(new LinkedHashMap<>(values)), macros, line, priors, conditions);
  }

  public ReadOptions withMacros(List<String> definitions) {
    return new ReadOptions(overrides, List.copyOf(definitions), line, priors, conditions);
  }

  public ReadOptions withLine(int number) {
    return new ReadOptions(overrides, macros, number, priors, conditions);
  }

  public ReadOptions withPriors(Path file) {
    return new ReadOptions(overrides, macros, line, Optional.of(file), conditions);
  }

  public ReadOptions withPlanner(BiFunction<Model, Planner, Model> added) {
    return new ReadOptions(overrides, macros, line, priors, added);
  }
}
