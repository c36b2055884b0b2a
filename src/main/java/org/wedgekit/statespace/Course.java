package org.wedgekit.statespace;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.linalg.Matrix;

/**
 * Follows some paths of the model through a number of periods, and a gradient back. One thread's
 * workspace. Its matrices have a row for each period and path, with the paths of a period together.
 */
final class Course {
  /** [s(t-1), e(t)]. The caller fills the first states and all the shocks. */
  final Matrix inputs;

  private final Loadings loadings;
  private final int states;
  private final int periods;
  private final int paths;
  private final Matrix turned;

  /** Each row of the loadings, applied to the inputs. */
  private final Matrix outputs;

  private final Matrix[] inputsAt;
  private final Matrix[] outputsAt;
  private @Nullable Adjoint adjoint;

  /** For loadings whose first rows are those of s(t). */
  Course(Loadings loadings, int periods, int paths) {
    this.loadings = loadings;
    this.periods = periods;
    this.paths = paths;
    states = loadings.states();
    inputs = new Matrix(periods * paths, loadings.columns());
    outputs = new Matrix(periods * paths, loadings.rows());
    turned = new Matrix(loadings.columns(), loadings.rows());
    inputsAt = byPeriod(inputs);
    outputsAt = byPeriod(outputs);
  }

  private Matrix[] byPeriod(Matrix all) {
    return IntStream.range(0, periods)
        .mapToObj(t -> all.rows(t * paths, paths))
        .toArray(Matrix[]::new);
  }

  int periods() {
    return periods;
  }

  /** Fills in the later states, given the values of the loadings. */
  void follow(Matrix rows) {
    turned.set(rows.t());
    for (int t = 0; t < periods; t++) {
      outputsAt[t].product(inputsAt[t], turned);
      for (int path = 0; path < paths && t + 1 < periods; path++) {
        for (int s = 0; s < states; s++) {
          inputsAt[t + 1].set(path, s, outputsAt[t].get(path, s));
        }
      }
    }
  }

  /** One of the loadings' sums, in a period that its window does not reach back beyond. */
  double sum(int sum, int period, int path) {
    double total = 0;
    for (int lag = 0; lag < loadings.window(sum); lag++) {
      total += outputsAt[period - lag].get(path, loadings.firstRow(sum) + lag);
    }
    return total;
  }

  /** Adds to the gradient in a {@link #sum}. */
  void weigh(int sum, int period, int path, double weight) {
    for (int lag = 0; lag < loadings.window(sum); lag++) {
      adjoint().outputsAt[period - lag].add(path, loadings.firstRow(sum) + lag, weight);
    }
  }

  /** Adds what the weights imply to the rows' adjoint, forgets them, and returns the inputs'. */
  Matrix pullBack(Matrix rows, Matrix rowsAdjoint) {
    Adjoint back = adjoint();
    for (int t = periods - 1; t >= 0; t--) {
      for (int path = 0; path < paths && t + 1 < periods; path++) {
        for (int s = 0; s < states; s++) {
          back.outputsAt[t].add(path, s, back.inputsAt[t + 1].get(path, s));
        }
      }
      back.inputsAt[t].product(back.outputsAt[t], rows);
    }
    rowsAdjoint.addProduct(1, back.outputs.t(), inputs);
    back.outputs.clear();
    return back.inputs;
  }

  private Adjoint adjoint() {
    if (adjoint == null) {
      adjoint = new Adjoint();
    }
    return adjoint;
  }

  /** The gradients in the matrices of the same names. */
  private final class Adjoint {
    private final Matrix inputs = new Matrix(periods * paths, loadings.columns());
    private final Matrix outputs = new Matrix(periods * paths, loadings.rows());
    private final Matrix[] inputsAt = byPeriod(inputs);
    private final Matrix[] outputsAt = byPeriod(outputs);
  }
}
