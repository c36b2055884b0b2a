package org.wedgekit.economy.firms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.economy.Range;
import org.wedgekit.testing.Wedge;

class TransitionTest {
  private static final double[] YEARS = Trajectory.quarters(81);

  @ParameterizedTest
  @ValueSource(strings = {"us", "spain"})
  void everyPresetMatchesTheReference(String calibration) {
    for (Map.Entry<String, JsonNode> preset :
        Reference.of(calibration).get("responses").properties()) {
      JsonNode found =
          Wedge.json(
              "firms", "transition", "--calibration", calibration, "--shock", preset.getKey());
      assertThat(Reference.responseError(preset.getValue(), found))
          .as(preset.getKey())
          .isLessThan(1e-3);
      assertThat(found.at("/checks/walras").asDouble(1)).isLessThan(1e-8);
      assertThat(found.at("/checks/mass").asDouble(1)).isLessThan(1e-8);
      assertThat(found.at("/checks/discretisation_error").asDouble(1)).isLessThan(1e-3);
    }
  }

  @Test
  void channelsAndPricesEachAddUpToTfp() {
    Transition transition = solve(Calibration.SPAIN, new Shock(Shock.Kind.RATE, -1e-6, 0.8));
    double[] tfp = transition.trajectory().response("TFP", YEARS);
    TfpDecomposition parts = new TfpDecomposition(transition);
    for (Map<String, double[]> split : List.of(parts.byChannel(YEARS), parts.byPrice(YEARS))) {
      double[] sum = new double[YEARS.length];
      split.values().forEach(part -> Arrays.setAll(sum, n -> sum[n] + part[n]));
      assertThat(sum).containsExactly(tfp, within(0.005 * tfp[6]));
    }
  }

  @Test
  void aMyopicCapitalProducerInvestsLess() {
    Calibration myopic = Calibration.SPAIN.with(Parameter.STATIC_Q, 1);
    Trajectory path = solve(myopic, Experiment.named("rate_cut_1bp").shock()).trajectory();
    assertThat(path.response("I")[0] / path.response("Y")[0]).isCloseTo(2.16, within(0.01));
  }

  @Test
  void aPermanentShockEndsInTheNewSteadyState() {
    Shock permanent = new Shock(Shock.Kind.RHO, -0.002, 1);
    Trajectory path =
        Transition.solve(SteadyState.of(Calibration.US, 80), Regime.FLEXIBLE_PRICES, permanent, 80)
            .trajectory();
    SteadyState end = SteadyState.of(Calibration.US.with(Parameter.DISCOUNT_RATE, 0.023), 80);
    for (String name : List.of("TFP", "R", "w")) {
      assertThat(path.level(name, new double[] {1000})[0])
          .isCloseTo(end.get(name), withinPercentage(0.01));
    }
  }

  @Test
  void completeMarketsKeepTfpAndWalrasLaw() {
    JsonNode found = Wedge.json("firms", "transition", "--shock", "rule", "--complete-markets");
    assertThat(found.at("/response/TFP/4").asDouble(1)).isCloseTo(0, within(1e-12));
    assertThat(found.at("/response/Y/0").asDouble()).isPositive();
    assertThat(found.at("/checks/walras").asDouble(1)).isLessThan(1e-8);
  }

  @Test
  void randomEconomiesKeepTheIdentities() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 12; trial++) {
      Calibration calibration = Calibration.SPAIN;
      for (Parameter parameter : Parameter.values()) {
        if (!parameter.range().equals(Range.SWITCH) && parameter != Parameter.INPUT_PRICE) {
          double value = calibration.get(parameter) * random.nextDouble(0.75, 1.35);
          calibration = calibration.with(parameter, value);
        }
      }
      Shock.Kind kind = Shock.Kind.values()[trial % 4];
      Shock shock = new Shock(kind, random.nextDouble(-2e-3, 2e-3), random.nextDouble(0.05, 0.95));
      Identities identities = Identities.of(solve(calibration, shock));
      assertThat(identities.walras()).isLessThan(1e-8);
      assertThat(identities.mass()).isLessThan(1e-8);
    }
  }

  /** The two use different equations for the capital market. */
  @Test
  void aFullyConstrainedEconomyIsTheLimitOfOneWithFewLenders() {
    Shock shock = Experiment.named("patience_1bp").shock();
    Transition few = solve(Calibration.US.with(Parameter.VOLATILITY, 0.15), shock);
    Transition none = solve(Calibration.US.with(Parameter.VOLATILITY, 0.1), shock);
    assertThat(few.trajectory().steady().isFullyConstrained()).isFalse();
    assertThat(none.trajectory().steady().isFullyConstrained()).isTrue();
    assertThat(none.trajectory().response("C", YEARS))
        .containsExactly(few.trajectory().response("C", YEARS), within(2e-4));
    assertThat(Identities.of(none).walras()).isLessThan(1e-8);
  }

  @Test
  void aPassiveRuleGivesNoPath() {
    Wedge result = Wedge.run("firms", "transition", "--shock", "rate", "--set", "phi_pi=0.9");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("no unique equilibrium");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void tooLargeAShockNamesTheResidualAndItsPlace() {
    Wedge result =
        Wedge.run(
            "firms", "transition", "--shock=rate", "--size=-0.5", "--grid=30", "--periods=30");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).containsPattern("residual is .*, in .* in period \\d+ \\(year");
    assertThat(result.out()).isEmpty();
  }

  private static Transition solve(Calibration calibration, Shock shock) {
    return Transition.solve(SteadyState.of(calibration, 100), Regime.TAYLOR_RULE, shock, 100);
  }
}
