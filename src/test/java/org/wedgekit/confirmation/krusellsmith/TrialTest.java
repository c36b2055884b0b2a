package org.wedgekit.confirmation.krusellsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wedgekit.economy.krusellsmith.Calibration;
import org.wedgekit.estimation.Method;
import org.wedgekit.estimation.Settings;

class TrialTest {
  @Test
  void theWedgesGainIsTheVarianceOfConsumption() {
    Trial trial = Trial.of(Calibration.ADVERSE, Settings.of(Method.NUTS).withDraws(0).withSeed(7));
    for (String name : List.of("K", "C")) {
      double observed = trial.explained(trial.data().observed(), name);
      assertThat(observed).isBetween(0.987, 0.993);
      assertThat(trial.explained(trial.withWedges().filtered(), name)).isGreaterThan(0.995);
      assertThat(trial.explained(trial.withoutWedges().fromShocks(trial.data()), name))
          .isGreaterThan(0.95);
    }
    assertThat(trial.explained(trial.withWedges().filtered(), "variance")).isGreaterThan(0.45);
    assertThat(trial.explained(trial.withoutWedges().filtered(), "variance")).isLessThan(1e-9);
  }
}
