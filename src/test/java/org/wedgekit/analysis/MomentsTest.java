package org.wedgekit.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;

class MomentsTest {
  /** The first variables are the states. */
  private static Solution solution(
      DMatrixRMaj loading, DMatrixRMaj impact, DMatrixRMaj covariance) {
    List<String> variables = IntStream.range(0, impact.numRows).mapToObj(i -> "x" + i).toList();
    List<String> shocks = IntStream.range(0, impact.numCols).mapToObj(i -> "e" + i).toList();
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Expr right = Expr.ZERO;
      for (int j = 0; j < loading.numCols; j++) {
        right = right.plus(Expr.variable("x" + j, -1).times(loading.get(i, j)));
      }
      for (int j = 0; j < shocks.size(); j++) {
        right = right.plus(Expr.shock("e" + j, 0).times(impact.get(i, j)));
      }
      equations.add(
          new Equation(Expr.variable("x" + i, 0), right, Map.of(), new Location("m.mod", i)));
    }
    Map<String, Expr> deviations = new HashMap<>();
    Map<Covariance.Pair, Expr> covariances = new HashMap<>();
    for (int i = 0; i < shocks.size(); i++) {
      deviations.put("e" + i, Expr.constant(Math.sqrt(covariance.get(i, i))));
      for (int j = 0; j < i; j++) {
        covariances.put(new Covariance.Pair("e" + i, "e" + j), Expr.constant(covariance.get(i, j)));
      }
    }
    return Solver.of(
            Model.of(
                variables,
                shocks,
                Map.of(),
                equations,
                new Covariance(deviations, Map.of(), covariances)))
        .solve();
  }

  private static DMatrixRMaj matrix(int rows, int columns, double... entries) {
    return DMatrixRMaj.wrap(rows, columns, entries);
  }

  @Test
  void momentsEqualSumsOfResponsesAndOfTheSpectrum() {
    Random random = new Random(3);
    for (int size = 0; size < 12; size++) {
      double bound = 1.1 / Math.sqrt(size + 1);
      DMatrixRMaj root = RandomMatrices_DDRM.rectangle(3, 3, -1, 1, random);
      Solution solution =
          solution(
              RandomMatrices_DDRM.rectangle(size + 2, size, -bound, bound, random),
              RandomMatrices_DDRM.rectangle(size + 2, 3, -1, 1, random),
              CommonOps_DDRM.multTransB(root, root, null));
      Moments moments = Moments.of(solution);
      ImpulseResponses responses = ImpulseResponses.of(solution, 600);
      double variance = moments.variance("x0");
      double cross = 0;
      double lagged = 0;
      for (String shock : responses.shocks()) {
        double[] first = responses.response(shock, "x0");
        double[] second = responses.response(shock, "x1");
        double part = 100 * Arrays.stream(first).map(x -> x * x).sum() / variance;
        assertThat(moments.decomposition().share("x0", shock)).isCloseTo(part, within(1e-9));
        assertThat(VarianceDecomposition.at(solution, 600).share("x0", shock))
            .isCloseTo(part, within(1e-9));
        cross += IntStream.range(0, 600).mapToDouble(t -> first[t] * second[t]).sum();
        lagged += IntStream.range(2, 600).mapToDouble(t -> first[t] * first[t - 2]).sum();
      }
      assertThat(moments.correlations(List.of("x0", "x1"))[0][1])
          .isCloseTo(cross / Math.sqrt(variance * moments.variance("x1")), within(1e-11));
      assertThat(moments.autocorrelations(2).get("x0")[1])
          .isCloseTo(lagged / variance, within(1e-11));
      // An all-pass filter misses only frequency zero, where the spectrum is the squared sum.
      double atZero =
          responses.shocks().stream()
                  .mapToDouble(
                      shock -> Math.pow(Arrays.stream(responses.response(shock, "x0")).sum(), 2))
                  .sum()
              / 512;
      Moments passed = Moments.bandPass(solution, 2, 1e9);
      assertThat(passed.variance("x0") + atZero).isCloseTo(variance, within(1e-9));
      assertThat(passed.autocorrelations(2).get("x0")[1] * passed.variance("x0") + atZero)
          .isCloseTo(lagged, within(1e-9));
    }
  }

  @Test
  void anEarlierShockMovesTheLaterOnesAndASilentOneIsLeftOut() {
    Solution solution =
        solution(matrix(1, 0), matrix(1, 3, 0, 5, 1), matrix(3, 3, 4, 0, 3, 0, 0, 0, 3, 0, 9));
    ImpulseResponses responses = ImpulseResponses.of(solution, 2);
    assertThat(responses.shocks()).containsExactly("e0", "e2");
    assertThat(responses.response("e0", "x0")).containsExactly(1.5, 0);
    assertThat(Moments.of(solution).decomposition().shares("x0"))
        .containsExactly(new double[] {25, 75}, within(1e-12));
    assertThat(ImpulseResponses.toUnitShock(solution, "e1", 1).response("e1", "x0"))
        .containsExactly(5);
  }

  @Test
  void aCointegratedGapHasAVarianceAtAnyScale() {
    for (double variance : new double[] {1, 1e-14}) {
      // x0 walks, x1 closes half of its gap to x0, x2 is the gap and x3 is constant.
      Solution solution =
          solution(
              matrix(4, 2, 1, 0, 0.5, 0.5, 0.5, -0.5, 0, 0),
              matrix(4, 1, 1, 0, 1, 0),
              matrix(1, 1, variance));
      Moments moments = Moments.of(solution);
      assertThat(moments.variables()).containsExactly("x2");
      assertThat(moments.nonStationary()).containsExactly("x0", "x1");
      assertThat(moments.variance("x2") / variance).isCloseTo(4.0 / 3, within(1e-12));
      assertThat(VarianceDecomposition.at(solution, 7).variance("x0") / variance)
          .isCloseTo(7, within(1e-12));
      assertThat(Moments.hodrickPrescott(solution, 1600).variables())
          .containsExactly("x0", "x1", "x2");
    }
  }

  @Test
  void aModelWithoutVariancesHasNoMoments() {
    Solution solution = solution(matrix(1, 1, 0.5), matrix(1, 1, 1), matrix(1, 1, 0));
    assertThat(Moments.of(solution).variables()).isEmpty();
    assertThat(ImpulseResponses.of(solution, 3).shocks()).isEmpty();
  }
}
