package org.wedgekit.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.wedgekit.solution.Solver;

class SmootherTest {
  private static Smoother smoother(RandomSystem system) {
    return Smoother.of(Solver.of(system.model()).solve(), system.estimation(), system.sample());
  }

  private static double[] means(SimpleMatrix conditional) {
    return conditional.getColumn(0).getDDRM().data;
  }

  @Test
  void smoothedPathsEqualBruteForceConditioning() {
    for (int seed = 0; seed < 16; seed++) {
      RandomSystem system = RandomSystem.mixed(seed);
      BruteForce truth = new BruteForce(system, RandomSystem.PERIODS);
      Smoother.Paths paths = smoother(system).smooth();
      for (int t : new int[] {0, 7, RandomSystem.PERIODS - 1}) {
        assertThat(paths.variables()[t])
            .containsExactly(means(truth.conditional(truth.variables(t))), within(1e-6));
        assertThat(paths.shocks()[t])
            .containsExactly(means(truth.conditional(truth.shock(t))), within(1e-6));
        assertThat(paths.observables()[t][2] - truth.mean(t, 2))
            .isCloseTo(truth.conditional(truth.observable(t, 2)).get(0, 0), within(1e-6));
      }
    }
  }

  @Test
  void drawsHaveTheConditionalMeanAndVariance() {
    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
    for (int seed = 0; seed < 4; seed++) {
      RandomSystem system = RandomSystem.mixed(seed);
      BruteForce truth = new BruteForce(system, RandomSystem.PERIODS);
      int variable = system.model().variables().indexOf("b");
      SimpleMatrix expected = truth.conditional(truth.variables(0).getRow(variable));
      Smoother smoother = smoother(system);
      SummaryStatistics draws = new SummaryStatistics();
      IntStream.range(0, 2000)
          .forEach(k -> draws.addValue(smoother.draw(random).variables()[0][variable]));
      assertThat(draws.getMean())
          .isCloseTo(expected.get(0, 0), within(4 * Math.sqrt(expected.get(0, 1) / 2000)));
      assertThat(draws.getVariance()).isCloseTo(expected.get(0, 1), withinPercentage(13));
    }
  }

  @Test
  void predictionsAndFilteredValuesUseNoLaterData() {
    for (int seed = 0; seed < 8; seed++) {
      RandomSystem system = RandomSystem.mixed(seed);
      BruteForce truth = new BruteForce(system, 11);
      SimpleMatrix expected = truth.conditional(truth.observable(11, 2));
      Filtering.Predictions predictions = smoother(system).filtering().predictions();
      assertThat(predictions.means()[11][2] - truth.mean(11, 2))
          .isCloseTo(expected.get(0, 0), within(1e-6));
      assertThat(predictions.variances()[11][2]).isCloseTo(expected.get(0, 1) + 0.09, within(1e-6));
      assertThat(smoother(system).filtering().filtered()[11][2] - truth.mean(11, 2))
          .isCloseTo(
              new BruteForce(system, 12).conditional(truth.observable(11, 2)).get(0, 0),
              within(1e-6));
      boolean unknown = seed % 4 != 0 || Double.isNaN(system.sample().values()[0][0]);
      assertThat(Double.isNaN(predictions.means()[0][0])).isEqualTo(unknown);
    }
  }
}
