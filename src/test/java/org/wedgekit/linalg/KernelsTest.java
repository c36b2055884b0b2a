package org.wedgekit.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class KernelsTest {
  static Matrix random(int rows, int columns, Random random) {
    Matrix matrix = new Matrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.set(i, j, random.nextInt(5) == 0 ? 0 : random.nextGaussian());
      }
    }
    return matrix;
  }

  static SimpleMatrix simple(Matrix matrix) {
    return SimpleMatrix.wrap(matrix.toEjml());
  }

  @Test
  void everyKernelGivesTheSameBitsAndAgreesWithEjml() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int rows = 1 + random.nextInt(13);
      int depth = 1 + random.nextInt(13);
      int columns = 1 + random.nextInt(60);
      Matrix a = trial % 2 == 0 ? random(rows, depth, random) : random(depth, rows, random).t();
      Matrix b = random(depth + 1, columns + 3, random).block(1, depth, 3, columns);
      Matrix start = random(rows, columns, random);
      SimpleMatrix expected = simple(start).minus(simple(a).mult(simple(b)).scale(0.3));
      List<double[][]> results = new ArrayList<>();
      for (Kernels kernels : List.of(new PlainKernels(), DeferredKernels.fastest())) {
        Matrix c = new Matrix(rows, columns);
        kernels.product(c, start, -0.3, a, b);
        assertThat(simple(c).minus(expected).elementMaxAbs()).isLessThan(1e-13);
        kernels.combine(c, 0, 2, 0.3, a.data, a.offset, a.columnStep, b, 0, depth);
        assertThat(c.get(0, columns - 1)).isCloseTo(2 * start.get(0, columns - 1), within(1e-13));
        kernels.add(c.data, 0, -2, start.data, 0, columns);
        assertThat(c.get(0, columns - 1)).isCloseTo(0, within(1e-13));
        results.add(c.toArrays());
      }
      assertThat(results.get(0)).isDeepEqualTo(results.get(1));
    }
  }

  @Test
  void writingABlockLeavesItsNeighbours() {
    Random random = new Random(2);
    Matrix whole = random(5, 9, random);
    double[][] before = whole.toArrays();
    whole.block(1, 3, 2, 4).product(random(3, 2, random), random(2, 4, random));
    assertThat(whole.toArrays()[0]).isEqualTo(before[0]);
    assertThat(whole.get(2, 6)).isEqualTo(before[2][6]);
    assertThat(whole.get(2, 5)).isNotEqualTo(before[2][5]);
  }
}
