package org.wedgekit.economy.calvo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Program;

class CalvoEconomyTest {
  private static final CalvoEconomy PUBLISHED = new CalvoEconomy(Calibration.PUBLISHED);

  private static CalvoEconomy with(Map<String, Double> changes) {
    return new CalvoEconomy(Calibration.PUBLISHED.with(changes));
  }

  @Test
  void nothingDriftsAtTheSteadyStateOfEitherReading() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Map<String, Double> changes =
          Map.of(
              "vartheta", random.nextDouble(3),
              "rho", random.nextDouble(0.005, 0.06),
              "psi", random.nextDouble(0.5, 3),
              "delta", random.nextDouble(0.6, 3),
              "epsilon", random.nextDouble(3, 25),
              "s_g", random.nextDouble(0.4),
              "pi_ss", random.nextDouble(-0.004, 0.02));
      Dynamics dynamics =
          Equilibrium.withBound(
              (trial % 2 == 0 ? Calibration.AS_PRINTED : Calibration.PUBLISHED).with(changes));
      assertThat(
              Program.compile(dynamics.variables(), dynamics.drifts())
                  .evaluate(dynamics.steadyState()))
          .containsExactly(new double[8], within(1e-12));
    }
  }

  /** At zero inflation the Phillips curve is π' = ρπ − δ(ρ+δ)(1+ϑ) gap. */
  @Test
  void hasTheRootsOfTheTextbookModelAtZeroInflation() {
    double slope = 0.65 * 0.66 * 2;
    SimpleMatrix textbook =
        new SimpleMatrix(new double[][] {{0, -1, 1}, {-slope, 0.01, 0}, {0, 2, -0.5}});
    List<LinearPolicy.Root> roots = with(Map.of("pi_ss", 0.0)).linearPolicy().roots();
    assertThat(textbook.eig().getEigenvalues())
        .allSatisfy(
            expected ->
                assertThat(roots)
                    .anyMatch(
                        r ->
                            Math.hypot(r.real() - expected.real, r.imaginary() - expected.imaginary)
                                < 1e-9));
  }

  /** The price that a firm sets on impact must maximise its profits along the path. */
  @Test
  void theResetPriceSolvesTheFirmsProblemAtTheBound() {
    Dynamics dynamics = Equilibrium.withBound(Calibration.PUBLISHED);
    Relaxation mesh = Relaxation.over(120, PUBLISHED.linearPolicy());
    Map<String, double[]> path =
        dynamics.outputsAt(mesh.solve(dynamics, new double[] {0.005, 0.001, -0.1, 0, 0}));
    double[] years = mesh.years();
    double revenue = 0;
    double cost = 0;
    double logPrice = 0;
    double[] pi = path.get("pi");
    for (int q = 0; years[q] < 30; q++) {
      logPrice += q == 0 ? 0 : (pi[q] + pi[q - 1]) * years[1] / 2;
      double weight =
          (q == 0 ? 0.5 : 1)
              * Math.exp(-(0.01 + 0.65) * years[q])
              * path.get("lambda")[q]
              * path.get("y")[q];
      revenue += weight * Math.exp(24 * logPrice);
      cost += weight * Math.exp(25 * logPrice) * path.get("mc")[q];
    }
    assertThat(path.get("reset_price")[0]).isCloseTo(25.0 / 24 * cost / revenue, within(1e-6));
  }

  @Test
  void smallResponsesAreTheLinearOnes() {
    LinearPolicy linear = PUBLISHED.linearPolicy();
    double steady = PUBLISHED.steadyState().get("lambda");
    for (Shock shock : Shock.values()) {
      Experiment experiment = new Experiment(shock, 1e-4, 0.015, 4);
      double expected =
          linear.slopes()[0][shock.state()] * shock.impulse(Calibration.PUBLISHED, 1e-4);
      for (var response :
          List.of(PUBLISHED.withBound(experiment), PUBLISHED.linearResponse(experiment))) {
        assertThat(response.levels().get("lambda")[0] / steady - 1)
            .isCloseTo(expected, withinPercentage(0.05));
      }
    }
  }

  @Test
  void spellsAreWithinAQuarterAndAHalfOfThePapers() {
    for (Shock shock : Shock.values()) {
      CalvoEconomy.Response response = PUBLISHED.withBound(new Experiment(shock, 1, 0.005, 40));
      assertThat(response.spell().exit()).isCloseTo(shock.publishedExit(), within(1.5));
      assertThat(StatUtils.min(response.levels().get("r"))).isNotNegative();
    }
  }

  @Test
  void measuresSpellsBetweenDates() {
    assertThat(Spell.of(new double[] {0, 1, 2, 3, 4}, new double[] {1, -1, 1, -3, 1}))
        .isEqualTo(new Spell(2, 15, 10));
  }

  @Test
  void saysWhyThereIsNoEquilibrium() {
    assertThatThrownBy(() -> with(Map.of("theta_1", 0.3)))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("no unique stable");
    assertThatThrownBy(() -> with(Map.of("pi_ss", 0.03)))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("no steady state");
  }
}
