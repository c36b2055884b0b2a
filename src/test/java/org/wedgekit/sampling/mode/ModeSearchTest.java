package org.wedgekit.sampling.mode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.KnownTarget;
import org.wedgekit.sampling.LocalWorkers;
import org.wedgekit.sampling.Objective;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Target;
import org.wedgekit.sampling.Workers;

class ModeSearchTest {
  private static Mode mode(Target target, UnaryOperator<Box> bounds, double... initial) {
    Box box = bounds.apply(Box.ofPrior(target));
    try (Workers workers = new LocalWorkers(target, 1)) {
      return Mode.of(
          new ModeSearch(box, initial, true, new Seed(1)).run(workers, done -> {}), box, workers);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-7, 1e7})
  void aNormalPeakGivesItsErrorsAndItsIntegralInAnyUnits(double unit) {
    Target target = new KnownTarget(3, 0, 9 * unit, KnownTarget.normal(unit, 0.1 * unit, 0.9));
    Mode mode = mode(target, box -> box, 5 * unit, 0, 8 * unit);
    for (int i = 0; i < 3; i++) {
      assertThat(mode.point()[i]).isCloseTo(unit, withinPercentage(1e-3));
      assertThat(mode.standardErrors()[i]).isCloseTo(0.1 * unit, withinPercentage(1e-3));
    }
    assertThat(mode.laplace()).isCloseTo(-3 * Math.log(9 * unit), within(1e-5));
    assertThat(mode.warnings()).isEmpty();
  }

  @Test
  void aModeOnABoundIsFoundExactlyAndNamed() {
    Target target = new KnownTarget(2, -9, 9, KnownTarget.normal(1, 1, 0.5));
    Mode mode = mode(target, box -> box.narrowed(0, 2, 5), 3, 3);
    assertThat(mode.point()[0]).isEqualTo(2);
    assertThat(mode.point()[1]).isCloseTo(1.5, within(1e-4));
    assertThat(mode.warnings()).containsExactly("the mode lies on a bound of x0");
  }

  @Test
  void equalBoundsGiveAProfile() {
    Target target = new KnownTarget(2, -9, 9, KnownTarget.normal(0, 1, 0.5));
    Box box = Box.ofPrior(target).narrowed(0, 4, 4);
    Maximiser maximiser = new Maximiser(KnownTarget.normal(0, 1, 0.5), box);
    Maximum top = maximiser.finish(maximiser.approach(new double[2]));
    assertThat(top.point()).containsExactly(new double[] {4, 2}, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6})
  void theSearchSlidesAlongACurvedEdgeFromAStartWithoutAValue(int size) {
    Objective ball =
        KnownTarget.onlyWhere(x -> Vectors.dot(x, x) < size, KnownTarget.normal(2, 0.3, 0));
    double[] initial = new double[size];
    initial[0] = -3;
    Mode mode = mode(new KnownTarget(size, -4, 4, ball), box -> box, initial);
    Arrays.stream(mode.point()).forEach(x -> assertThat(x).isCloseTo(1, within(1e-3)));
    assertThat(mode.warnings()).anyMatch(warning -> warning.contains("edge"));
  }

  @Test
  void theHigherOfTwoModesIsFoundFromTheLower() {
    Objective two =
        KnownTarget.mixture(0.3, KnownTarget.normal(-3, 0.3, 0), KnownTarget.normal(3, 0.3, 0));
    assertThat(mode(new KnownTarget(2, -9, 9, two), box -> box, -3, -3).point())
        .containsExactly(new double[] {3, 3}, within(1e-4));
  }

  @Test
  void aRidgeNamesItsParametersAndNoOthers() {
    Objective ridge =
        (x, gradient) -> {
          double gap = x[0] * x[2] - 0.4;
          gradient[0] = -400 * gap * x[2];
          gradient[1] = -100 * (x[1] - gap - 0.5);
          gradient[2] = -400 * gap * x[0];
          gradient[0] -= gradient[1] * x[2];
          gradient[2] -= gradient[1] * x[0];
          return -200 * gap * gap - 50 * Math.pow(x[1] - gap - 0.5, 2);
        };
    Mode mode = mode(new KnownTarget(3, 0, 1, ridge), box -> box, 0.9, 0.2, 0.3);
    assertThat(mode.warnings())
        .singleElement()
        .asString()
        .startsWith("x0 and x2 are not separately");
    assertThat(mode.standardErrors()[1]).isCloseTo(Math.sqrt(0.01 + 1.0 / 400), within(1e-4));
  }
}
