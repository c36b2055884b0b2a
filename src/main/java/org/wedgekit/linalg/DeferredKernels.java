package org.wedgekit.linalg;

/**
 * The plain kernels until there has been enough work to repay compiling the vector ones, which
 * takes about a second. Both give the same bits, so it does not matter when a thread sees the
 * change.
 */
final class DeferredKernels implements Kernels {
  /** In multiply-adds. Tests set the property to zero. */
  private static final long PLAIN_WORK = Long.getLong("wedgekit.plainWork", 400_000_000L);

  private final Kernels plain = new PlainKernels();
  private Kernels current = plain;
  private long work;

  /** The vector kernels if this JVM has their module, and otherwise the plain ones. */
  static Kernels fastest() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return new PlainKernels();
    }
    try {
      Class<?> type = Class.forName("org.wedgekit.linalg.VectorKernels");
      return type.asSubclass(Kernels.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      // The incubating API may change in a later Java.
      return new PlainKernels();
    }
  }

  @Override
  public void product(Matrix c, Matrix start, double factor, Matrix a, Matrix b) {
    if (current.equals(plain)) {
      work += (long) c.rows * c.columns * a.columns;
      if (work > PLAIN_WORK) {
        current = fastest();
      }
    }
    current.product(c, start, factor, a, b);
  }

  @Override
  public void add(double[] target, int to, double factor, double[] source, int from, int length) {
    current.add(target, to, factor, source, from, length);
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
    current.combine(c, row, scale, factor, weights, at, step, source, first, count);
  }
}
