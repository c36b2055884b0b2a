package org.wedgekit.linalg;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A changeable matrix for inner loops. Rows are padded to whole vectors, views share their numbers
 * with the original, and no operation but the making of a matrix or a view allocates. An operation
 * overwrites the matrix on which it is called, and that must not be a factor of a product.
 */
public final class Matrix {
  /** The doubles in the widest vector, of 512 bits. */
  static final int PADDING = 8;

  /** Entry (i, j) stands at offset + i rowStep + j columnStep. */
  final double[] data;

  final int offset;
  final int rows;
  final int columns;
  final int rowStep;
  final int columnStep;

  /** Whether only padding follows each row, so that the kernels may write there. */
  private final boolean whole;

  private @Nullable Matrix transposed;
  private @Nullable Matrix zeros;

  /** A matrix of zeros. */
  public Matrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    rowStep = padded(columns);
    columnStep = 1;
    offset = 0;
    whole = true;
    data = new double[Math.multiplyExact(rows, rowStep) + PADDING];
  }

  private Matrix(double[] data, int offset, int rows, int columns, int[] steps, boolean whole) {
    this.data = data;
    this.offset = offset;
    this.rows = rows;
    this.columns = columns;
    this.rowStep = steps[0];
    this.columnStep = steps[1];
    this.whole = whole;
  }

  private static int padded(int columns) {
    return (columns + PADDING - 1) / PADDING * PADDING;
  }

  /** A copy of an EJML matrix. */
  public static Matrix of(DMatrixRMaj source) {
    Matrix copy = new Matrix(source.numRows, source.numCols);
    for (int i = 0; i < copy.rows; i++) {
      System.arraycopy(source.data, i * copy.columns, copy.data, i * copy.rowStep, copy.columns);
    }
    return copy;
  }

  /** A copy for EJML. */
  public DMatrixRMaj toEjml() {
    DMatrixRMaj copy = new DMatrixRMaj(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        copy.unsafe_set(i, j, get(i, j));
      }
    }
    return copy;
  }

  /** A copy, row by row. */
  public double[][] toArrays() {
    double[][] copy = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      int row = i;
      Arrays.setAll(copy[i], j -> get(row, j));
    }
    return copy;
  }

  /** A view of a block. */
  public Matrix block(int row, int height, int column, int width) {
    Objects.checkFromIndexSize(row, height, rows);
    Objects.checkFromIndexSize(column, width, columns);
    int[] steps = {rowStep, columnStep};
    return new Matrix(data, index(row, column), height, width, steps, whole && width == columns);
  }

  /** A view of some rows. */
  public Matrix rows(int row, int height) {
    return block(row, height, 0, columns);
  }

  public int rows() {
    return rows;
  }

  /** A view of some columns. */
  public Matrix columns(int column, int width) {
    return block(0, rows, column, width);
  }

  public int columns() {
    return columns;
  }

  /** A view of the transpose. It is free as a left factor, and slow as a right one. */
  public Matrix t() {
    if (transposed == null) {
      transposed =
          new Matrix(
              data,
              offset,
              /* rows= */ columns,
              /* columns= */ rows,
              new int[] {columnStep, rowStep},
              false);
    }
    return transposed;
  }

  int index(int row, int column) {
    return offset + row * rowStep + column * columnStep;
  }

  public double get(int row, int column) {
    return data[index(row, column)];
  }

  public void set(int row, int column, double value) {
    data[index(row, column)] = value;
  }

  /** Copies a matrix of the same shape. */
  public void set(Matrix source) {
    require(rows == source.rows && columns == source.columns);
    if (whole && source.whole) {
      System.arraycopy(source.data, source.offset, data, offset, rows * rowStep);
      return;
    }
    for (int i = 0; i < rows; i++) {
      setRow(i, source, i);
    }
  }

  /** Copies a row of a matrix that is at most as wide, and leaves any further columns. */
  public void setRow(int row, Matrix source, int sourceRow) {
    int to = index(row, 0);
    int from = source.index(sourceRow, 0);
    if (columnStep == 1 && source.columnStep == 1) {
      System.arraycopy(source.data, from, data, to, source.columns);
      return;
    }
    for (int j = 0; j < source.columns; j++, to += columnStep, from += source.columnStep) {
      data[to] = source.data[from];
    }
  }

  /** Sets the start of a row to the chosen entries of a row of another matrix. */
  public void gatherRow(int row, Matrix source, int sourceRow, int[] chosen) {
    require(columnStep == 1 && source.columnStep == 1);
    int to = index(row, 0);
    int from = source.index(sourceRow, 0);
    for (int j = 0; j < chosen.length; j++) {
      data[to + j] = source.data[from + chosen[j]];
    }
  }

  public void add(int row, int column, double value) {
    data[index(row, column)] += value;
  }

  /** Adds a multiple of a matrix of the same shape. */
  public void add(double factor, Matrix source) {
    require(rows == source.rows && columns == source.columns);
    if (whole && source.whole) {
      Kernels.BEST.add(data, offset, factor, source.data, source.offset, rows * rowStep);
      return;
    }
    for (int i = 0; i < rows; i++) {
      addRow(i, factor, source, i);
    }
  }

  /** Adds a multiple of a row of a matrix that is at least as wide. */
  public void addRow(int row, double factor, Matrix source, int sourceRow) {
    if (whole && source.columnStep == 1) {
      Kernels.BEST.add(
          data, index(row, 0), factor, source.data, source.index(sourceRow, 0), columns);
      return;
    }
    for (int j = 0; j < columns; j++) {
      set(row, j, Math.fma(factor, source.get(sourceRow, j), get(row, j)));
    }
  }

  /** Adds to a row the product of a row of a, which may be another of its own, and b. */
  public void addRowProduct(int row, Matrix a, int rowOfA, Matrix b) {
    require(whole && b.columnStep == 1 && a.columns == b.rows && columns == b.columns);
    Kernels.BEST.combine(this, row, 1, 1, a.data, a.index(rowOfA, 0), a.columnStep, b, 0, b.rows);
  }

  public void clear() {
    if (whole) {
      Arrays.fill(data, offset, offset + rows * rowStep, 0);
      return;
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0, p = index(i, 0); j < columns; j++, p += columnStep) {
        data[p] = 0;
      }
    }
  }

  public void setIdentity() {
    clear();
    addToDiagonal(1);
  }

  public void addToDiagonal(double value) {
    for (int i = 0; i < rows; i++) {
      add(i, i, value);
    }
  }

  public void scale(double factor) {
    require(whole);
    for (int p = offset, end = offset + rows * rowStep; p < end; p++) {
      data[p] *= factor;
    }
  }

  /** Replaces a square matrix by the mean of itself and its transpose. */
  public void symmetrise() {
    for (int i = 1; i < rows; i++) {
      for (int j = 0, below = index(i, 0), above = index(0, i); j < i; j++) {
        data[below] = data[above] = (data[below] + data[above]) / 2;
        below += columnStep;
        above += rowStep;
      }
    }
  }

  /** Becomes a b. */
  public void product(Matrix a, Matrix b) {
    product(1, a, b);
  }

  /** Becomes factor a b. */
  public void product(double factor, Matrix a, Matrix b) {
    if (zeros == null) {
      zeros = new Matrix(new double[padded(columns)], 0, rows, columns, new int[] {0, 1}, false);
    }
    product(zeros, factor, a, b);
  }

  /** Becomes start + factor a b. */
  public void product(Matrix start, double factor, Matrix a, Matrix b) {
    require(rows == a.rows && a.columns == b.rows && columns == b.columns);
    if (whole && b.columnStep == 1 && start.columnStep == 1) {
      Kernels.BEST.product(this, start, factor, a, b);
      return;
    }
    Matrix right = b.t();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        set(i, j, Math.fma(a.dot(i, right, j), factor, start.get(i, j)));
      }
    }
  }

  /** Adds factor a b. */
  public void addProduct(double factor, Matrix a, Matrix b) {
    product(this, factor, a, b);
  }

  /** The inner product of one of its rows and the start of a row of another matrix. */
  public double dot(int row, Matrix other, int otherRow) {
    double sum = 0;
    int p = index(row, 0);
    int q = other.index(otherRow, 0);
    for (int j = 0; j < columns; j++, p += columnStep, q += other.columnStep) {
      sum = Math.fma(data[p], other.data[q], sum);
    }
    return sum;
  }

  /** The sum of the products of corresponding entries. */
  public double dot(Matrix other) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += dot(i, other, i);
    }
    return sum;
  }

  public double trace() {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += get(i, i);
    }
    return sum;
  }

  /** The largest absolute entry; NaN if there is one. */
  public double largest() {
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      largest = Math.max(largest, largestInRow(i));
    }
    return largest;
  }

  /** The largest absolute entry of a row; NaN if there is one. */
  public double largestInRow(int row) {
    // The bits of non-negative numbers order as the numbers do, with NaN on top.
    long largest = 0;
    for (int j = 0, p = index(row, 0); j < columns; j++, p += columnStep) {
      long bits = Double.doubleToRawLongBits(data[p]) & Long.MAX_VALUE;
      largest = Math.max(largest, bits);
    }
    return Double.longBitsToDouble(largest);
  }

  /** Whether every entry is a number smaller than the bound. It is quick to say no. */
  public boolean isBelow(double bound) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0, p = index(i, 0); j < columns; j++, p += columnStep) {
        if (!(Math.abs(data[p]) < bound)) {
          return false;
        }
      }
    }
    return true;
  }

  void swapRows(int first, int second) {
    for (int j = 0, p = index(first, 0), q = index(second, 0); j < columns; j++) {
      double kept = data[p + j];
      data[p + j] = data[q + j];
      data[q + j] = kept;
    }
  }

  /** Checks that the kernels may write this matrix. */
  void requireWhole() {
    require(whole);
  }

  private static void require(boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException("the matrices' shapes do not fit");
    }
  }
}
