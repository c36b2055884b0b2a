package org.wedgekit.analysis.distortion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.model.SteadyStateSpec;
import org.wedgekit.model.Wedges;
import org.wedgekit.solution.Solver;

class DistortionTest {
  private static final List<String> X = List.of("a", "b", "c");
  private static final List<String> Z = List.of("y", "z");
  private static final List<String> WEDGES = List.of("u", "v", "w");

  private static Expr sum(SimpleMatrix weights, int row, List<String> names, int shift) {
    return IntStream.range(0, names.size())
        .mapToObj(j -> Expr.variable(names.get(j), shift).times(weights.get(row, j)))
        .reduce(Expr.ZERO, Expr::plus);
  }

  private static Model model(
      List<String> variables, List<Expr> lefts, List<Expr> rights, Map<String, Integer> wedges) {
    List<Equation> equations =
        IntStream.range(0, lefts.size())
            .mapToObj(
                i -> new Equation(lefts.get(i), rights.get(i), Map.of(), new Location("m", i + 1)))
            .toList();
    return new Model(
        variables,
        Set.of(),
        List.of("ey", "ez"),
        Map.of(),
        equations,
        Covariance.NONE,
        SteadyStateSpec.NONE,
        false,
        new Wedges(wedges, List.of(), List.of(), Optional.empty()));
  }

  /** The rule X(t) = P X(t-1) by plain iteration. */
  private static SimpleMatrix rule(SimpleMatrix g, SimpleMatrix f, SimpleMatrix n) {
    SimpleMatrix p = new SimpleMatrix(3, 3);
    for (int i = 0; i < 200; i++) {
      p = g.minus(f.mult(p)).solve(n);
    }
    return p;
  }

  @Test
  void theIdentitiesOfTheCorrectedPropositionHold() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      IntFunction<SimpleMatrix> draw =
          columns -> SimpleMatrix.random_DDRM(3, columns, -0.15, 0.15, random);
      SimpleMatrix g = draw.apply(3).plus(SimpleMatrix.identity(3));
      SimpleMatrix f = draw.apply(3);
      SimpleMatrix n = draw.apply(3);
      SimpleMatrix l = draw.apply(2);
      SimpleMatrix m1 = draw.apply(3);
      SimpleMatrix m2 = draw.apply(2);
      SimpleMatrix r = SimpleMatrix.random_DDRM(2, 2, -0.45, 0.45, random);
      List<Expr> lefts = new ArrayList<>();
      List<Expr> rights = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        Expr wedge = Expr.variable(WEDGES.get(i), 0);
        lefts.addAll(List.of(sum(g, i, X, 0), wedge));
        rights.add(sum(f, i, X, 1).plus(sum(n, i, X, -1)).plus(sum(l, i, Z, 0)).plus(wedge));
        rights.add(sum(m1, i, X, -1).plus(sum(m2, i, Z, 0)));
      }
      for (int i = 0; i < 2; i++) {
        lefts.add(Expr.variable(Z.get(i), 0));
        rights.add(sum(r, i, Z, -1).plus(Expr.shock("e" + Z.get(i), 0)));
      }
      List<String> variables = Stream.of(X, Z, WEDGES).flatMap(List::stream).toList();
      Distortion distortion =
          Distortion.of(
              Solver.of(model(variables, lefts, rights, Map.of("u", 1, "v", 3, "w", 5))).solve());
      assertThat(distortion.m1().columns()).containsExactly("a(-1)", "b(-1)", "c(-1)");
      assertThat(distortion.m2().columns()).isEqualTo(Z);
      assertEqual(distortion.m1().values(), m1);
      assertEqual(distortion.m2().values(), m2);
      SimpleMatrix p = rule(g, f, n.plus(m1));
      SimpleMatrix q = new SimpleMatrix(3, 2);
      for (int i = 0; i < 200; i++) {
        q = g.minus(f.mult(p)).solve(l.plus(m2).plus(f.mult(q).mult(r)));
      }
      SimpleMatrix gs = g.minus(f.mult(rule(g, f, n)));
      Distortion.Effect effect = distortion.effect().orElseThrow();
      SimpleMatrix d1 = effect.d1().values();
      SimpleMatrix d2 = effect.d2().values();
      assertEqual(gs.mult(d1).minus(f.mult(d1).mult(p)), m1);
      assertEqual(gs.mult(d2).minus(f.mult(d1).mult(q)).minus(f.mult(d2).mult(r)), m2);
      SimpleMatrix m = m1.concatColumns(m2);
      SimpleMatrix error = effect.h().values().mult(m).minus(d1.concatColumns(d2));
      assertEqual(error.mult(m.transpose()), new SimpleMatrix(3, 3));
      assertThat(effect.residual())
          .isCloseTo(error.normF() / d1.concatColumns(d2).normF(), within(1e-12))
          .isPositive();
    }
  }

  private static void assertEqual(SimpleMatrix actual, SimpleMatrix expected) {
    assertThat(actual.minus(expected).normF()).isLessThan(1e-10);
  }

  @Test
  void aModelThatOnlyItsWedgeHoldsBackSaysSo() {
    Expr k = Expr.variable("k", 0);
    Expr u = Expr.variable("u", 0);
    Model model =
        model(
            List.of("k", "u"),
            List.of(k, u),
            List.of(
                k.shifted(-1).times(1.2).plus(u.times(2)),
                k.shifted(-1).times(-0.25).plus(Expr.shock("ez", 0))),
            Map.of("u", 1));
    Distortion distortion = Distortion.of(Solver.of(model).solve());
    assertThat(distortion.m1().get("m:1", "k(-1)")).isCloseTo(-0.5, within(1e-12));
    assertThat(distortion.m2().get("m:1", "ez")).isCloseTo(2, within(1e-12));
    assertThat(distortion.effect()).isEmpty();
    assertThat(distortion.fault().orElseThrow()).contains("no stable solution");
  }
}
