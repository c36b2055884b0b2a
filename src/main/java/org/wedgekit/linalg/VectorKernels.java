package org.wedgekit.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, in blocks that fit the registers. No vector crosses a method
 * boundary, because the compiler would put it on the heap.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > Matrix.PADDING
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void product(Matrix c, Matrix start, double factor, Matrix a, Matrix b) {
    int j = 0;
    for (int left = (c.columns + LANES - 1) / LANES; left > 0; ) {
      int vectors = left == 4 ? 2 : Math.min(left, 3);
      if (vectors == 3) {
        threeWide(c, start, factor, a, b, j);
      } else if (vectors == 2) {
        twoWide(c, start, factor, a, b, j);
      } else {
        oneWide(c, start, factor, a, b, j);
      }
      left -= vectors;
      j += vectors * LANES;
    }
  }

  /** Three vectors of columns from j, 4 rows at a time. Past the end the last row is done again. */
  private static void threeWide(Matrix c, Matrix start, double factor, Matrix a, Matrix b, int j) {
    double[] left = a.data;
    double[] right = b.data;
    int leftStep = a.columnStep;
    for (int i = 0; i < c.rows; i += 4) {
      int row1 = Math.min(1, c.rows - 1 - i) * a.rowStep;
      int row2 = Math.min(2, c.rows - 1 - i) * a.rowStep;
      int row3 = Math.min(3, c.rows - 1 - i) * a.rowStep;
      DoubleVector s00 = DoubleVector.zero(SPECIES);
      DoubleVector s01 = s00;
      DoubleVector s02 = s00;
      DoubleVector s10 = s00;
      DoubleVector s11 = s00;
      DoubleVector s12 = s00;
      DoubleVector s20 = s00;
      DoubleVector s21 = s00;
      DoubleVector s22 = s00;
      DoubleVector s30 = s00;
      DoubleVector s31 = s00;
      DoubleVector s32 = s00;
      int p = a.index(i, 0);
      int q = b.offset + j;
      for (int k = 0; k < a.columns; k++, p += leftStep, q += b.rowStep) {
        DoubleVector b0 = DoubleVector.fromArray(SPECIES, right, q);
        DoubleVector b1 = DoubleVector.fromArray(SPECIES, right, q + LANES);
        DoubleVector b2 = DoubleVector.fromArray(SPECIES, right, q + 2 * LANES);
        DoubleVector x = DoubleVector.broadcast(SPECIES, left[p]);
        s00 = x.fma(b0, s00);
        s01 = x.fma(b1, s01);
        s02 = x.fma(b2, s02);
        x = DoubleVector.broadcast(SPECIES, left[p + row1]);
        s10 = x.fma(b0, s10);
        s11 = x.fma(b1, s11);
        s12 = x.fma(b2, s12);
        x = DoubleVector.broadcast(SPECIES, left[p + row2]);
        s20 = x.fma(b0, s20);
        s21 = x.fma(b1, s21);
        s22 = x.fma(b2, s22);
        x = DoubleVector.broadcast(SPECIES, left[p + row3]);
        s30 = x.fma(b0, s30);
        s31 = x.fma(b1, s31);
        s32 = x.fma(b2, s32);
      }
      DoubleVector by = DoubleVector.broadcast(SPECIES, factor);
      int from = start.index(i, j);
      int to = c.index(i, j);
      s00.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
      s01.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + LANES))
          .intoArray(c.data, to + LANES);
      s02.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + 2 * LANES))
          .intoArray(c.data, to + 2 * LANES);
      if (i + 1 < c.rows) {
        from += start.rowStep;
        to += c.rowStep;
        s10.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
        s11.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + LANES))
            .intoArray(c.data, to + LANES);
        s12.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + 2 * LANES))
            .intoArray(c.data, to + 2 * LANES);
      }
      if (i + 2 < c.rows) {
        from += start.rowStep;
        to += c.rowStep;
        s20.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
        s21.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + LANES))
            .intoArray(c.data, to + LANES);
        s22.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + 2 * LANES))
            .intoArray(c.data, to + 2 * LANES);
      }
      if (i + 3 < c.rows) {
        from += start.rowStep;
        to += c.rowStep;
        s30.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
        s31.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + LANES))
            .intoArray(c.data, to + LANES);
        s32.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + 2 * LANES))
            .intoArray(c.data, to + 2 * LANES);
      }
    }
  }

  /** Two vectors of columns from j, 4 rows at a time. Past the end the last row is done again. */
  private static void twoWide(Matrix c, Matrix start, double factor, Matrix a, Matrix b, int j) {
    double[] left = a.data;
    double[] right = b.data;
    int leftStep = a.columnStep;
    for (int i = 0; i < c.rows; i += 4) {
      int row1 = Math.min(1, c.rows - 1 - i) * a.rowStep;
      int row2 = Math.min(2, c.rows - 1 - i) * a.rowStep;
      int row3 = Math.min(3, c.rows - 1 - i) * a.rowStep;
      DoubleVector s00 = DoubleVector.zero(SPECIES);
      DoubleVector s01 = s00;
      DoubleVector s10 = s00;
      DoubleVector s11 = s00;
      DoubleVector s20 = s00;
      DoubleVector s21 = s00;
      DoubleVector s30 = s00;
      DoubleVector s31 = s00;
      int p = a.index(i, 0);
      int q = b.offset + j;
      for (int k = 0; k < a.columns; k++, p += leftStep, q += b.rowStep) {
        DoubleVector b0 = DoubleVector.fromArray(SPECIES, right, q);
        DoubleVector b1 = DoubleVector.fromArray(SPECIES, right, q + LANES);
        DoubleVector x = DoubleVector.broadcast(SPECIES, left[p]);
        s00 = x.fma(b0, s00);
        s01 = x.fma(b1, s01);
        x = DoubleVector.broadcast(SPECIES, left[p + row1]);
        s10 = x.fma(b0, s10);
        s11 = x.fma(b1, s11);
        x = DoubleVector.broadcast(SPECIES, left[p + row2]);
        s20 = x.fma(b0, s20);
        s21 = x.fma(b1, s21);
        x = DoubleVector.broadcast(SPECIES, left[p + row3]);
        s30 = x.fma(b0, s30);
        s31 = x.fma(b1, s31);
      }
      DoubleVector by = DoubleVector.broadcast(SPECIES, factor);
      int from = start.index(i, j);
      int to = c.index(i, j);
      s00.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
      s01.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + LANES))
          .intoArray(c.data, to + LANES);
      if (i + 1 < c.rows) {
        from += start.rowStep;
        to += c.rowStep;
        s10.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
        s11.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + LANES))
            .intoArray(c.data, to + LANES);
      }
      if (i + 2 < c.rows) {
        from += start.rowStep;
        to += c.rowStep;
        s20.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
        s21.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + LANES))
            .intoArray(c.data, to + LANES);
      }
      if (i + 3 < c.rows) {
        from += start.rowStep;
        to += c.rowStep;
        s30.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
        s31.fma(by, DoubleVector.fromArray(SPECIES, start.data, from + LANES))
            .intoArray(c.data, to + LANES);
      }
    }
  }

  /** One vector of columns from j, 4 rows at a time. Past the end the last row is done again. */
  private static void oneWide(Matrix c, Matrix start, double factor, Matrix a, Matrix b, int j) {
    double[] left = a.data;
    double[] right = b.data;
    int leftStep = a.columnStep;
    for (int i = 0; i < c.rows; i += 4) {
      int row1 = Math.min(1, c.rows - 1 - i) * a.rowStep;
      int row2 = Math.min(2, c.rows - 1 - i) * a.rowStep;
      int row3 = Math.min(3, c.rows - 1 - i) * a.rowStep;
      DoubleVector s00 = DoubleVector.zero(SPECIES);
      DoubleVector s10 = s00;
      DoubleVector s20 = s00;
      DoubleVector s30 = s00;
      int p = a.index(i, 0);
      int q = b.offset + j;
      for (int k = 0; k < a.columns; k++, p += leftStep, q += b.rowStep) {
        DoubleVector b0 = DoubleVector.fromArray(SPECIES, right, q);
        DoubleVector x = DoubleVector.broadcast(SPECIES, left[p]);
        s00 = x.fma(b0, s00);
        x = DoubleVector.broadcast(SPECIES, left[p + row1]);
        s10 = x.fma(b0, s10);
        x = DoubleVector.broadcast(SPECIES, left[p + row2]);
        s20 = x.fma(b0, s20);
        x = DoubleVector.broadcast(SPECIES, left[p + row3]);
        s30 = x.fma(b0, s30);
      }
      DoubleVector by = DoubleVector.broadcast(SPECIES, factor);
      int from = start.index(i, j);
      int to = c.index(i, j);
      s00.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
      if (i + 1 < c.rows) {
        from += start.rowStep;
        to += c.rowStep;
        s10.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
      }
      if (i + 2 < c.rows) {
        from += start.rowStep;
        to += c.rowStep;
        s20.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
      }
      if (i + 3 < c.rows) {
        from += start.rowStep;
        to += c.rowStep;
        s30.fma(by, DoubleVector.fromArray(SPECIES, start.data, from)).intoArray(c.data, to);
      }
    }
  }

  @Override
  public void add(double[] target, int to, double factor, double[] source, int from, int length) {
    DoubleVector by = DoubleVector.broadcast(SPECIES, factor);
    for (int j = 0; j < length; j += LANES) {
      by.fma(
              DoubleVector.fromArray(SPECIES, source, from + j),
              DoubleVector.fromArray(SPECIES, target, to + j))
          .intoArray(target, to + j);
    }
  }

  @Override
  public void combine(
      Matrix c,
      int row,
      double scale,
      double factor,
      double[] weights,
      int at,
      int step,
      Matrix source,
      int first,
      int count) {
    double[] target = c.data;
    double[] right = source.data;
    int rightStep = source.rowStep;
    int last = (c.columns - 1) / LANES * LANES;
    for (int j = 0; j < c.columns; j += 3 * LANES) {
      // Past the row's end the last vector is done again, which costs less than a branch.
      int second = Math.min(LANES, last - j);
      int third = Math.min(2 * LANES, last - j);
      int to = c.index(row, j);
      DoubleVector s0 = DoubleVector.fromArray(SPECIES, target, to);
      DoubleVector s1 = DoubleVector.fromArray(SPECIES, target, to + second);
      DoubleVector s2 = DoubleVector.fromArray(SPECIES, target, to + third);
      int q = source.index(first, j);
      for (int k = 0, p = at; k < count; k++, p += step, q += rightStep) {
        DoubleVector x = DoubleVector.broadcast(SPECIES, factor * weights[p]);
        s0 = x.fma(DoubleVector.fromArray(SPECIES, right, q), s0);
        s1 = x.fma(DoubleVector.fromArray(SPECIES, right, q + second), s1);
        s2 = x.fma(DoubleVector.fromArray(SPECIES, right, q + third), s2);
      }
      DoubleVector by = DoubleVector.broadcast(SPECIES, scale);
      s0.mul(by).intoArray(target, to);
      s1.mul(by).intoArray(target, to + second);
      s2.mul(by).intoArray(target, to + third);
    }
  }
}
