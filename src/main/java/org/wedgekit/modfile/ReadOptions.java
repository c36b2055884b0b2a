package org.wedgekit.modfile;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.modfile.calibration.Quantity;

/**
 * What the command line adds to a model file.
 *
 * @param overrides values that replace every assignment to their parameters
 * @param macros definitions of macro variables, each as {@code NAME=EXPRESSION}
 * @param line the line of the command at which reading stops, or 0 to read the whole file
 * @param priors a file of priors in place of the one that the model names
 * @param estimates the results of the file's first few estimations, which later statements use
 * @param conditions adds a planner's conditions to a model that has {@code ramsey_model}
 */
public record ReadOptions(
    Map<String, Double> overrides,
    List<String> macros,
    int line,
    Optional<Path> priors,
    List<Map<Quantity, Double>> estimates,
    BiFunction<Model, Planner, Model> conditions) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(Map.of(), List.of(), 0, Optional.empty(), List.of(), ReadOptions::refuse);

  private static Model refuse(Model constraints, Planner planner) {
    throw new InputException(
        planner.location(), "this command does not take a model with a planner.");
  }

  public ReadOptions withOverrides(Map<String, Double> values) {
    return new ReadOptions(
        Collections.unmodifiableMap(new LinkedHashMap<>(values)),
        macros,
        line,
        priors,
        estimates,
        conditions);
  }

  public ReadOptions withMacros(List<String> definitions) {
    return new ReadOptions(
        overrides, List.copyOf(definitions), line, priors, estimates, conditions);
  }

  public ReadOptions withLine(int number) {
    return new ReadOptions(overrides, macros, number, priors, estimates, conditions);
  }

  public ReadOptions withPriors(Path file) {
    return new ReadOptions(overrides, macros, line, Optional.of(file), estimates, conditions);
  }

  public ReadOptions withPlanner(BiFunction<Model, Planner, Model> added) {
    return new ReadOptions(overrides, macros, line, priors, estimates, added);
  }

  /** With the priors that each estimation names itself. */
  public ReadOptions withoutPriors() {
    return new ReadOptions(overrides, macros, line, Optional.empty(), estimates, conditions);
  }

  /** With the results of one more estimation. */
  public ReadOptions withEstimates(Map<Quantity, Double> next) {
    return new ReadOptions(
        overrides,
        macros,
        line,
        priors,
        Stream.concat(estimates.stream(), Stream.of(next)).toList(),
        conditions);
  }
}
