package org.wedgekit.linalg;

/**
 * The loops in which the arithmetic is done. Every implementation makes the same fused
 * multiply-adds in the same order, so results are equal to the bit at any vector width. Each may
 * read and write a row up to the next multiple of {@link Matrix#PADDING} columns.
 */
interface Kernels {
  Kernels BEST = new DeferredKernels();

  /** c = start + factor a b. The rows of b, c and start are contiguous; c may be start. */
  void product(Matrix c, Matrix start, double factor, Matrix a, Matrix b);

  /**
   * One row of c becomes scale (itself + factor w' b), where b is {@code count} rows of the source
   * from {@code first}, and w is as many numbers of the weights from {@code at}, {@code step}
   * apart.
   */
  void combine(
      Matrix c,
      int row,
      double scale,
      double factor,
      double[] weights,
      int at,
      int step,
      Matrix source,
      int first,
      int count);

  /** Adds a multiple of so many numbers of the source to as many of the target. */
  void add(double[] target, int to, double factor, double[] source, int from, int length);
}
