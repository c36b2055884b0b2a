package org.wedgekit.transition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wedgekit.expression.Expr.shock;
import static org.wedgekit.expression.Expr.variable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;

class PerfectForesightTest {
  /** With log utility and full depreciation, the saving rate is alpha beta. */
  @Test
  void followsTheGrowthModelsClosedFormInAnyUnitsAndFromFarAway() {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      double alpha = random.nextDouble(0.2, 0.6);
      double beta = random.nextDouble(0.8, 0.99);
      double level = Math.pow(10, random.nextDouble(-3, 4));
      Expr k = variable("k", 0);
      Expr c = variable("c", 0);
      Model model =
          Models.of(
              List.of("c", "k"),
              c.plus(k).minus(k.shifted(-1).pow(alpha).times(level)),
              c.pow(-1).minus(k.pow(alpha - 1).times(alpha * beta * level).over(c.shifted(1))));
      double steady = Math.pow(alpha * beta * level, 1 / (1 - alpha));
      double capital = steady * Math.pow(10, random.nextDouble(-3, 2));
      Map<String, Double> terminal = Map.of("k", steady, "c", steady * (1 / (alpha * beta) - 1));
      double[] path =
          PerfectForesight.solve(
                  model, new GivenValues(80, Map.of("k", capital), terminal, Map.of()))
              .solved("k");
      for (int t = 0; t < 30; t++) {
        capital = alpha * beta * level * Math.pow(capital, alpha);
        assertThat(path[t]).isCloseTo(capital, withinPercentage(1e-7));
      }
    }
  }

  @Test
  void handlesLongLeadsAndLagsOfVariablesAndShocks() {
    Expr x = variable("x", 0);
    Expr y = variable("y", 0);
    Model model =
        Models.of(
            List.of("x", "y"),
            x.minus(x.shifted(-3).times(0.5)).minus(shock("e", 2)),
            y.minus(y.shifted(4).times(0.5)).minus(shock("e", -1)));
    Map<Symbol, Double> dated = Map.of(Symbol.variable("x", -1), 8.0, Symbol.shock("e", 5), 1.0);
    Trajectory path =
        PerfectForesight.solve(model, new GivenValues(7, Map.of(), Map.of("y", 2.0), dated));
    assertThat(path.first()).isEqualTo(-2);
    assertThat(path.solved("x"))
        .containsExactly(new double[] {0, 4, 1, 0, 2, 0.5, 0}, within(1e-12));
    assertThat(path.solved("y"))
        .containsExactly(new double[] {0.5, 1, 0.5, 1, 1, 2, 1}, within(1e-12));
  }

  @Test
  void solvesAKinkAsBackwardRecursionDoes() {
    Expr x = variable("x", 0);
    Expr rule = x.shifted(1).times(0.9).plus(shock("e", 0));
    Model model =
        Models.of(List.of("x"), x.minus(Expr.apply(Operator.MAX, rule, Expr.constant(-0.5))));
    Random random = new Random(2);
    Map<Symbol, Double> dated = new HashMap<>();
    double[] expected = new double[61];
    for (int t = 59; t >= 0; t--) {
      double shock = random.nextGaussian();
      dated.put(Symbol.shock("e", t + 1), shock);
      expected[t] = Math.max(-0.5, 0.9 * expected[t + 1] + shock);
    }
    assertThat(
            PerfectForesight.solve(model, new GivenValues(60, Map.of(), Map.of(), dated))
                .solved("x"))
        .containsExactly(Arrays.copyOf(expected, 60), within(1e-10));
  }

  @Test
  void namesTheEquationAndThePeriodThatHaveNoSolution() {
    Model model =
        Models.of(
            List.of("x", "y"),
            variable("x", 0).minus(shock("e", 0)).minus(1),
            variable("y", 0).pow(2).minus(variable("x", 0)));
    Map<String, Double> steady = Map.of("x", 1.0, "y", 1.0);
    GivenValues givens = new GivenValues(9, steady, steady, Map.of(Symbol.shock("e", 4), -3.0));
    assertThatThrownBy(() -> PerfectForesight.solve(model, givens))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("equation 2 (test.mod:1) in period 4");
  }
}
