package org.wedgekit.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Model;
import org.wedgekit.solution.Solution;

/**
 * A solution driven by independent shocks u of unit variance, written in rows:
 *
 * <pre>
 * x(t) = s(t-1) loading + u(t) impact,   s(t) = s(t-1) transition + u(t) stateImpact
 * </pre>
 *
 * <p>Correlated shocks are made independent as in Dynare, by the lower Cholesky factor of their
 * covariance in order of declaration.
 *
 * @param variables the declared variables
 * @param impulses the values of the model's shocks that make up each u, in rows
 */
record Propagation(
    List<String> variables,
    List<String> shocks,
    Matrix loading,
    Matrix impact,
    Matrix transition,
    Matrix stateImpact,
    Solution solution,
    Matrix impulses) {
  /** What earlier shocks leave of a variance is rounding error below this share. */
  private static final double EXHAUSTED = 1e-13;

  /**
   * A response this small may be left by a coefficient that should cancel, unless all are as small.
   */
  private static final double RESIDUE = 1e-13;

  /** With the shocks that have a variance. */
  static Propagation of(Solution solution) {
    List<String> names = solution.model().shocks();
    DMatrixRMaj covariance = solution.shockCovariance();
    int[] active = IntStream.range(0, names.size()).filter(i -> covariance.get(i, i) > 0).toArray();
    Matrix sizes = new Matrix(active.length, names.size());
    for (int k = 0; k < active.length; k++) {
      int own = active[k];
      for (int j = own; j < names.size(); j++) {
        sizes.set(k, j, covariance.get(own, j));
        for (int earlier = 0; earlier < k; earlier++) {
          sizes.add(k, j, -sizes.get(earlier, own) * sizes.get(earlier, j));
        }
      }
      double pivot = sizes.get(k, own);
      double scale = pivot > EXHAUSTED * covariance.get(own, own) ? 1 / Math.sqrt(pivot) : 0;
      for (int j = own; j < names.size(); j++) {
        sizes.set(k, j, scale * sizes.get(k, j));
      }
    }
    return of(solution, Arrays.stream(active).mapToObj(names::get).toList(), sizes);
  }

  /** With chosen impulses, each a row of values of the model's shocks. */
  static Propagation of(Solution solution, List<String> labels, Matrix sizes) {
    Model model = solution.model();
    int[] shown =
        IntStream.range(0, model.variables().size())
            .filter(i -> !model.auxiliary().contains(model.variables().get(i)))
            .toArray();
    int[] states = IntStream.range(0, solution.states().size()).toArray();
    return new Propagation(
        model.reportedVariables(),
        labels,
        transposed(solution.stateLoading(), shown),
        times(sizes, transposed(solution.shockLoading(), shown)),
        transposed(solution.transition(), states),
        times(sizes, transposed(solution.stateShockLoading(), states)),
        solution,
        sizes);
  }

  private static Matrix transposed(DMatrixRMaj source, int[] rows) {
    Matrix result = new Matrix(source.numCols, rows.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < source.numCols; j++) {
        result.set(j, i, source.unsafe_get(rows[i], j));
      }
    }
    return result;
  }

  /** The product, in a new matrix. */
  static Matrix times(Matrix left, Matrix right) {
    Matrix product = new Matrix(left.rows(), right.columns());
    product.product(left, right);
    return product;
  }

  static Matrix copy(Matrix source) {
    Matrix copy = new Matrix(source.rows(), source.columns());
    copy.set(source);
    return copy;
  }

  /** Shows the responses of each period from impact on, by shock and variable, to a visitor. */
  void respond(int horizon, ObjIntConsumer<Matrix> visitor) {
    Matrix responses = copy(impact);
    Matrix state = copy(stateImpact);
    Matrix next = copy(stateImpact);
    for (int period = 0; period < horizon; period++) {
      visitor.accept(responses, period);
      responses.product(state, loading);
      next.product(state, transition);
      Matrix spare = state;
      state = next;
      next = spare;
    }
  }

  /**
   * How far each of the model's variables and shocks moves when all shocks strike at once with
   * weights that do not cancel. It is exactly 0 for a constant, in any units.
   */
  double[] movements() {
    Matrix weights = new Matrix(1, shocks.size());
    IntStream.range(0, shocks.size()).forEach(k -> weights.set(0, k, 1 + Math.sin(k + 1.0) / 2));
    Matrix struck = times(weights, impulses);
    int[] all = IntStream.range(0, solution.model().variables().size()).toArray();
    double[] sizes = new double[solution.scales().quantities()];
    boolean[] moves = new boolean[sizes.length];
    for (int shock = 0; shock < struck.columns(); shock++) {
      sizes[all.length + shock] = Math.abs(struck.get(0, shock));
      moves[all.length + shock] = true;
    }
    new Propagation(
            variables,
            List.of(""),
            transposed(solution.stateLoading(), all),
            times(struck, transposed(solution.shockLoading(), all)),
            transition,
            times(weights, stateImpact),
            solution,
            struck)
        .respond(
            transition.rows() + 1,
            (responses, period) ->
                Arrays.stream(all)
                    .forEach(i -> sizes[i] = Math.max(sizes[i], Math.abs(responses.get(0, i)))));
    boolean[] surely = moves.clone();
    solution.scales().follow(sizes, moves);
    solution.scales().followSurely(sizes, surely);
    double least = RESIDUE * Math.min(1, Arrays.stream(sizes, 0, all.length).max().orElse(0));
    Arrays.setAll(sizes, i -> surely[i] || (moves[i] && sizes[i] > least) ? sizes[i] : 0);
    return sizes;
  }

  /** The position among the model's variables of a declared one. */
  int position(int variable) {
    return solution.model().variables().indexOf(variables.get(variable));
  }
}
