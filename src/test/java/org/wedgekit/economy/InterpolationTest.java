package org.wedgekit.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class InterpolationTest {
  private static final double[] NODES = {-2, -1.5, 0, 0.1, 1, 4};

  @Test
  void cubicsAreReproducedInsideAndOutsideTheNodes() {
    DoubleUnaryOperator cubic = x -> 2 - x + 0.5 * x * x * x;
    double[] values = Arrays.stream(NODES).map(cubic).toArray();
    for (double x = -3; x < 5; x += 0.25) {
      assertThat(Interpolation.cubic(NODES, values, x))
          .isCloseTo(cubic.applyAsDouble(x), within(1e-11));
    }
  }

  @Test
  void twoNodesSplitAMassAndKeepItsMean() {
    for (double x = -2; x <= 4; x += 0.25) {
      int first = Interpolation.first(NODES, 2, x);
      double[] shares = Interpolation.weights(NODES, first, 2, x);
      assertThat(shares[0]).isCloseTo(0.5, within(0.5)).isCloseTo(1 - shares[1], within(1e-14));
      assertThat(shares[0] * NODES[first] + shares[1] * NODES[first + 1])
          .isCloseTo(x, within(1e-14));
    }
  }
}
