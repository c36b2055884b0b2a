package org.wedgekit.data.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Series;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** A script's variables, and those whose values are unknown because a statement was passed over. */
final class Variables {
  /** The most matrix elements that one script may compute, which bounds its time and memory. */
  private static final long MAX_WORK = 25_000_000;

  private record Known(Array value, Location location) {}

  private record Unknown(String reason, Location location) {}

  private final Location script;
  private final Map<String, Known> known = new LinkedHashMap<>();
  private final Map<String, Unknown> unknown = new LinkedHashMap<>();
  private long work;

  Variables(Location script) {
    this.script = script;
  }

  /** The value of a name; empty if it is no variable. */
  Optional<Array> get(String name) {
    Unknown lost = unknown.getOrDefault(name, unknown.get(name.replaceFirst("\\..*", "")));
    if (lost != null) {
      throw new NotEvaluated(
          "it needs '"
              + name
              + "', which is unknown from "
              + lost.location()
              + " on: "
              + shorten(lost.reason()));
    }
    return Optional.ofNullable(known.get(name)).map(Known::value);
  }

  /** Only the first cause in a chain of unknown variables. */
  private static String shorten(String reason) {
    return reason.replaceFirst("^it needs .*? on: ", "");
  }

  boolean has(String name) {
    return known.containsKey(name) || unknown.containsKey(name);
  }

  void set(String name, Array value, Location location) {
    unknown.remove(name);
    known.put(name, new Known(charge(value), location));
  }

  /** Marks a variable as unknown, with any fields that it has. */
  void lose(String name, String reason, Location location) {
    known.remove(name);
    unknown.put(name, new Unknown(reason, location));
  }

  void loseAll(String reason, Location location) {
    List.copyOf(known.keySet()).forEach(name -> lose(name, reason, location));
  }

  void clear(Predicate<String> names) {
    charge(known.size() + (long) unknown.size());
    known.keySet().removeIf(names);
    unknown.keySet().removeIf(names);
  }

  Array charge(Array computed) {
    charge(computed.size());
    return computed;
  }

  void charge(long elements) {
    work += elements;
    if (work > MAX_WORK) {
      throw new InputException(
          script,
          "the file computes more than the limit of "
              + MAX_WORK
              + " numbers. Save the series as CSV.");
    }
  }

  /** The vectors as series, and every other variable with the reason that it is none. */
  Dataset dataset() {
    List<Series> series = new ArrayList<>();
    List<Dataset.Fault> faults = new ArrayList<>();
    known.forEach(
        (name, variable) -> {
          Array value = variable.value();
          String problem = "";
          if (value.size() < 2 || Math.min(value.rows(), value.columns()) > 1) {
            problem =
                "is a "
                    + value.rows()
                    + "x"
                    + value.columns()
                    + " matrix. A series must be a vector.";
          } else if (Arrays.stream(value.values()).anyMatch(Double::isInfinite)) {
            problem = "holds an infinite value. Use NaN for a missing one.";
          }
          if (problem.isEmpty()) {
            series.add(Series.undated(name, value.values(), variable.location()));
          } else {
            faults.add(
                new Dataset.Fault(
                    name,
                    new InputException(variable.location(), "'" + name + "' " + problem),
                    false));
          }
        });
    List<Dataset.Fault> lost = new ArrayList<>();
    unknown.forEach(
        (name, why) ->
            lost.add(
                new Dataset.Fault(
                    name,
                    new InputException(
                        why.location(),
                        "'"
                            + name
                            + "' cannot be computed: "
                            + why.reason()
                            + ". Scripts are read, never run: run this one in MATLAB or Octave and save the series as .mat or CSV."),
                    false)));
    faults.addAll(0, lost);
    if (series.isEmpty()) {
      throw faults.isEmpty()
          ? new InputException(script, "the file defines no vector of numbers.")
          : faults.get(0).cause();
    }
    List<String> notes = new ArrayList<>();
    if (!lost.isEmpty()) {
      notes.add(
          script
              + ": not computed, and so left out: "
              + unknown.keySet().stream().limit(20).collect(Collectors.joining(", "))
              + ".");
    }
    return new Dataset(series, faults, notes);
  }
}
