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

  private record Unknown(String reason, Location location) {
    Dataset.Fault fault(String name) {
      String message =
          "'%s' cannot be computed: %s. Scripts are read, never run: run this one in MATLAB or Octave and save the series as .mat or CSV.";
      return new Dataset.Fault(name, location, message.formatted(name, reason));
    }
  }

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
          "it needs '%s', which is unknown from %s on: %s"
              .formatted(name, lost.location(), shorten(lost.reason())));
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
    unknown.forEach((name, why) -> faults.add(why.fault(name)));
    for (Map.Entry<String, Known> variable : known.entrySet()) {
      String name = variable.getKey();
      Array value = variable.getValue().value();
      Location at = variable.getValue().location();
      if (value.size() < 2 || Math.min(value.rows(), value.columns()) > 1) {
        String problem = "'%s' is a %sx%s matrix. A series must be a vector.";
        faults.add(
            new Dataset.Fault(name, at, problem.formatted(name, value.rows(), value.columns())));
      } else if (Arrays.stream(value.values()).anyMatch(Double::isInfinite)) {
        String problem = "'" + name + "' holds an infinite value. Use NaN for a missing one.";
        faults.add(new Dataset.Fault(name, at, problem));
      } else {
        series.add(Series.undated(name, value.values(), at));
      }
    }
    if (series.isEmpty()) {
      throw faults.isEmpty()
          ? new InputException(script, "the file defines no vector of numbers.")
          : faults.get(0).cause();
    }
    List<String> notes = new ArrayList<>();
    if (!unknown.isEmpty()) {
      String names = unknown.keySet().stream().limit(20).collect(Collectors.joining(", "));
      notes.add(script + ": not computed, and so left out: " + names + ".");
    }
    return new Dataset(series, faults, notes);
  }
}
