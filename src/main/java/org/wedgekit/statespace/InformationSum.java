package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wedgekit.linalg.Matrix;

/**
 * The sum S of (L')^t M L^t over the periods t of a sample, by doubling the number of periods, and
 * its derivative. All are square. With M = Z'Z it is the information that the sample holds on the
 * first state of an {@link InversionFilter}.
 */
final class InformationSum {

  /** With no root outside the unit circle, a trace is at most the size. This leaves a margin. */
  private static final int GROWN = 4;

  /** For each stage, whether it doubles the periods; otherwise it adds one. */
  private final boolean[] doubles;

  private final Matrix[] sums;
  private final Matrix[] powers;
  private final Matrix half;
  private final Matrix work;
  private final Matrix transposed;
  private final Matrix powerAdjoint;
  private final Matrix nextAdjoint;

  InformationSum(int size, int periods) {
    List<Boolean> stages = new ArrayList<>();
    for (int bit = Integer.highestOneBit(periods) / 2; bit > 0; bit /= 2) {
      stages.add(true);
      if ((periods & bit) != 0) {
        stages.add(false);
      }
    }
    doubles = new boolean[stages.size()];
    IntStream.range(0, doubles.length).forEach(k -> doubles[k] = stages.get(k));
    sums = new Matrix[doubles.length + 1];
    powers = new Matrix[doubles.length + 1];
    Arrays.setAll(sums, k -> new Matrix(size, size));
    Arrays.setAll(powers, k -> new Matrix(size, size));
    half = new Matrix(size, size);
    work = new Matrix(size, size);
    transposed = new Matrix(size, size);
    powerAdjoint = new Matrix(size, size);
    nextAdjoint = new Matrix(size, size);
  }

  /** M, for the caller to fill. */
  Matrix term() {
    return sums[0];
  }

  /** L, for the caller to fill. */
  Matrix transition() {
    return powers[0];
  }

  Matrix sum() {
    return sums[doubles.length];
  }

  /** Computes the sum; false if the powers of L grow. */
  boolean evaluate() {
    for (int k = 0; k < doubles.length; k++) {
      int first = doubles[k] ? k : 0;
      half.product(sums[k], powers[first]);
      sums[k + 1].product(sums[first], 1, powers[first].t(), half);
      powers[k + 1].product(powers[k], powers[first]);
      if (!(Math.abs(powers[k + 1].trace()) <= GROWN * half.rows())) {
        return false;
      }
    }
    return true;
  }

  /** From the sum's symmetric adjoint, which it overwrites, adds to the adjoints of M and L. */
  void pullBack(Matrix sumAdjoint, Matrix termAdjoint, Matrix transitionAdjoint) {
    powerAdjoint.clear();
    for (int k = doubles.length - 1; k >= 0; k--) {
      Matrix first = powers[doubles[k] ? k : 0];
      transposed.set(first.t());
      nextAdjoint.product(powerAdjoint, transposed);
      Matrix firstAdjoint = doubles[k] ? nextAdjoint : transitionAdjoint;
      firstAdjoint.addProduct(1, powers[k].t(), powerAdjoint);
      half.product(first, sumAdjoint);
      firstAdjoint.addProduct(2, sums[k], half);
      powerAdjoint.set(nextAdjoint);
      work.product(half, transposed);
      if (doubles[k]) {
        sumAdjoint.add(1, work);
      } else {
        termAdjoint.add(1, sumAdjoint);
        sumAdjoint.set(work);
      }
    }
    termAdjoint.add(1, sumAdjoint);
    transitionAdjoint.add(1, powerAdjoint);
  }
}
