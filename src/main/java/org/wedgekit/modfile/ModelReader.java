package org.wedgekit.modfile;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.source.Sources;

/** Reads a model from a file, from text, or from the snapshot that a run keeps. */
public final class ModelReader {
  private static final String UNNAMED = "model.mod";
  private static final String FILE = "file:";
  private static final String SET = "set:";

  /** Followed by the estimation's number from 1. Each line is a kind, two names and a value. */
  private static final String ESTIMATES = "estimates:";

  private ModelReader() {}

  public static ModelFile read(Path file) {
    return read(file, ReadOptions.DEFAULT);
  }

  public static ModelFile read(Path file, ReadOptions options) {
    return new Interpreter(Sources.disk(), name(file), options).read();
  }

  public static ModelFile parse(String text) {
    return parse(text, ReadOptions.DEFAULT);
  }

  /** Reads text as a file {@code model.mod} in the working directory. */
  public static ModelFile parse(String text, ReadOptions options) {
    return new Interpreter(Sources.disk(Map.of(UNNAMED, text)), UNNAMED, options).read();
  }

  public static ModelFile restore(Map<String, String> snapshot) {
    return restore(snapshot, ReadOptions.DEFAULT);
  }

  /**
   * Reads what {@link ModelFile#snapshot} gave, and touches no file.
   *
   * @param more a planner, and overrides that are added to those in the snapshot
   */
  public static ModelFile restore(Map<String, String> snapshot, ReadOptions more) {
    Map<String, String> texts = new LinkedHashMap<>();
    Map<String, Double> overrides = new LinkedHashMap<>();
    String main = snapshot.getOrDefault("model", UNNAMED);
    ReadOptions options;
    try {
      snapshot.forEach(
          (key, value) -> {
            if (key.startsWith(FILE)) {
              texts.put(key.substring(FILE.length()), value);
            } else if (key.startsWith(SET)) {
              overrides.put(key.substring(SET.length()), Double.valueOf(value));
            }
          });
      overrides.putAll(more.overrides());
      int line = Integer.parseInt(snapshot.getOrDefault("at", "0"));
      options =
          new ReadOptions(
              overrides,
              snapshot.getOrDefault("define", "").lines().toList(),
              line,
              Optional.ofNullable(snapshot.get("priors")).map(Path::of),
              List.of(),
              more.conditions());
      for (int n = 1; snapshot.containsKey(ESTIMATES + n); n++) {
        options = options.withEstimates(estimates(snapshot.getOrDefault(ESTIMATES + n, "")));
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(
          new Location(main, 0), "the stored copy of this model is damaged.", e);
    }
    return new Interpreter(Sources.of(texts), main, options).read();
  }

  private static Map<Quantity, Double> estimates(String text) {
    Map<Quantity, Double> values = new LinkedHashMap<>();
    text.lines()
        .map(line -> line.split("\t", -1))
        .forEach(
            fields ->
                values.put(
                    new Quantity(Quantity.Kind.valueOf(fields[0]), fields[1], fields[2]),
                    Double.valueOf(fields[3])));
    return values;
  }

  static Map<String, String> snapshot(String main, Sources sources, ReadOptions options) {
    Map<String, String> snapshot = new LinkedHashMap<>();
    snapshot.put("model", main);
    options.priors().ifPresent(file -> snapshot.put("priors", name(file)));
    if (!options.macros().isEmpty()) {
      snapshot.put("define", String.join("\n", options.macros()));
    }
    if (options.line() > 0) {
      snapshot.put("at", Integer.toString(options.line()));
    }
    options.overrides().forEach((name, value) -> snapshot.put(SET + name, value.toString()));
    for (int n = 1; n <= options.estimates().size(); n++) {
      StringJoiner lines = new StringJoiner("\n");
      options
          .estimates()
          .get(n - 1)
          .forEach(
              (target, value) ->
                  lines.add(
                      String.join(
                          "\t",
                          target.kind().name(),
                          target.first(),
                          target.second(),
                          value.toString())));
      snapshot.put(ESTIMATES + n, lines.toString());
    }
    sources.texts().forEach((name, text) -> snapshot.put(FILE + name, text));
    return Collections.unmodifiableMap(snapshot);
  }

  static String name(Path file) {
    return file.toString().replace(File.separatorChar, '/');
  }
}
