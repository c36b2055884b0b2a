package org.wedgekit.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.wedgekit.linalg.Vectors;

class BoxTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private final Box box =
      new Box(
          new double[] {-INF, 2, -INF, -1},
          new double[] {INF, INF, 5, 3},
          new double[] {3, 0.1, 7, 1});

  @Test
  void theMapIsInvertedAndItsDerivativesMatchDifferences() {
    UniformRandomProvider random = new Seed(1).random();
    for (int trial = 0; trial < 50; trial++) {
      double[] position = Vectors.times(2, Seed.normals(random, 4));
      assertThat(box.position(box.point(position))).containsExactly(position, within(1e-9));
      double[] slope = {1, 1, 1, 1};
      box.pullBack(position, slope);
      double[] gradient = new double[4];
      box.logJacobian(position, gradient);
      for (int i = 0; i < 4; i++) {
        double[] up = position.clone();
        double[] down = position.clone();
        up[i] += 1e-5;
        down[i] -= 1e-5;
        assertThat((box.point(up)[i] - box.point(down)[i]) / 2e-5)
            .isCloseTo(slope[i], withinPercentage(1e-3));
        double change = box.logJacobian(up, new double[4]) - box.logJacobian(down, new double[4]);
        assertThat(change / 2e-5).isCloseTo(gradient[i], within(1e-7));
        assertThat(change).isCloseTo(Math.log(slope(up, i) / slope(down, i)), within(1e-12));
      }
    }
  }

  @Test
  void aConditionalMetricInvertsTheBlockOfThePrecision() {
    SimpleMatrix root = SimpleMatrix.random_DDRM(4, 4, -1, 1, new Random(3));
    SimpleMatrix precision = root.mult(root.transpose()).invert();
    SimpleMatrix block = Metric.ofRoot(root).conditional(new int[] {1, 2}).root();
    assertThat(block.mult(block.transpose()).getDDRM().data)
        .containsExactly(
            precision.extractMatrix(1, 3, 1, 3).invert().getDDRM().data, within(1e-10));
  }

  private double slope(double[] position, int i) {
    double[] slope = {1, 1, 1, 1};
    box.pullBack(position, slope);
    return slope[i];
  }
}
