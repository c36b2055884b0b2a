package org.wedgekit.transition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.wedgekit.error.NoAnswerException;

class DampedNewtonTest {
  /** f(x(t)) = target(t), period by period. */
  private record Pointwise(DoubleUnaryOperator f, DoubleUnaryOperator slope, double... targets)
      implements NonlinearSystem {
    @Override
    public void residuals(double[] path, double[] residuals) {
      Arrays.setAll(residuals, t -> f.applyAsDouble(path[t]) - targets[t]);
    }

    @Override
    public boolean solve(double[] path, double[] residuals, double[] step) {
      Arrays.setAll(step, t -> residuals[t] / slope.applyAsDouble(path[t]));
      return true;
    }

    @Override
    public String describe(int row) {
      return "the rule in period " + (row + 1);
    }
  }

  @Test
  void dampsStepsThatWouldDiverge() {
    NonlinearSystem problem = new Pointwise(Math::atan, x -> 1 / (1 + x * x), 0.5);
    double[] path = DampedNewton.DEFAULT.solve(problem, new double[] {4}).path();
    assertThat(path[0]).isCloseTo(Math.tan(0.5), within(1e-9));
  }

  @Test
  void reachesALargeShockThroughSmallerOnes() {
    DampedNewton.Result result =
        new DampedNewton(1e-10, 6)
            .solveByHomotopy(
                share -> new Pointwise(Math::log, x -> 1 / x, 20 * share), new double[] {1});
    assertThat(result.stages()).isGreaterThan(1);
    assertThat(Math.log(result.path()[0])).isCloseTo(20, within(1e-9));
  }

  @Test
  void saysHowFarItGotAndWhereItFailed() {
    assertThatThrownBy(
            () ->
                DampedNewton.DEFAULT.solveByHomotopy(
                    share -> new Pointwise(x -> x * x, x -> 2 * x, 1, 1 - 2.5 * share),
                    new double[] {1, 1}))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageMatching(".*beyond (39.8|39.9|40.0)% .*residual is .*the rule in period 2.*");
  }

  @Test
  void neverTakesAnUndefinedResidualForASmallOne() {
    NonlinearSystem problem = new Pointwise(Math::log, x -> 1 / x, 0, 0);
    assertThatThrownBy(() -> DampedNewton.DEFAULT.solve(problem, new double[] {1, -1}))
        .hasMessageContaining("NaN, in the rule in period 2");
  }
}
