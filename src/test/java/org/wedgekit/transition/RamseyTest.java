package org.wedgekit.transition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.expression.Expr.variable;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Model;
import org.wedgekit.model.Planner;
import org.wedgekit.model.SteadyStateSpec;

class RamseyTest {
  private static Planner planner(Expr objective, double discount) {
    return new Planner(objective, Expr.constant(discount), List.of(), List.of(), Models.PLACE);
  }

  @Test
  void aPlannerFindsTheModifiedGoldenRuleFromRoughGuessesButInventsNone() {
    Random random = new Random(4);
    for (int trial = 0; trial < 20; trial++) {
      double alpha = random.nextDouble(0.2, 0.4);
      double beta = random.nextDouble(0.9, 0.99);
      double delta = random.nextDouble(0.03, 0.5);
      Expr before = variable("k", -1);
      Expr supply = before.pow(alpha).plus(before.times(1 - delta));
      Model model =
          Models.of(List.of("c", "k"), variable("c", 0).plus(variable("k", 0)).minus(supply));
      Planner planner = planner(variable("c", 0).log(), beta);
      assertThatThrownBy(() -> Ramsey.of(model, planner))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining("guesses in initval");
      SteadyStateSpec guesses =
          new SteadyStateSpec(Map.of("c", 1.0, "k", 1.0), List.of(), Map.of(), true);
      Ramsey ramsey = Ramsey.of(model.withSteadyState(guesses), planner);
      assertThat(ramsey.model().steadyState().guesses().get("k"))
          .isCloseTo(Math.pow(alpha / (1 / beta - 1 + delta), 1 / (1 - alpha)), within(1e-7));
    }
  }

  /** Under commitment the gap decays at the stable root of Woodford's (2003) chapter 7. */
  @Test
  void inflationSurprisesFromTimeZeroButNotFromTheTimelessPerspective() {
    double beta = 0.99;
    double kappa = 0.1;
    double weight = 0.25;
    double target = 0.2;
    Expr pi = variable("pi", 0);
    Expr gap = variable("x", 0);
    Model model =
        Models.of(List.of("pi", "x"), pi.minus(pi.shifted(1).times(beta)).minus(gap.times(kappa)));
    Expr loss = pi.pow(2).plus(gap.minus(target).pow(2).times(weight));
    Ramsey ramsey = Ramsey.of(model, planner(loss.negate(), beta));
    Map<String, Double> steady = ramsey.model().steadyState().guesses();
    GivenValues timeless = new GivenValues(200, steady, steady, Map.of());
    assertThat(PerfectForesight.solve(ramsey.model(), timeless).solved("pi"))
        .containsExactly(new double[200], within(1e-12));
    double[] inflation =
        PerfectForesight.solve(ramsey.model(), timeless.startingAtZero(ramsey.multipliers()))
            .solved("pi");
    double sum = 1 + beta + kappa * kappa / weight;
    double root = (sum - Math.sqrt(sum * sum - 4 * beta)) / (2 * beta);
    for (int t = 0; t < 20; t++) {
      assertThat(inflation[t])
          .isCloseTo((1 - root) * weight / kappa * target * Math.pow(root, t), within(1e-10));
    }
  }

  @Test
  void refusesAModelThatStillHasItsPolicyRule() {
    Model model = Models.of(List.of("x"), variable("x", 0));
    assertThatThrownBy(() -> Ramsey.of(model, planner(variable("x", 0), 0.9)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Remove the policy rule");
  }

  @Test
  void anUnboundedObjectiveHasNoSteadyState() {
    Model model = Models.of(List.of("x", "y"), variable("x", 0).minus(variable("y", 0)));
    assertThatThrownBy(() -> Ramsey.of(model, planner(variable("x", 0), 0.9)))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("the planner's condition for");
  }
}
