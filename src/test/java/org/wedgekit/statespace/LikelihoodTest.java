package org.wedgekit.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wedgekit.data.Sample;
import org.wedgekit.model.Estimation;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelReader;

class LikelihoodTest {
  private static double bruteForce(RandomSystem system) {
    int presample = system.estimation().presample();
    double whole = new BruteForce(system, RandomSystem.PERIODS).logLikelihood();
    return presample == 0 ? whole : whole - new BruteForce(system, presample).logLikelihood();
  }

  @Test
  void equalsTheMultivariateNormalDensityWithGapsWindowsAndUnitRoots() {
    for (int seed = 0; seed < 40; seed++) {
      RandomSystem system = RandomSystem.mixed(seed);
      double expected = bruteForce(system);
      for (boolean fast : List.of(false, true)) {
        assertThat(system.likelihood(fast).require(system.model().parameterValues()))
            .as("seed %d, fast %s", seed, fast)
            .isCloseTo(expected, withinPercentage(1e-6));
      }
    }
  }

  @Test
  void inversionEqualsTheMultivariateNormalDensity() {
    int inverted = 0;
    for (int seed = 0; seed < 24; seed += 3) {
      RandomSystem system = RandomSystem.square(seed, Estimation.Start.EXACT);
      Likelihood likelihood = system.likelihood(true);
      assertThat(likelihood.require(system.model().parameterValues()))
          .as("seed %d", seed)
          .isCloseTo(bruteForce(system), withinPercentage(1e-7));
      inverted += likelihood.run().filter().inverted() ? 1 : 0;
    }
    assertThat(inverted).isGreaterThan(4);
  }

  @ParameterizedTest
  @EnumSource(Estimation.Start.class)
  void inversionEqualsThePlainFilterFromAnyStart(Estimation.Start start) {
    for (int seed = 0; seed < 24; seed++) {
      RandomSystem system = RandomSystem.square(seed, start);
      double[] point = system.model().parameterValues();
      assertThat(system.likelihood(true).require(point))
          .as("seed %d", seed)
          .isCloseTo(system.likelihood(false).require(point), withinPercentage(1e-8));
    }
  }

  @Test
  void anAnnualSeriesRepeatedInEachQuarterGetsAWarning() {
    EstimationTask task =
        ModelReader.parse("var y; varexo e; model; y = e; end; shocks; var e = 1; end; varobs y;")
            .estimation();
    for (int run : new int[] {3, 4}) {
      double[][] data = new double[20][];
      Arrays.setAll(data, t -> new double[] {Math.sin(2 * Math.floorDiv(t + 1, run))});
      Sample sample = new Sample(List.of("y"), Collections.nCopies(20, "t"), data);
      assertThat(
              Mismatch.warnings(
                  StateSpace.of(task.model(), task.estimation(), sample), new double[0]))
          .hasSize(run - 3)
          .allMatch(warning -> warning.contains("frequency=annual"));
    }
  }

  @Test
  void aHighLevelOfARandomWalkCostsNoDigits() {
    String text =
        """
        var y x; varexo e u; parameters a; a = 0.5;
        model(linear); y = y(-1) + e; x = a*y(-1) + 0.5*x(-1) + u; end;
        shocks; var e = 1; var u = 1; end;
        varobs y x;
        """;
    EstimationTask task = ModelReader.parse(text).estimation();
    double[][] results = new double[2][];
    for (int k = 0; k < 2; k++) {
      double level = k * 1e8;
      double[][] data = {{level, level + 1}, {level + 1, level}, {level + 0.5, level + 2}};
      Sample sample = new Sample(List.of("y", "x"), List.of("1", "2", "3"), data);
      Likelihood likelihood =
          new Likelihood(StateSpace.of(task.model(), task.estimation(), sample), 1);
      double[] gradient = new double[1];
      results[k] = new double[] {likelihood.evaluate(new double[] {0.5}, gradient), gradient[0]};
      double step = 1e-4 / (1 + level);
      double rise =
          likelihood.evaluate(new double[] {0.5 + step})
              - likelihood.evaluate(new double[] {0.5 - step});
      assertThat(gradient[0]).isCloseTo(rise / (2 * step), withinPercentage(0.5));
    }
    assertThat(results[1][0]).isCloseTo(results[0][0], within(1e-7));
  }

  @Test
  void theGradientMatchesDifferences() {
    for (int seed = 0; seed < 24; seed++) {
      checkGradient(RandomSystem.mixed(seed), "mixed " + seed);
      for (Estimation.Start start : Estimation.Start.values()) {
        checkGradient(RandomSystem.square(seed, start), start + " " + seed);
      }
    }
  }

  private static void checkGradient(RandomSystem system, String label) {
    double[] point = system.model().parameterValues();
    Likelihood likelihood = system.likelihood(true);
    double[] gradient = new double[point.length];
    double[] plain = new double[point.length];
    double value = likelihood.evaluate(point, gradient);
    system.likelihood(false).evaluate(point, plain);
    assertThat(value).as(label).isFinite().isEqualTo(likelihood.evaluate(point));
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] = point[i] + 1e-5;
      double up = likelihood.evaluate(moved);
      moved[i] = point[i] - 1e-5;
      double slope = (up - likelihood.evaluate(moved)) / 2e-5;
      double tolerance = 1e-5 * (1 + Math.abs(slope));
      assertThat(gradient[i]).as("%s, p%d", label, i).isCloseTo(slope, within(tolerance));
      assertThat(plain[i]).as("%s, plain p%d", label, i).isCloseTo(slope, within(tolerance));
    }
  }

  @Test
  void aValueDoesNotDependOnEarlierCalls() {
    for (int seed = 0; seed < 8; seed++) {
      RandomSystem system =
          seed < 4 ? RandomSystem.mixed(seed) : RandomSystem.square(seed, Estimation.Start.WIDE);
      double[] point = system.model().parameterValues();
      Likelihood likelihood = system.likelihood(true);
      double[] first = new double[point.length];
      double[] again = new double[point.length];
      double value = likelihood.evaluate(point, first);
      for (double factor : new double[] {0.5, 40, 1e200, Double.NaN, 0}) {
        likelihood.evaluate(Arrays.stream(point).map(x -> x * factor).toArray(), again);
      }
      assertThat(likelihood.evaluate(point, again)).isEqualTo(value);
      assertThat(again).isEqualTo(first);
    }
  }
}
