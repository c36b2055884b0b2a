package org.wedgekit.solution.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.SteadyStateSpec;
import org.wedgekit.model.Wedges;

class SteadyStateSolverTest {
  private static final Expr X = Expr.variable("x", 0);
  private static final Expr Y = Expr.variable("y", 0);
  private static final Expr Z = Expr.variable("z", 0);
  private static final Expr A = Expr.parameter("a");
  private static final Expr B = Expr.parameter("b");
  private static final Location PLACE = new Location("m.mod", 9);

  /** Growth with capital x, consumption y and output z; a is the capital share, b the discount. */
  private static final List<Expr> GROWTH =
      List.of(
          Expr.ONE
              .over(Y)
              .minus(B.over(Y.shifted(1)).times(A.times(Z.shifted(1)).over(X).plus(0.9))),
          Y.plus(X).minus(X.shifted(-1).times(0.9)).minus(Z),
          Z.minus(X.shifted(-1).pow(A)));

  private static Model model(double a, double b, List<Expr> residuals, SteadyStateSpec spec) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    parameters.put("a", a);
    parameters.put("b", b);
    List<Equation> equations =
        IntStream.range(0, residuals.size())
            .mapToObj(
                i ->
                    new Equation(
                        residuals.get(i),
                        Expr.ZERO,
                        Map.of("name", "e" + i),
                        new Location("m.mod", i + 1)))
            .toList();
    return new Model(
        List.of("x", "y", "z").subList(0, residuals.size()),
        Set.of(),
        List.of(),
        parameters,
        equations,
        Covariance.NONE,
        spec,
        false,
        Wedges.NONE);
  }

  private static SteadyStateSpec guesses(double x, double y, double z) {
    return new SteadyStateSpec(Map.of("x", x, "y", y, "z", z), List.of(), Map.of(), true);
  }

  private static SteadyStateSpec closedForm(Map<Expr, Expr> values, boolean checked) {
    List<SteadyStateSpec.Assignment> assignments = new ArrayList<>();
    values.forEach(
        (target, value) ->
            assignments.add(new SteadyStateSpec.Assignment(target.symbol(), value, PLACE)));
    return new SteadyStateSpec(Map.of(), assignments, Map.of(), checked);
  }

  private static double[] solve(Model model, double... parameters) {
    double[] levels = new double[model.variables().size()];
    SteadyStateSolver.Workspace workspace = SteadyStateSolver.of(model).newWorkspace();
    if (!workspace.solve(parameters.length == 0 ? model.parameterValues() : parameters, levels)) {
      throw workspace.failure();
    }
    return levels;
  }

  private static double capital(double a, double b) {
    return Math.pow(a / (1 / b - 0.9), 1 / (1 - a));
  }

  @Test
  void findsGrowthFromPoorGuessesAndFromNone() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double a = 0.1 + 0.7 * random.nextDouble();
      double b = 0.8 + 0.199 * random.nextDouble();
      SteadyStateSpec start =
          trial % 5 == 0
              ? SteadyStateSpec.NONE
              : guesses(
                  Math.exp(2 * random.nextGaussian()),
                  Math.exp(2 * random.nextGaussian()),
                  Math.exp(2 * random.nextGaussian()));
      assertThat(solve(model(a, b, GROWTH, start))[0] / capital(a, b)).isCloseTo(1, within(1e-11));
      assertThat(solve(model(0.3, 0.95, GROWTH, start), a, b)[0] / capital(a, b))
          .isCloseTo(1, within(1e-11));
    }
  }

  @Test
  void aResultDoesNotDependOnEarlierCalls() {
    Model model = model(0.3, 0.95, GROWTH, guesses(2, 1, 1));
    SteadyStateSolver.Workspace workspace = SteadyStateSolver.of(model).newWorkspace();
    double[] levels = new double[3];
    workspace.solve(new double[] {0.7, 0.99}, levels);
    assertThat(workspace.solve(new double[] {0.3, 1.5}, levels)).isFalse();
    workspace.solve(new double[] {0.4, 0.9}, levels);
    assertThat(levels).isEqualTo(solve(model, 0.4, 0.9));
  }

  @Test
  void gradientsEqualDifferences() {
    Expr ratio = A.over(Expr.ONE.over(B).minus(0.9));
    List<Model> models =
        List.of(
            model(0.3, 0.95, GROWTH, guesses(2, 1, 1)),
            model(
                0.3,
                0.95,
                GROWTH,
                closedForm(Map.of(X, ratio.pow(Expr.ONE.over(Expr.ONE.minus(A)))), true)),
            model(
                0.3,
                0.95,
                List.of(X.minus(A.times(B)), Y.minus(X.times(B))),
                closedForm(Map.of(B, B.times(A), X, A.times(A).times(B)), true)),
            model(
                0.3,
                0.95,
                List.of(X.minus(Y).minus(A), Y.minus(X).plus(A).times(B), Z.minus(X.times(B))),
                SteadyStateSpec.NONE));
    for (Model model : models) {
      double[] weights = {1, -2, 0.5};
      double[] gradient = {0.7, 0.2};
      SteadyStateSolver.Workspace workspace = SteadyStateSolver.of(model).newWorkspace();
      ToDoubleFunction<double[]> objective =
          parameters -> {
            double[] levels = new double[3];
            assertThat(workspace.solve(parameters, levels)).isTrue();
            return 0.7 * parameters[0]
                + 0.2 * parameters[1]
                + levels[0]
                - 2 * levels[1]
                + 0.5 * levels[2];
          };
      objective.applyAsDouble(new double[] {0.35, 0.9});
      workspace.pullBack(weights, gradient);
      for (int i = 0; i < 2; i++) {
        double[] up = {0.35, 0.9};
        double[] down = {0.35, 0.9};
        up[i] += 1e-6;
        down[i] -= 1e-6;
        assertThat(gradient[i])
            .isCloseTo(
                (objective.applyAsDouble(up) - objective.applyAsDouble(down)) / 2e-6, within(1e-6));
      }
    }
  }

  @Test
  void aUnitRootKeepsItsGuess() {
    List<Expr> equations = List.of(X.minus(A.times(B).times(X.shifted(-1))), Y.minus(X.log()));
    assertThat(solve(model(0.99, 1 / 0.99, equations, guesses(3, 0, 0))))
        .containsExactly(new double[] {3, Math.log(3)}, within(1e-12));
    assertThat(solve(model(0.99, 1.010101, equations, guesses(3, Math.log(3), 0)))[0]).isEqualTo(3);
  }

  @Test
  void aDriftHasNoSteadyStateAtAnyScale() {
    Expr walk = X.minus(X.shifted(-1).times(0.7)).minus(X.shifted(-2).times(0.3)).minus(A);
    for (double drift : new double[] {1e-9, 0.01, 100}) {
      assertThatThrownBy(() -> solve(model(drift, 0, List.of(walk), SteadyStateSpec.NONE)))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining("m.mod:1 [e0]");
    }
    assertThat(solve(model(1, 0, List.of(walk), closedForm(Map.of(X, A), false))))
        .containsExactly(1);
  }

  @Test
  void aVanishingResidualIsNoSolution() {
    assertThatThrownBy(() -> solve(model(1, 0, List.of(X.exp()), SteadyStateSpec.NONE)))
        .isInstanceOf(NoAnswerException.class);
  }

  @Test
  void tinyConstantsAreSolvedAndChecked() {
    List<Expr> equation = List.of(X.minus(B.times(X.shifted(-1))).minus(A));
    assertThat(solve(model(1e-9, 0.5, equation, SteadyStateSpec.NONE))).containsExactly(2e-9);
    assertThatThrownBy(() -> solve(model(1e-9, 0.5, equation, closedForm(Map.of(X, A), true))))
        .hasMessageContaining("steady_state_model does not solve");
  }

  @Test
  void anUnsetParameterIsNamed() {
    Model model = model(Double.NaN, 0.95, GROWTH, guesses(2, 1, 1));
    assertThatThrownBy(() -> solve(model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("m.mod:1: parameter a ");
    assertThat(solve(model, 0.3, 0.95)[0]).isCloseTo(capital(0.3, 0.95), within(1e-10));
  }
}
