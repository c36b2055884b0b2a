package org.wedgekit.economy.calvo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GlobalPolicyTest {
  private static final CalvoEconomy ECONOMY = new CalvoEconomy(Calibration.PUBLISHED);
  private static final List<Experiment> EXPERIMENTS =
      Arrays.stream(Shock.values()).map(shock -> new Experiment(shock, 1, 0.005, 40)).toList();

  @Test
  void agreesWithRelaxationAsRiskVanishes() {
    GlobalPolicy policy = GlobalPolicy.solve(ECONOMY, EXPERIMENTS, 0.001, 6);
    assertThat(policy.comparisons().values()).hasSize(4).allMatch(paths -> paths.gap() < 1e-3);
    assertThat(policy.residualsInBox().largest()).isBetween(1e-9, 1e-4);
  }

  /** Takes the expectation over a short step directly, so Itô's lemma is not used. */
  @Test
  void marginalUtilityObeysTheEulerEquationUnderRisk() {
    double risk = 0.4;
    double step = 1e-6;
    GlobalPolicy policy = GlobalPolicy.solve(ECONOMY, EXPERIMENTS, risk, 6);
    Dynamics dynamics = ECONOMY.dynamics();
    Collocation.Point now = policy.at(dynamics.steadyState());
    double growth = 0;
    for (int signs = 0; signs < 32; signs++) {
      double[] next = new double[5];
      for (int i = 0; i < 5; i++) {
        double shock =
            ((signs >> i & 1) * 2 - 1) * risk * dynamics.volatility()[i] * Math.sqrt(step);
        next[i] = now.variables()[i] + now.drifts()[i] * step + shock;
      }
      growth += Math.expm1(policy.at(next).variables()[5] - now.variables()[5]) / (32 * step);
    }
    Map<String, Double> levels = policy.atSteadyState();
    assertThat(levels.get("c")).isLessThan(ECONOMY.steadyState().get("c") - 1e-3);
    assertThat(growth).isCloseTo(0.01 - levels.get("r") + levels.get("pi"), within(1e-5));
  }
}
