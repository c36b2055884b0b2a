package org.wedgekit.analysis.distortion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.error.Names;

/** A matrix with named rows and columns. Nobody changes the values. */
public record NamedMatrix(List<String> rows, List<String> columns, SimpleMatrix values) {
  public double get(String row, String column) {
    return values.get(Names.indexOf("row", row, rows), Names.indexOf("column", column, columns));
  }

  /** By row and then column. */
  public Map<String, Map<String, Double>> byName() {
    Map<String, Map<String, Double>> all = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Map<String, Double> row = new LinkedHashMap<>();
      for (int j = 0; j < columns.size(); j++) {
        row.put(columns.get(j), values.get(i, j));
      }
      all.put(rows.get(i), row);
    }
    return all;
  }

  NamedMatrix keeping(Predicate<String> kept) {
    int[] chosen =
        IntStream.range(0, columns.size()).filter(j -> kept.test(columns.get(j))).toArray();
    SimpleMatrix part = new SimpleMatrix(rows.size(), chosen.length);
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < chosen.length; j++) {
        part.set(i, j, values.get(i, chosen[j]));
      }
    }
    return new NamedMatrix(rows, columns.stream().filter(kept).toList(), part);
  }

  double largestIn(int column) {
    return IntStream.range(0, rows.size())
        .mapToDouble(i -> Math.abs(values.get(i, column)))
        .max()
        .orElse(0);
  }
}
