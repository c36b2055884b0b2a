package org.wedgekit.confirmation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wedgekit.expression.Symbol;

class WedgeRuleTest {
  @Test
  void recoversARuleFromExperimentsOfAnySize() {
    List<Symbol> regressors = List.of(Symbol.variable("w", -1), Symbol.variable("x", 0));
    WedgeRule rule = WedgeRule.fit("w", regressors, List.of(experiment(1e-6), experiment(40)));
    assertThat(rule.loadings().get("w_w")).isCloseTo(0.7, within(1e-10));
    assertThat(rule.loadings().get("w_x")).isCloseTo(-2, within(1e-10));
    assertThat(rule.rSquared()).isCloseTo(1, within(1e-12));
    assertThat(rule.declaration("c")).isEqualTo("[channel='c'] w ~ w(-1) x;");
  }

  @Test
  void collinearRegressorsShareTheirLoading() {
    List<Symbol> regressors =
        List.of(Symbol.variable("w", -1), Symbol.variable("x", 0), Symbol.variable("twin", 0));
    WedgeRule rule = WedgeRule.fit("w", regressors, List.of(experiment(1)));
    assertThat(rule.loadings().get("w_twin")).isCloseTo(-1, within(1e-10));
  }

  @Test
  void errorsAreTheLargestGapOverThePeak() {
    Comparison comparison =
        new Comparison(
            "test",
            1,
            Map.of("y", new double[] {-4, 2}),
            Map.of("y", new double[] {-4, 3}),
            Map.of("y", new double[] {0, 0}));
    assertThat(Comparison.worst(List.of(comparison), "y")).isEqualTo(new Comparison.Gap(0.25, 1));
  }

  private static Map<String, double[]> experiment(double size) {
    double[] x = new Random(1).doubles(20, -size, size).toArray();
    double[] w = new double[x.length];
    for (int t = 0; t < w.length; t++) {
      w[t] = (t == 0 ? 0 : 0.7 * w[t - 1]) - 2 * x[t];
    }
    return Map.of("w", w, "x", x, "twin", x);
  }
}
