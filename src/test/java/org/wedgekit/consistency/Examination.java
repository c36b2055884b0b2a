package org.wedgekit.consistency;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.consistency.Spelling.Unit;
import org.wedgekit.testing.Wedge;

/** Puts commands to one model file or run, and notes where the answers differ from the oracle's. */
final class Examination {
  /** Relative to the scale of the quantity that is compared. */
  static final double TOLERANCE = 1e-8;

  private static final ObjectMapper JSON = new ObjectMapper();

  final Spelling spelling;
  final Oracle oracle;

  private final Path target;
  private final Map<String, String> faults;
  private String command = "";
  private String line = "";
  private String warnings = "";

  /** The first fault of each kind is put in the map. */
  Examination(Spelling spelling, Oracle oracle, Path target, Map<String, String> faults) {
    this.spelling = spelling;
    this.oracle = oracle;
    this.target = target;
    this.faults = faults;
  }

  /** The command's JSON. A refusal is a fault, since every specimen has an answer. */
  Optional<JsonNode> ask(String command, Object... options) {
    Object[] words =
        Stream.of(List.of(command, target), List.of(options), List.of("--json"))
            .flatMap(List::stream)
            .toArray();
    this.command = command;
    line = String.join(" ", Stream.of(words).map(Object::toString).toList());
    Wedge result = Wedge.run(words);
    warnings = result.err();
    if (!require(result.status() == 0, "exit status " + result.status(), warnings)) {
      return Optional.empty();
    }
    try {
      return Optional.of(JSON.readTree(result.out()));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the last command wrote to standard error. */
  String warnings() {
    return warnings;
  }

  boolean require(boolean holds, String kind, String detail) {
    if (!holds) {
      faults.putIfAbsent(command + ": " + kind, detail.strip() + "\n    in: wedge " + line);
    }
    return holds;
  }

  void close(String kind, String name, double found, double right, double scale) {
    if (!(Math.abs(found - right) <= TOLERANCE * scale)
        && !(Double.isNaN(found) && Double.isNaN(right))) {
      require(false, kind, name + " is " + found + ", not " + right);
    }
  }

  /** Compares paths in unit scale, but for any sum of the given orthonormal paths. */
  void close(
      String kind, String name, double[] found, double[] right, double scale, List<double[]> free) {
    if (require(found.length == right.length, kind, name + " has " + found.length + " periods")) {
      double[] gap = Rows.outside(free, Rows.plus(found, -1, right));
      for (int t = 0; t < gap.length; t++) {
        if (!(Math.abs(gap[t]) <= TOLERANCE * scale)) {
          close(kind, name + "[" + t + "] in unit scale", found[t], found[t] - gap[t], scale);
          require(false, kind, name + "[" + t + "] is not a number");
          return;
        }
      }
    }
  }

  static double number(JsonNode node) {
    return node.isNumber() ? node.doubleValue() : Double.NaN;
  }

  /** An array of the output, in unit scale. */
  static double[] path(JsonNode array, Unit unit) {
    return IntStream.range(0, array.size())
        .mapToDouble(t -> unit.read(number(array.get(t))))
        .toArray();
  }
}
