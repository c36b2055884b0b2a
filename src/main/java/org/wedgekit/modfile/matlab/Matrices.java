package org.wedgekit.modfile.matlab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.calibration.ValueScope;

/** Evaluates the right side of a MATLAB assignment: a number, a range, or a matrix of numbers. */
final class Matrices {
  private static final int MOST_ELEMENTS = 10_000;

  private Matrices() {}

  /** The rows of the value; a single unknown element if the text is anything more. */
  static List<List<Value>> evaluate(String written, Calibration calibration, Location at) {
    String text = written.strip();
    boolean transposed = text.endsWith("]'") || text.endsWith(")'");
    String inner = transposed ? text.substring(0, text.length() - 1) : text;
    List<List<Value>> rows = new ArrayList<>();
    if (inner.startsWith("[") && inner.endsWith("]")) {
      for (String row : MatlabText.split(inner.substring(1, inner.length() - 1), ";")) {
        rows.add(
            MatlabText.elements(row).stream()
                .flatMap(element -> range(element, calibration, at).stream())
                .limit(MOST_ELEMENTS + 1)
                .toList());
        if ((long) rows.size() * rows.get(rows.size() - 1).size() > MOST_ELEMENTS) {
          return unknown(at);
        }
      }
    } else {
      rows = filled(inner, calibration, at).orElseGet(() -> List.of(range(inner, calibration, at)));
    }
    int width = rows.isEmpty() ? 0 : rows.get(0).size();
    if (width == 0 || rows.stream().anyMatch(row -> row.size() != width)) {
      return unknown(at);
    }
    boolean single = rows.size() * width == 1;
    // An element that is not known may itself be a matrix, and so move all the others.
    if (!single && rows.stream().flatMap(List::stream).anyMatch(value -> !value.isKnown())) {
      return unknown(at);
    }
    return transposed ? transpose(rows) : rows;
  }

  private static List<List<Value>> unknown(Location at) {
    return List.of(List.of(Value.needingMatlab(at)));
  }

  private static List<List<Value>> transpose(List<List<Value>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
        .toList();
  }

  /** {@code zeros}, {@code ones} or {@code eye}. */
  private static Optional<List<List<Value>>> filled(
      String text, Calibration calibration, Location at) {
    String name = MatlabText.head(text);
    List<String> sizes = MatlabText.arguments(text.substring(name.length()));
    if (!Set.of("zeros", "ones", "eye").contains(name) || sizes.isEmpty() || sizes.size() > 2) {
      return Optional.empty();
    }
    double height = ValueScope.matlab(sizes.get(0), calibration, at).number();
    double width = ValueScope.matlab(sizes.get(sizes.size() - 1), calibration, at).number();
    if (!(height >= 1 && width >= 1 && height * width <= MOST_ELEMENTS)) {
      return Optional.empty();
    }
    Value one = Value.of(name.equals("zeros") ? 0 : 1, at);
    Value other = Value.of(name.equals("ones") ? 1 : 0, at);
    List<List<Value>> rows = new ArrayList<>();
    for (int i = 0; i < (int) height; i++) {
      rows.add(new ArrayList<>(Collections.nCopies((int) width, other)));
      if (i < (int) width) {
        rows.get(i).set(i, one);
      }
    }
    return Optional.of(rows);
  }

  private static List<Value> range(String text, Calibration calibration, Location at) {
    List<String> parts = MatlabText.split(text, ":");
    if (parts.size() != 2 && parts.size() != 3) {
      return List.of(ValueScope.matlab(text, calibration, at));
    }
    List<Value> ends =
        parts.stream().map(part -> ValueScope.matlab(part, calibration, at)).toList();
    Value first = ends.get(0);
    double step = ends.size() == 3 ? ends.get(1).number() : 1;
    double count =
        Math.floor((ends.get(ends.size() - 1).number() - first.number()) / step + 1e-10) + 1;
    if (!ends.stream().allMatch(Value::isCertain) || !(count >= 1 && count <= MOST_ELEMENTS)) {
      return unknown(at).get(0);
    }
    return IntStream.range(0, (int) count)
        .mapToObj(i -> first.withNumber(first.number() + i * step))
        .toList();
  }
}
