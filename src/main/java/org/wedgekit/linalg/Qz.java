package org.wedgekit.linalg;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.netlib.lapack.Dgges;
import org.netlib.lapack.Dlamch;
import org.netlib.lapack.Dtgsen;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/**
 * The generalised Schur form of a pencil, whose roots solve det(A - root B) = 0, by the QZ
 * algorithm of Moler and Stewart (1973). It uses LAPACK in pure Java, so that every machine gives
 * the same numbers. There each array is followed by an offset.
 */
public final class Qz {

  static {
    // LAPACK finds the machine's constants on first use, in static fields without a lock.
    Dlamch.dlamch("E");
  }

  private final int size;

  /** The two Schur factors and the right Schur vectors: size x size, by columns. */
  private final double[] a;

  private final double[] b;
  private final double[] vectors;
  private final double[] real;
  private final double[] imaginary;
  private final double[] denominator;

  private Qz(DMatrixRMaj first, DMatrixRMaj second) {
    size = first.numRows;
    a = CommonOps_DDRM.transpose(first, null).data;
    b = CommonOps_DDRM.transpose(second, null).data;
    vectors = new double[size * size];
    real = new double[size];
    imaginary = new double[size];
    denominator = new double[size];
  }

  /** The decomposition of finite square matrices; empty if the iteration fails. */
  public static Optional<Qz> of(DMatrixRMaj a, DMatrixRMaj b) {
    Qz qz = new Qz(a, b);
    int n = qz.size;
    intW status = new intW(0);
    double[] work = new double[16 * n + 32];
    if (n > 0) {
      Dgges.dgges(
          "N",
          "V",
          "N",
          new Unsorted(),
          n,
          qz.a,
          0,
          n,
          qz.b,
          0,
          n,
          new intW(0),
          qz.real,
          0,
          qz.imaginary,
          0,
          qz.denominator,
          0,
          new double[n * n],
          0,
          n,
          qz.vectors,
          0,
          n,
          work,
          0,
          work.length,
          new boolean[n],
          0,
          status);
    }
    return status.val == 0 ? Optional.of(qz) : Optional.empty();
  }

  public int size() {
    return size;
  }

  /** A root, which may be infinite. */
  public Complex root(int index) {
    double by = denominator[index];
    return by == 0
        ? new Complex(Double.POSITIVE_INFINITY, 0)
        : new Complex(real[index] / by, imaginary[index] / by);
  }

  public double modulus(int index) {
    return Math.hypot(real[index], imaginary[index]) / Math.abs(denominator[index]);
  }

  /** Whether some root is 0/0 within the tolerance, so that every number is a root. */
  public boolean isSingular(double tolerance) {
    return IntStream.range(0, size)
        .anyMatch(
            i ->
                Math.hypot(real[i], imaginary[i]) < tolerance
                    && Math.abs(denominator[i]) < tolerance);
  }

  /**
   * An orthonormal basis, in columns, of the deflating subspace of the chosen roots and their
   * conjugates; empty if they cannot be told from the others.
   */
  public Optional<DMatrixRMaj> subspace(IntPredicate chosen) {
    int n = size;
    if (n == 0) {
      return Optional.of(new DMatrixRMaj(0, 0));
    }
    boolean[] select = new boolean[n];
    for (int i = 0; i < n; i++) {
      select[i] = chosen.test(i);
    }
    double[] z = vectors.clone();
    double[] work = new double[4 * n + 32];
    intW count = new intW(0);
    intW status = new intW(0);
    Dtgsen.dtgsen(
        0,
        false,
        true,
        select,
        0,
        n,
        a.clone(),
        0,
        n,
        b.clone(),
        0,
        n,
        new double[n],
        0,
        new double[n],
        0,
        new double[n],
        0,
        new double[n * n],
        0,
        n,
        z,
        0,
        n,
        count,
        new doubleW(0),
        new doubleW(0),
        new double[2],
        0,
        work,
        0,
        work.length,
        new int[1],
        0,
        1,
        status);
    if (status.val != 0) {
      return Optional.empty();
    }
    DMatrixRMaj rows = DMatrixRMaj.wrap(count.val, n, Arrays.copyOf(z, count.val * n));
    return Optional.of(CommonOps_DDRM.transpose(rows, null));
  }

  /** LAPACK looks up a selector's first method even when it sorts nothing. */
  private static final class Unsorted {
    @SuppressWarnings("unused")
    boolean select(double real, double imaginary, double denominator) {
      return false;
    }
  }
}
