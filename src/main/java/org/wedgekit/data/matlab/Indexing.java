package org.wedgekit.data.matlab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wedgekit.data.table.CellGrid;

/** MATLAB's subscripts: reading, writing and deleting parts of a matrix. */
final class Indexing {
  /** A subscript; {@code whole} if it was written as a colon. */
  record Subscript(Array indices, boolean whole) {
    /** The positions, counted from 0, none of them at or beyond a limit. */
    int[] positions(int limit) {
      double[] values = indices.values();
      int[] positions =
          indices.logical()
              ? IntStream.range(0, values.length).filter(i -> values[i] != 0).toArray()
              : Arrays.stream(values)
                  .mapToInt(v -> v == Math.rint(v) && v >= 1 ? (int) v - 1 : -1)
                  .toArray();
      if (Arrays.stream(positions).anyMatch(position -> position < 0 || position >= limit)) {
        throw new NotEvaluated("an index is outside the matrix");
      }
      return positions;
    }
  }

  private Indexing() {}

  static Array get(Array a, List<Subscript> subscripts) {
    Subscript first = subscripts.get(0);
    if (subscripts.size() == 2) {
      int[] rows = first.positions(a.rows());
      int[] columns = subscripts.get(1).positions(a.columns());
      return Array.of(rows.length, columns.length, (r, c) -> a.at(rows[r], columns[c]));
    }
    int[] positions = first.positions(a.size());
    Array shape = first.indices();
    Array column = Array.of(positions.length, 1, (r, c) -> a.values()[positions[r]]);
    if (!shape.logical() && shape.rows() > 1 && shape.columns() > 1) {
      return new Array(shape.rows(), shape.columns(), column.values(), false);
    }
    boolean vector = a.size() > 1 && (a.rows() == 1 || a.columns() == 1);
    return !first.whole() && (vector ? a.rows() : shape.rows()) == 1 ? column.transpose() : column;
  }

  /** A copy with a part replaced. It grows as needed, with zeros. */
  static Array set(Array a, List<Subscript> subscripts, Array part) {
    int[] first = subscripts.get(0).positions(CellGrid.MAX_CELLS);
    if (subscripts.size() == 1) {
      int size = extent(first, a.size());
      if ((size > a.size() && a.rows() > 1 && a.columns() > 1)
          || (part.size() != 1 && part.size() != first.length)) {
        throw mismatch();
      }
      double[] values = Arrays.copyOf(a.values(), size);
      IntStream.range(0, first.length)
          .forEach(i -> values[first[i]] = part.values()[i % part.size()]);
      int rows = size == a.size() ? a.rows() : a.rows() > 1 ? size : 1;
      return new Array(rows, rows == 0 ? 0 : size / rows, values, false);
    }
    int[] rows =
        a.size() == 0 && subscripts.get(0).whole()
            ? IntStream.range(0, part.size()).toArray()
            : first;
    int[] columns = subscripts.get(1).positions(CellGrid.MAX_CELLS);
    boolean vectors =
        (rows.length == 1 || columns.length == 1) && (part.rows() == 1 || part.columns() == 1);
    long count = (long) rows.length * columns.length;
    if (count > CellGrid.MAX_CELLS
        || (part.size() != 1
            && (part.size() != count || !(vectors || part.rows() == rows.length)))) {
      throw mismatch();
    }
    Array grown =
        Array.of(
            extent(rows, a.rows()),
            extent(columns, a.columns()),
            (r, c) -> r < a.rows() && c < a.columns() ? a.at(r, c) : 0);
    for (int i = 0; i < count; i++) {
      grown.values()[rows[i % rows.length] + columns[i / rows.length] * grown.rows()] =
          part.values()[i % part.size()];
    }
    return grown;
  }

  /** A copy without some elements of a vector, or some rows or columns. */
  static Array delete(Array a, List<Subscript> subscripts) {
    if (subscripts.size() == 1 && (a.rows() == 1 || a.columns() == 1)) {
      return get(a, List.of(others(subscripts.get(0), a.size())));
    }
    if (subscripts.size() == 2 && subscripts.get(1).whole()) {
      return get(a, List.of(others(subscripts.get(0), a.rows()), subscripts.get(1)));
    }
    if (subscripts.size() == 2 && subscripts.get(0).whole()) {
      return get(a, List.of(subscripts.get(0), others(subscripts.get(1), a.columns())));
    }
    throw mismatch();
  }

  private static Subscript others(Subscript subscript, int size) {
    Array mask = Array.of(size, 1, (r, c) -> 1);
    Arrays.stream(subscript.positions(size)).forEach(position -> mask.values()[position] = 0);
    return new Subscript(mask.asLogical(true), false);
  }

  private static int extent(int[] positions, int size) {
    return Math.max(size, Arrays.stream(positions).max().orElse(-1) + 1);
  }

  private static NotEvaluated mismatch() {
    return new NotEvaluated("the two sides of the assignment differ in size");
  }
}
