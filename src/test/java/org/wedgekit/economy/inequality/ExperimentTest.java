package org.wedgekit.economy.inequality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.economy.inequality.simulation.Population;

class ExperimentTest {
  private static final Calibration BASELINE = Calibration.BASELINE;
  private static final Experiment.Settings LINEAR = new Experiment.Settings(20, 1, 0, 4, 0, 1);
  private static final Experiment.Settings SMALL = new Experiment.Settings(30, 2, 4, 2, 0, 1);

  @ParameterizedTest
  @ValueSource(strings = {"TAYLOR", "MONETARY", "MONETARY_FISCAL"})
  void withoutInequalityProductivityMovesNeitherRateNorPrices(Regime policy) {
    Response response =
        Experiment.representative(BASELINE, policy, SMALL).respond(Shock.PRODUCTIVITY, () -> {});
    for (String variable : List.of("nominal_rate", "inflation", "tax")) {
      assertThat(response.of(variable)).containsExactly(new double[2], within(1e-8));
    }
    assertThat(response.of("output")).containsExactly(new double[] {-3, -3}, within(1e-8));
    assertThat(response.baseline("tax")[0]).isCloseTo(-20, within(0.01));
  }

  /** The plan under commitment keeps the gap at 1 - epsilon times the price level. */
  @ParameterizedTest
  @CsvSource({"0.65,6,18.75,2", "0.3,9,60,1"})
  void withoutInequalityTheMarkupPlanIsTheTextbookOne(
      double rho, double epsilon, double psi, double gamma) {
    Calibration calibration =
        BASELINE.with(
            Map.of(
                "spending",
                0.0,
                "rho_markup",
                rho,
                "epsilon",
                epsilon,
                "psi",
                psi,
                "gamma",
                gamma));
    Response response =
        Experiment.representative(calibration, Regime.MONETARY, LINEAR)
            .respond(List.of(new double[] {0, -1e-5}), () -> {})
            .get(0);
    double beta = 0.98;
    double a = 1 / (1 + beta + (epsilon - 1) / psi * (1 + gamma) * (epsilon - 1));
    double root = (1 - Math.sqrt(1 - 4 * beta * a * a)) / (2 * a * beta);
    double[] prices = new double[6];
    for (int t = 0; t < 5; t++) {
      prices[t + 1] =
          root * prices[t] + root / (1 - root * beta * rho) * 1e-3 / psi * Math.pow(rho, t);
    }
    for (int t = 0; t < 4; t++) {
      double rate = (2 - epsilon) * (prices[t + 2] - prices[t + 1]) * NewKeynesian.TREND / beta;
      assertThat(response.of("inflation")[t])
          .isCloseTo(prices[t + 1] - prices[t], withinPercentage(0.1));
      assertThat(response.of("output")[t])
          .isCloseTo((1 - epsilon) * prices[t + 1], withinPercentage(0.1));
      assertThat(response.of("nominal_rate")[t])
          .isPositive()
          .isCloseTo(rate, withinPercentage(0.1));
    }
  }

  @Test
  void withoutInequalityATaxCutUndoesAMarkupShock() {
    Response response =
        Experiment.representative(BASELINE, Regime.MONETARY_FISCAL, SMALL)
            .respond(Shock.MARKUP, () -> {});
    assertThat(response.of("inflation")[0]).isCloseTo(0, within(1e-4));
    double epsilon = 6 * Math.exp(-0.04);
    assertThat(response.of("tax")[0]).isCloseTo(20 - 100 / (epsilon - 1), within(1e-3));
  }

  @Test
  void withInequalityThePlannerEasesAfterAMarkupShockAndTheRuleTightens() {
    Households households = Households.fromMoments(BASELINE, 600, 1);
    Response plan =
        new Experiment(BASELINE, Regime.MONETARY, households, SMALL)
            .respond(Shock.MARKUP, () -> {});
    Response rule =
        new Experiment(BASELINE, Regime.TAYLOR, households, SMALL).respond(Shock.MARKUP, () -> {});
    assertThat(plan.of("nominal_rate")[0]).isLessThan(-0.1);
    assertThat(rule.of("nominal_rate")[0]).isGreaterThan(0.1);
  }

  @Test
  void publicDebtIsNeutralUnlessSomeLiveFromHandToMouth() {
    DoubleFunction<Households> owed =
        debt -> Households.fromMoments(BASELINE.with(Parameter.DEBT, debt), 20, 1);
    ToDoubleFunction<Households> output =
        households ->
            new Experiment(BASELINE, Regime.TAYLOR, households, LINEAR)
                .respond(Shock.PRODUCTIVITY, () -> {})
                .of("output")[0];
    assertThat(output.applyAsDouble(owed.apply(0)))
        .isCloseTo(output.applyAsDouble(owed.apply(1)), within(1e-3));
    assertThat(
            output.applyAsDouble(owed.apply(0).withHandToMouth())
                - output.applyAsDouble(owed.apply(1).withHandToMouth()))
        .isGreaterThan(0.1);
  }

  @Test
  void theConstantTaxMaximisesWelfareAtRest() {
    double[] wages = {0.5, 1.5};
    Households households = Households.of(wages, new double[] {1, 1}, new double[2]);
    double best =
        new Experiment(BASELINE, Regime.TAYLOR, households, LINEAR)
            .calibration()
            .get(Parameter.TAX);
    assertThat(welfare(wages, best))
        .isGreaterThan(Math.max(welfare(wages, best - 1e-3), welfare(wages, best + 1e-3)));
  }

  /**
   * By plain iteration on the lump sum, which is what output leaves after net wages and spending.
   */
  private static double welfare(double[] skills, double tax) {
    double netWage = (1 - tax) * 5 / 6;
    double[] consumption = {1, 1};
    double[] hours = new double[2];
    for (int step = 0; step < 2000; step++) {
      Arrays.setAll(hours, i -> Math.sqrt(netWage * skills[i] / consumption[i]));
      double lumpSum = (1 - netWage) * (skills[0] * hours[0] + skills[1] * hours[1]) / 2 - 0.07;
      Arrays.setAll(
          consumption, i -> (consumption[i] + netWage * skills[i] * hours[i] + lumpSum) / 2);
    }
    return IntStream.range(0, 2)
        .mapToDouble(i -> Math.log(consumption[i]) - Math.pow(hours[i], 3) / 3)
        .sum();
  }

  @Test
  void theBuiltDistributionHasTheStatedMoments() {
    Households households = Households.fromMoments(BASELINE, 10_000, 1);
    Population population = population(households);
    double[] stocks = population.values("stocks");
    double[] sorted = Arrays.stream(stocks).sorted().toArray();
    assertThat(Arrays.stream(stocks).filter(held -> held == 0).count()).isEqualTo(3000);
    assertThat(StatUtils.sum(sorted, 9000, 1000) / 10_000).isCloseTo(0.6, within(0.005));
    double[] skills = population.values("skill");
    double mean = households.meanSkill();
    double[][] regressors = new double[stocks.length][];
    Arrays.setAll(regressors, i -> new double[] {Math.exp(skills[i]) / mean, stocks[i]});
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(population.values("bonds"), regressors);
    assertThat(regression.estimateRegressionParameters())
        .containsExactly(new double[] {0.6 - 1.83, 0.82, 1.01}, within(1e-9));
    assertThat(population(households.withHandToMouth()).values("bonds")).hasSize(6000);
  }

  private static Population population(Households households) {
    return households.population(
        new NewKeynesian(BASELINE, Regime.MONETARY_FISCAL, households).economy().households());
  }
}
