package org.wedgekit.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class IterativeAndBandedTest {
  @Test
  void bandedFactorsAgreeWithDenseOnesWhereTheDiagonalIsZero() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      int size = 4 + random.nextInt(25);
      int reach = 2 + random.nextInt(5);
      SimpleMatrix dense = new SimpleMatrix(size, size);
      BandedLu banded = new BandedLu(size, reach);
      for (int row = 0; row < size; row++) {
        for (int c = Math.max(0, row - reach); c <= Math.min(size - 1, row + reach); c++) {
          if (c != row) {
            dense.set(row, c, random.nextGaussian());
            banded.add(row, c, dense.get(row, c));
          }
        }
      }
      double[] x = random.doubles(size).toArray();
      assertThat(banded.factor()).isTrue();
      assertThat(banded.solve(times(dense, x))).containsExactly(x, within(1e-8));
    }
  }

  @Test
  void singularBandIsReported() {
    BandedLu banded = new BandedLu(2, 1);
    banded.add(0, 0, 1);
    banded.add(1, 0, 2);
    assertThat(banded.factor()).isFalse();
  }

  @Test
  void gmresSolvesAnIndefiniteSystemInAsManyProductsAsRows() {
    Random random = new Random(2);
    SimpleMatrix matrix = SimpleMatrix.random_DDRM(30, 30, -1, 1, random);
    double[] x = random.doubles(30).toArray();
    assertThat(Gmres.solve(v -> times(matrix, v), times(matrix, x), 1e-13, 30))
        .containsExactly(x, within(1e-9));
    assertThat(Gmres.solve(v -> times(matrix, v), new double[30], 1e-13, 30)).containsOnly(0.0);
  }

  private static double[] times(SimpleMatrix matrix, double[] x) {
    return matrix.mult(new SimpleMatrix(x)).getDDRM().data;
  }
}
