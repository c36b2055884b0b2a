package org.wedgekit.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.testing.RandomLinearModel;

class RuleSolverTest {
  private static Model model(int seed, double strength) {
    RandomLinearModel.Trend trend = RandomLinearModel.Trend.values()[seed % 3];
    return new RandomLinearModel(new Random(seed * 7919L), 1 + seed % 7, strength, trend).model();
  }

  @Test
  void doublingAndQzAgreeOnTheVerdictAndTheSolution() {
    int solved = 0;
    for (int seed = 0; seed < 600; seed++) {
      Model model = model(seed, 4);
      LinearSystem system = LinearSystem.of(model);
      List<Symbol> inputs = Linearization.inputs(model);
      double[] values =
          Program.compile(inputs, system.coefficients())
              .evaluate(Arrays.copyOf(model.parameterValues(), inputs.size()));
      RuleSolver fast = new RuleSolver(system);
      RuleSolver plain = new RuleSolver(system);
      boolean unique = plain.solveByQz(values);
      assertThat(fast.solve(values)).as("seed %d", seed).isEqualTo(unique);
      assertThat(plain.roots(values).orElseThrow().fault().isEmpty()).isEqualTo(unique);
      if (unique) {
        solved++;
        Matrix gap = Matrix.of(fast.loadings().toEjml());
        gap.add(-1, plain.loadings());
        assertThat(gap.largest()).as("seed %d", seed).isLessThan(1e-8 * plain.loadings().largest());
      }
    }
    assertThat(solved).isBetween(100, 500);
  }

  @Test
  void responsesSatisfyTheEquationsAndDieOut() {
    for (int seed = 0; seed < 90; seed += 3) {
      Model model = model(seed, 0.95);
      Solution solution = Solver.of(model).solve();
      List<SimpleMatrix> path =
          new ArrayList<>(List.of(SimpleMatrix.wrap(solution.shockLoading())));
      SimpleMatrix state = SimpleMatrix.wrap(solution.stateShockLoading());
      for (int t = 1; t < 300; t++) {
        path.add(SimpleMatrix.wrap(solution.stateLoading()).mult(state));
        state = SimpleMatrix.wrap(solution.transition()).mult(state);
      }
      assertThat(path.get(299).elementMaxAbs()).isLessThan(1e-6);
      for (int t = 0; t < 5; t++) {
        for (Equation equation : model.equations()) {
          Expr residual = equation.residual().shifted(t);
          assertThat(residual.evaluate(at -> value(solution, path, at)))
              .isCloseTo(0, within(1e-11));
        }
      }
    }
  }

  /** A symbol's level after a unit of the first shock in period 0. */
  private static double value(Solution solution, List<SimpleMatrix> path, Symbol symbol) {
    int row = solution.model().variables().indexOf(symbol.name());
    return switch (symbol.kind()) {
      case SHOCK -> symbol.equals(Symbol.shock("e0", 0)) ? 1 : 0;
      case VARIABLE ->
          solution.steadyState()[row]
              + (symbol.shift() < 0 ? 0 : path.get(symbol.shift()).get(row, 0));
      default -> solution.model().parameters().get(symbol.name());
    };
  }

  private static Solver solver(List<String> variables, Expr... residuals) {
    List<Equation> equations =
        Arrays.stream(residuals)
            .map(residual -> new Equation(residual, Expr.ZERO, Map.of(), new Location("m.mod", 1)))
            .toList();
    return Solver.of(Model.of(variables, List.of("e"), Map.of(), equations, Covariance.NONE));
  }

  private static Expr at(String name, int shift) {
    return Expr.variable(name, shift);
  }

  @Test
  void eachFailureNamesItsCause() {
    Expr e = Expr.shock("e", 0);
    Expr calm = at("z", 0).minus(at("z", -1).times(0.5)).minus(e);
    Expr explosive = at("k", 0).minus(at("k", -1).times(1.1)).minus(at("z", 0));
    assertThatThrownBy(solver(List.of("z", "k"), calm, explosive)::solve)
        .hasMessageContainingAll("no stable solution", "1.100000", "Explosive: k.");
    Expr mistimed = at("k", 1).minus(at("k", 0).times(0.9)).minus(at("z", 0));
    assertThatThrownBy(solver(List.of("z", "k"), calm, mistimed)::solve)
        .hasMessageContainingAll("indeterminacy", "0 root(s)", "pins down: k.", "timing");
    Expr loose = at("c", 1).minus(at("c", 0).times(0.9));
    assertThatThrownBy(solver(List.of("z", "k", "c"), calm, explosive, loose)::solve)
        .hasMessageContainingAll("rank condition", "Explosive: k.");
    Expr sum = at("k", 0).plus(at("c", -1)).minus(at("z", 1));
    assertThatThrownBy(solver(List.of("z", "k", "c"), calm, sum, sum.times(3))::solve)
        .hasMessageContaining("not independent");
  }

  @Test
  void aTwiceIntegratedLevelIsNotTakenForAnExplosiveOne() {
    Expr growth = at("x", 0).minus(at("x", -1).times(2)).plus(at("x", -2));
    Expr feedback = at("z", 1).times(0.5).plus(at("z", -1).times(0.3)).plus(growth.times(0.1));
    Solver solver =
        solver(
            List.of("x", "z"),
            growth.minus(Expr.shock("e", 0)).minus(at("z", 0)),
            at("z", 0).minus(feedback));
    double root = 0.9 - Math.sqrt(0.81 - 0.6);
    assertThat(solver.solve().shockLoading().get(1, 0))
        .isCloseTo(0.1 / (0.9 - 0.5 * root), within(1e-10));
  }

  @Test
  void theUnitsOfAModelInLevelsDoNotMatter() {
    String text =
        """
        var y c k l a; varexo e; parameters scale; scale = 1;
        model;
        y = scale*exp(a)*k(-1)^0.33; l = c^-2; l = 0.99*l(+1)*(0.33*y(+1)/k + 0.975);
        k = 0.975*k(-1) + y - c; a = 0.95*a(-1) + e;
        end;
        steady_state_model;
        a = 0; k = (0.33*scale/(1/0.99 - 0.975))^(1/0.67); y = scale*k^0.33; c = y - 0.025*k; l = c^-2;
        end;
        """;
    Solver solver = Solver.of(ModelReader.parse(text).model());
    Solution unit = solver.solve();
    for (double scale : new double[] {1e-6, 1e2, 1e4, 1e8}) {
      Solution scaled = solver.solve(Map.of("scale", scale));
      assertThat(solver.roots(Map.of("scale", scale)).fault()).as("scale %s", scale).isEmpty();
      for (int i = 0; i < 4; i++) {
        assertThat(scaled.shockLoading().get(i, 0) / scaled.steadyState()[i])
            .as("scale %s", scale)
            .isCloseTo(unit.shockLoading().get(i, 0) / unit.steadyState()[i], within(1e-9));
      }
    }
  }

  @Test
  void aVariableWithoutACurrentValueInAnyEquationIsSolved() {
    Expr e = Expr.shock("e", 0);
    Solution solution =
        solver(
                List.of("z", "k"),
                at("z", 0).minus(at("k", -1)).minus(e),
                at("z", 1).minus(at("z", 0).times(0.5)))
            .solve();
    assertThat(solution.shockLoading().get(1, 0)).isCloseTo(0.5, within(1e-12));
  }
}
