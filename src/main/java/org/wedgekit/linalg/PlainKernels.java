package org.wedgekit.linalg;

/** The kernels for a JVM that was started without the Vector API. */
final class PlainKernels implements Kernels {
  @Override
  public void product(Matrix c, Matrix start, double factor, Matrix a, Matrix b) {
    double[] left = a.data;
    double[] right = b.data;
    for (int i = 0; i < c.rows; i++) {
      for (int j = 0; j < c.columns; j += 4) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int p = a.index(i, 0);
        int q = b.offset + j;
        for (int k = 0; k < a.columns; k++, p += a.columnStep, q += b.rowStep) {
          double x = left[p];
          if (x != 0) {
            s0 = Math.fma(x, right[q], s0);
            s1 = Math.fma(x, right[q + 1], s1);
            s2 = Math.fma(x, right[q + 2], s2);
            s3 = Math.fma(x, right[q + 3], s3);
          }
        }
        int from = start.index(i, j);
        int to = c.index(i, j);
        c.data[to] = Math.fma(s0, factor, start.data[from]);
        c.data[to + 1] = Math.fma(s1, factor, start.data[from + 1]);
        c.data[to + 2] = Math.fma(s2, factor, start.data[from + 2]);
        c.data[to + 3] = Math.fma(s3, factor, start.data[from + 3]);
      }
    }
  }

  @Override
  public void add(double[] target, int to, double factor, double[] source, int from, int length) {
    for (int j = 0; j < length; j++) {
      target[to + j] = Math.fma(factor, source[from + j], target[to + j]);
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
    int to = c.index(row, 0);
    for (int k = 0; k < count; k++) {
      double x = factor * weights[at + k * step];
      if (x != 0) {
        add(target, to, x, source.data, source.index(first + k, 0), c.columns);
      }
    }
    if (scale != 1) {
      for (int j = 0; j < c.columns; j++) {
        target[to + j] *= scale;
      }
    }
  }
}
