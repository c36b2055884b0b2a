package org.wedgekit.economy.firms.ramsey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.testing.Wedge;

class PlannerTest {
  private static final Planner SPAIN = new Planner(SteadyState.of(Calibration.SPAIN, 60), 4);
  private static final Planner COMPLETE =
      new Planner(SteadyState.completeMarkets(Calibration.SPAIN), 4);

  @Test
  void steadyInflationIsZeroWithOrWithoutTheSubsidy() {
    assertThat(SPAIN.steadyInflation()).isCloseTo(0, within(1e-12));
    Calibration distorted = Calibration.US.with(Map.of("m", "0.9"));
    assertThat(new Planner(SteadyState.of(distorted, 60), 4).steadyInflation())
        .isCloseTo(0, within(1e-12));
  }

  @Test
  void onlyTheCompleteMarketsPlanIsTimeConsistent() {
    assertThat(COMPLETE.plan(Scenario.TIME_ZERO).peak("Y")).isCloseTo(0, within(1e-8));
    Assessment surprise = Assessment.of(SPAIN, Scenario.TIME_ZERO);
    assertThat(surprise.plan().firstYear("pi")).isCloseTo(3.5, within(0.1));
    assertThat(surprise.plan().welfare()).isPositive();
    assertThat(surprise.doubts()).isEmpty();
  }

  @Test
  void aTimelessPlannerWithoutAShockStaysAtRest() {
    assertThat(SPAIN.plan(Scenario.DEMAND.with(Shock.NONE)).peak("Y")).isCloseTo(0, within(1e-8));
  }

  /** Brute force: equilibria found without any multiplier, on either side of the plan. */
  @ParameterizedTest
  @ValueSource(strings = {"time-0", "cost-push", "demand"})
  void theObjectiveIsFlatAndConcaveAtThePlan(String name) {
    Scenario scenario = Scenario.named(name);
    Allocation plan = SPAIN.plan(scenario);
    double[] change = new Random(4).doubles(plan.dates().count(), -1e-4, 1e-4).toArray();
    // The last periods also answer to the value of what is left at the horizon.
    Arrays.fill(change, 80, change.length, 0);
    double up = SPAIN.deviate(scenario, plan, t -> change[t]).objective() - plan.objective();
    double down = SPAIN.deviate(scenario, plan, t -> -change[t]).objective() - plan.objective();
    assertThat(up).isNegative().isCloseTo(down, withinPercentage(1));
  }

  /** In the efficient economy, a demand shock leaves prices stable at the natural rate. */
  @Test
  void completeMarketsHaveTheDivineCoincidence() {
    assertThat(COMPLETE.plan(Scenario.DEMAND).peak("pi")).isCloseTo(0, within(1e-8));
  }

  @Test
  void theBoundHoldsCostsWelfareAndIsLeftLaterWithHeterogeneousFirms() {
    Allocation bounded = SPAIN.plan(Scenario.ZERO_BOUND);
    Allocation free = SPAIN.plan(Scenario.DEMAND.with(Scenario.ZERO_BOUND.shock()));
    assertThat(Arrays.stream(bounded.get("i")).min().orElseThrow()).isCloseTo(0, within(1e-9));
    assertThat(bounded.objective())
        .isLessThan(free.objective())
        .isGreaterThan(SPAIN.taylorRule(Scenario.ZERO_BOUND).objective());
    assertThat(bounded.liftOff())
        .isGreaterThan(free.liftOff())
        .isGreaterThan(COMPLETE.plan(Scenario.ZERO_BOUND).liftOff());
  }

  @Test
  void theCommandSetsEachPlanBesideCompleteMarkets() {
    JsonNode plan =
        Wedge.json(
                "firms", "ramsey", "--experiment", "cost-push", "--grid", 40, "--steps-per-year", 4)
            .at("/plans/cost-push");
    for (String economy : List.of("heterogeneous", "complete_markets")) {
      JsonNode objective = plan.get(economy).get("objective");
      assertThat(objective.get("plan").asDouble())
          .isGreaterThan(objective.get("taylor_rule").asDouble());
      assertThat(plan.get(economy).at("/response/pi/0").asDouble()).isPositive();
    }
    assertThat(Wedge.run("firms", "ramsey", "--size", "0.01").status()).isEqualTo(2);
  }
}
