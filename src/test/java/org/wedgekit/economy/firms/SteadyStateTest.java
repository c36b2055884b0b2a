package org.wedgekit.economy.firms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.testing.Wedge;

class SteadyStateTest {
  @ParameterizedTest
  @CsvSource({
    "us, 1, steady_state",
    "spain, 1, steady_state",
    "us, 0.9, steady_state_without_subsidy",
    "spain, 0.9, steady_state_without_subsidy"
  })
  void matchesTheReferenceAndKnowsItsOwnError(String calibration, double price, String key) {
    JsonNode found =
        Wedge.json("firms", "steady", "--calibration", calibration, "--set", "m=" + price);
    double error =
        Reference.steadyError(Reference.of(calibration).get(key), found.get("steady_state"));
    assertThat(error).isLessThan(1e-4);
    assertThat(found.get("discretisation_error").asDouble()).isCloseTo(error, withinPercentage(20));
  }

  @Test
  void fastReversionGivesTheNormalDistribution() {
    Calibration fast = Calibration.US.with(Map.of("reversion", "2000", "sigma", "15"));
    SteadyState steady = SteadyState.of(fast, 400);
    double sd = 15 / Math.sqrt(2 * 2000.0);
    double cutoff = Math.log(steady.get("zstar")) / sd;
    NormalDistribution normal = new NormalDistribution();
    double share = normal.cumulativeProbability(-cutoff);
    double mean = Math.exp(sd * sd / 2) * normal.cumulativeProbability(sd - cutoff) / share;
    assertThat(steady.get("share")).isCloseTo(share, within(1e-4));
    assertThat(steady.get("Ez")).isCloseTo(mean, within(1e-4));
  }

  @Test
  void theGridGrowsWhereTheUsualOneIsTooCoarse() {
    Calibration sharp = Calibration.US.with(Parameter.LEVERAGE, 50);
    assertThat(SteadyState.of(sharp).get("Y"))
        .isCloseTo(SteadyState.of(sharp, 10_000).get("Y"), withinPercentage(0.05));
    assertThat(Wedge.run("firms", "steady", "--grid", 20).err()).contains("Raise --grid");
  }

  @Test
  void marginalProductsAverageToCapitalIncome() {
    SteadyState steady = SteadyState.of(Calibration.SPAIN, 400);
    MarginalProducts products = MarginalProducts.of(steady);
    double mean =
        IntStream.range(0, 2000)
            .mapToDouble(n -> products.quantile((n + 0.5) / 2000))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(0.35 * steady.get("Y") / steady.get("K"), withinPercentage(0.1));
    assertThat(products.values()[0]).isCloseTo(0.07, within(1e-12));
  }

  @Test
  void aLooseConstraintApproachesCompleteMarkets() {
    SteadyState loose = SteadyState.of(Calibration.SPAIN.with(Parameter.LEVERAGE, 1e7), 2000);
    SteadyState complete = SteadyState.completeMarkets(Calibration.SPAIN);
    assertThat(loose.get("Y")).isCloseTo(complete.get("Y"), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "eta=0.005, 3, residual",
    "m=20, 3, consumption",
    "sigma=0, 2, sigma must be above 0",
    "gama=2, 2, gamma",
    "rho=one, 2, a number",
    "rho=NaN, 2, a number",
    "static_q=maybe, 2, true or false",
    "x_min=9, 2, x_max"
  })
  void refusesWithTheCause(String change, int status, String cause) {
    Wedge result = Wedge.run("firms", "steady", "--set", change);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(cause);
    assertThat(result.out()).isEmpty();
  }
}
