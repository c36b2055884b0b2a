package org.wedgekit.data.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.wedgekit.data.table.CellGrid;

/**
 * A real MATLAB matrix.
 *
 * @param values by column. Nobody changes them
 * @param logical whether it is the result of a comparison, and so indexes as a mask
 */
record Array(int rows, int columns, double[] values, boolean logical) {
  static final Array EMPTY = new Array(0, 0, new double[0], false);

  /** A function of a row and a column. */
  interface Cells {
    double at(int row, int column);
  }

  static Array of(double value) {
    return new Array(1, 1, new double[] {value}, false);
  }

  static Array of(long rows, long columns, Cells cells) {
    if (rows > CellGrid.MAX_CELLS
        || columns > CellGrid.MAX_CELLS
        || rows * columns > CellGrid.MAX_CELLS) {
      throw new NotEvaluated("a matrix passes the limit of " + CellGrid.MAX_CELLS + " elements");
    }
    double[] values = new double[(int) (rows * columns)];
    Arrays.setAll(values, i -> cells.at(i % (int) rows, i / (int) rows));
    return new Array((int) rows, (int) columns, values, false);
  }

  /** The blocks one above the other, or side by side. */
  static Array join(List<Array> all, boolean down) {
    List<Array> blocks =
        all.stream().filter(a -> a.size() > 0).map(a -> down ? a.transpose() : a).toList();
    int rows = blocks.isEmpty() ? 0 : blocks.get(0).rows;
    if (blocks.stream().anyMatch(block -> block.rows != rows)) {
      throw new NotEvaluated(
          "the " + (down ? "rows" : "columns") + " of a matrix differ in length");
    }
    Array joined = of(rows, blocks.stream().mapToLong(Array::columns).sum(), (r, c) -> 0);
    int offset = 0;
    for (Array block : blocks) {
      System.arraycopy(block.values, 0, joined.values, offset, block.size());
      offset += block.size();
    }
    return down ? joined.transpose() : joined;
  }

  int size() {
    return values.length;
  }

  /** An element. A single row or column stands for as many as are asked for. */
  double at(int row, int column) {
    return values[(rows == 1 ? 0 : row) + (columns == 1 ? 0 : column) * rows];
  }

  double scalar() {
    if (size() != 1) {
      throw new NotEvaluated("a matrix stands where one number is needed");
    }
    return values[0];
  }

  Array transpose() {
    return of(columns, rows, (r, c) -> at(c, r)).asLogical(logical);
  }

  Array asLogical(boolean mask) {
    return new Array(rows, columns, values, mask);
  }

  /** Element by element. A result that MATLAB would give as a complex number is refused. */
  Array combine(Array other, DoubleBinaryOperator operation) {
    if ((rows != other.rows && rows != 1 && other.rows != 1)
        || (columns != other.columns && columns != 1 && other.columns != 1)) {
      throw new NotEvaluated(
          "the sizes %sx%s and %sx%s do not agree"
              .formatted(rows, columns, other.rows, other.columns));
    }
    return of(
        rows == 1 ? other.rows : rows,
        columns == 1 ? other.columns : columns,
        (r, c) -> {
          double result = operation.applyAsDouble(at(r, c), other.at(r, c));
          if (Double.isNaN(result) && at(r, c) < 0 && Double.isFinite(other.at(r, c))) {
            throw new NotEvaluated("the result for " + at(r, c) + " is not a real number");
          }
          return result;
        });
  }

  Array map(DoubleUnaryOperator function) {
    return combine(of(0), (x, unused) -> function.applyAsDouble(x));
  }

  /** A function of each column, or of the one row. */
  Array along(int dimension, UnaryOperator<double[]> function) {
    if (dimension == 2 || (dimension == 0 && rows == 1)) {
      return transpose().along(1, function).transpose();
    }
    List<Array> results = new ArrayList<>();
    for (int c = 0; c < columns; c++) {
      double[] result = function.apply(Arrays.copyOfRange(values, c * rows, (c + 1) * rows));
      results.add(new Array(result.length, 1, result, false));
    }
    return join(results, false);
  }
}
