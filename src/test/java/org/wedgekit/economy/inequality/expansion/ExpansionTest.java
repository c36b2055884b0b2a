package org.wedgekit.economy.inequality.expansion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.economy.inequality.Calibration;
import org.wedgekit.economy.inequality.Parameter;
import org.wedgekit.economy.inequality.Regime;
import org.wedgekit.economy.inequality.SmallEconomies;
import org.wedgekit.economy.inequality.huggett.Huggett;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;

class ExpansionTest {
  private static final Calibration CERTAIN =
      Calibration.BASELINE.with(
          Map.of(
              "sd_productivity",
              0.0,
              "sd_markup",
              0.0,
              "sd_transitory",
              0.0,
              "sd_persistent",
              0.0,
              "rho_skill",
              1.0));

  @Test
  void factorisedEqualsUnfactorisedInTheHuggettEconomy() {
    List<Point> points =
        List.of(
            Point.of(0, 0.2, -12),
            Point.of(0, 0.3, -2),
            Point.of(0, 0.4, 2.5),
            Point.of(0, 0.1, 20));
    assertEqualsUnfactorised(new Huggett(0.96, 0.25, 0.03, 0.7).economy(), points, 0.02);
  }

  @ParameterizedTest
  @CsvSource({"TAYLOR,true", "MONETARY,false", "MONETARY_FISCAL,true"})
  void factorisedEqualsUnfactorisedInTheNewKeynesianEconomy(Regime policy, boolean handToMouth) {
    SmallEconomies small = SmallEconomies.of(Calibration.BASELINE, policy, handToMouth);
    Economy given = small.economy();
    Economy unpromised =
        new Economy(
            given.aggregates(),
            given.guess(),
            given.households(),
            given.markets(),
            given.atRest(),
            List.of(),
            given.persistence());
    assertEqualsUnfactorised(unpromised, small.points(), -0.03, 0.05);
  }

  private static void assertEqualsUnfactorised(
      Economy economy, List<Point> points, double... shocks) {
    Expansion expansion = new Expander(economy).around(points);
    Unfactorised whole = new Unfactorised(economy, points, expansion);
    Map<String, Double> named = new HashMap<>();
    for (int i = 0; i < shocks.length; i++) {
      named.put(economy.markets().shocks().get(i).name(), shocks[i]);
    }
    for (int order = 1; order <= 2; order++) {
      double[] factorised = Stack.values(expansion.period(shocks, order), points, 0.1, -0.2);
      double[] expected = whole.period(named, 0.1, -0.2, order);
      assertThat(factorised).containsExactly(expected, within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"TAYLOR,1", "TAYLOR,2", "MONETARY_FISCAL,2"})
  void residualsAlongAPathShrinkWithThePowerAfterTheOrder(Regime policy, int order) {
    SmallEconomies small =
        SmallEconomies.of(CERTAIN.with(Parameter.RHO_MARKUP, 0.4), policy, false);
    Expander expander = new Expander(small.economy());
    List<Point> points = small.points();
    double ratio =
        residual(expander, points, 0.004, order) / residual(expander, points, 0.002, order);
    assertThat(ratio).isCloseTo(Math.pow(2, order + 1), withinPercentage(8));
  }

  @Test
  void riskAloneMovesAnOldPlanSmoothlyFromItsFirstYear() {
    SmallEconomies small =
        SmallEconomies.of(CERTAIN.with(Parameter.RHO_SKILL, 0.9999), Regime.MONETARY, false);
    Expander expander = new Expander(small.economy());
    Expansion.Outcome first = expander.around(small.points()).period(new double[2], 2);
    Expansion.Outcome second =
        expander.around(next(small.points(), first)).period(first.distance(), new double[2], 2);
    assertThat(second.aggregates()).containsExactly(first.expected(), within(1e-5));
  }

  private static List<Point> next(List<Point> points, Expansion.Outcome outcome) {
    List<Point> next = new ArrayList<>();
    for (Point point : points) {
      double[] variables = outcome.rules().get(next.size()).apply(point.state(), 0, 0);
      next.add(
          Point.of(point.type(), point.weight(), Arrays.copyOf(variables, point.state().length)));
    }
    return next;
  }

  /** The largest error in the nonlinear equations in the years after both shocks. */
  private static double residual(Expander expander, List<Point> start, double size, int order) {
    Stack stack = new Stack(expander.economy(), start);
    List<double[]> path = new ArrayList<>(List.of(stack.rest(expander.around(start))));
    List<Point> points = start;
    double[] past = new double[expander.economy().aggregates().size()];
    for (int year = 0; year < 4; year++) {
      double shock = year == 0 ? size : 0;
      Expansion.Outcome outcome =
          expander.around(points).period(past, new double[] {shock, shock}, order);
      path.add(Stack.values(outcome, points, 0, 0));
      points = next(points, outcome);
      past = outcome.distance();
    }
    double largest = 0;
    for (int date = 1; date < path.size() - 1; date++) {
      int t = date;
      ToDoubleFunction<Symbol> values =
          x ->
              x.kind() == Symbol.Kind.VARIABLE
                  ? path.get(t + x.shift())[stack.names.indexOf(x.name())]
                  : t == 1 && List.of("productivity", "markup").contains(x.name()) ? size : 0;
      for (Expr equation : stack.equations) {
        largest = Math.max(largest, Math.abs(equation.evaluate(values)));
      }
    }
    return largest;
  }

  @Test
  void aPointWithSpreadStandsForTheHouseholdsAroundIt() {
    Expander expander = new Expander(new Huggett(0.96, 0.1, 0, 0).economy());
    double apart = labour(expander, Point.of(0, 0.5, -0.5), Point.of(0, 0.5, 0.5));
    double spread = labour(expander, new Point(0, 1, new double[] {0}, new double[] {0.25}));
    double merged = labour(expander, Point.of(0, 1, 0));
    assertThat(Math.abs(spread - apart)).isLessThan(0.05 * Math.abs(merged - apart));
  }

  private static double labour(Expander expander, Point... points) {
    return expander.around(List.of(points)).period(new double[1], 2).aggregates()[1];
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 0.9})
  void anEconomyWithManySolutionsIsRefused(double response) {
    SmallEconomies small =
        SmallEconomies.of(CERTAIN.with(Parameter.PHI_PI, response), Regime.TAYLOR, false);
    assertThatThrownBy(() -> new Expander(small.economy()).around(small.points()))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("no unique stable solution");
  }
}
