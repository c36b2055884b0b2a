package org.wedgekit.economy.krusellsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.error.InputException;

class KrusellSmithTest {
  @ParameterizedTest
  @ValueSource(strings = {"log_utility", "benchmark", "adverse"})
  void matchesAnIndependentSolution(String name) throws IOException {
    JsonNode reference =
        new ObjectMapper()
            .readTree(getClass().getResource("/reference/krusell-smith.json"))
            .get(name);
    KrusellSmith economy =
        KrusellSmith.solve(
            Calibration.BENCHMARK.with(
                Map.of(
                    "beta",
                    reference.get("beta").asDouble(),
                    "omega",
                    reference.get("omega").asDouble())));
    assertThat(economy.meanCapital())
        .isCloseTo(reference.get("mean_capital").asDouble(), withinPercentage(0.5));
    for (int times = 0; times < 2; times++) {
      JsonNode law = reference.get("law_of_motion").get(times == 0 ? "bad" : "good");
      assertThat(economy.lawOfMotion(times).intercept())
          .isCloseTo(law.get(0).asDouble(), within(1e-3));
      assertThat(economy.lawOfMotion(times).slope()).isCloseTo(law.get(1).asDouble(), within(4e-4));
    }
  }

  @Test
  void theTransitionsAreThePublishedOnes() {
    double[][] published = {
      {0.525, 0.35, 0.03125, 0.09375},
      {0.038889, 0.836111, 0.002083, 0.122917},
      {0.09375, 0.03125, 0.291667, 0.583333},
      {0.009115, 0.115885, 0.024306, 0.850694}
    };
    for (int from = 0; from < 4; from++) {
      for (int to = 0; to < 4; to++) {
        assertThat(Calibration.BENCHMARK.transition(from / 2, from % 2, to / 2, to % 2))
            .isCloseTo(published[from][to], within(1e-6));
      }
    }
  }

  @Test
  void everySizeOfShockHasValidTransitions() {
    for (int tenths = 1; tenths <= 30; tenths++) {
      Calibration calibration = Calibration.BENCHMARK.with(Parameter.SIZE, tenths / 10.0);
      for (int k = 0; k < 8; k++) {
        assertThat(calibration.chanceOfUnemployment(k / 4, k / 2 % 2, k % 2)).isBetween(0.0, 1.0);
      }
    }
  }

  @Test
  void householdBudgetsAddUpToTheResourceConstraint() {
    Random random = new Random(3);
    for (int trial = 0; trial < 3; trial++) {
      Calibration calibration =
          Calibration.BENCHMARK
              .with(Parameter.BETA, random.nextDouble(0.93, 0.98))
              .with(Parameter.OMEGA, random.nextDouble(0.7, 4))
              .with(Parameter.SIZE, random.nextDouble(0.2, 3));
      History history = KrusellSmith.solve(calibration, 300).simulate(200, trial);
      double[] capital = history.capital();
      for (int t = 0; t + 1 < capital.length; t++) {
        double supply =
            calibration.output(history.times()[t], capital[t])
                + (1 - Calibration.DEPRECIATION) * capital[t];
        assertThat(history.consumption()[t] + capital[t + 1]).isCloseTo(supply, within(1e-9));
      }
    }
  }

  @Test
  @Tag("long")
  void aFinerGridChangesLittle() {
    KrusellSmith usual = KrusellSmith.solve(Calibration.BENCHMARK);
    KrusellSmith fine = KrusellSmith.solve(Calibration.BENCHMARK, 2000);
    assertThat(usual.meanCapital()).isCloseTo(fine.meanCapital(), withinPercentage(0.02));
    assertThat(StatUtils.mean(usual.history().variance()))
        .isCloseTo(StatUtils.mean(fine.history().variance()), withinPercentage(3));
  }

  @Test
  void refusesHouseholdsThatDoNotDiscount() {
    assertThatThrownBy(() -> Calibration.BENCHMARK.with(Parameter.BETA, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("beta");
  }
}
