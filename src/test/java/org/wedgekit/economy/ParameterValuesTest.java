package org.wedgekit.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Parameter;
import org.wedgekit.testing.Wedge;

class ParameterValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "firms steady|delta=0|delta must be above 0 and at most 1, not 0.",
        "firms steady|rho=1e999|rho must be above 0 and below 1, not 1e999.",
        "firms steady|static_q=2|static_q must be true or false, not 2.",
        "calvo steady|s_g=1|s_g must be at least 0 and below 1, not 1.0.",
        "calvo steady|pi_ss=Infinity|pi_ss must be finite, not 'Infinity'",
        "inequality responses --shock markup|beta=1|beta must be from 0.8 to 0.995, not 1.0.",
        "confirm krusell-smith|size=3.5|size must be above 0 and at most 3, not 3.5."
      })
  void everyEconomyRefusesAValueInTheSameWords(String command, String change, String message) {
    Wedge run = Wedge.run((Object[]) (command + " --set " + change).split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aChangeKeepsEveryBitAndLeavesTheOriginalAlone() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      double value = Math.exp(random.nextDouble(-30, 30));
      Calibration changed = Calibration.US.with(Parameter.VOLATILITY, value);
      assertThat(changed.get(Parameter.VOLATILITY)).isEqualTo(value);
      assertThat(changed.isSet(Parameter.VOLATILITY)).isTrue();
    }
    assertThat(Calibration.US.get(Parameter.VOLATILITY)).isEqualTo(0.3);
    assertThat(Calibration.US.isSet(Parameter.VOLATILITY)).isFalse();
  }

  @Test
  void changesAreJudgedTogether() {
    Calibration moved = Calibration.US.with(Map.of("x_min", "2", "x_max", "3", "static_q", "TRUE"));
    assertThat(moved).hasToString("Calibration: us, x_min = 2.0, x_max = 3.0, static_q = true");
    assertThatThrownBy(() -> Calibration.US.with(Parameter.LOWEST, 2))
        .hasMessageContaining("below x_max");
  }
}
