package org.wedgekit.statespace;

import java.util.stream.IntStream;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Estimation;
import org.wedgekit.solution.Scales;
import org.wedgekit.solution.UnitRootSpace;

/**
 * The constant of a diffuse likelihood, which says what a unit of the unit roots' levels is, and
 * its derivative. One thread's workspace.
 *
 * <p>A matrix G holds how far each diffuse direction moves some yardsticks. The constant is the log
 * of the volume that G gives to the directions which the data determine, apart from those which
 * they do not. Dynare's yardsticks are the states of the whole model. With the observations as
 * yardsticks the result is the marginal likelihood of Francke, Koopman and de Vos (2010), which
 * does not depend on how the states are scaled.
 */
final class DiffuseConstant {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private final SystemMatrices matrices;
  private final UnitRootSpace roots;
  private final DiffuseDirections diffuse;
  private final boolean marginal;
  private final int count;
  private final Loadings loadings;
  private final Matrix rows;
  private final Matrix rowsAdjoint;
  private final Course course;

  /** The period of the course and the sum of the loadings that each yardstick is. */
  private final int[][] yardsticks;

  /** G', by direction and yardstick. */
  private final Matrix effects;

  private final Matrix effectsAdjoint;
  private final Volume volume;
  private final Matrix along;

  DiffuseConstant(
      SystemMatrices matrices,
      UnitRootSpace roots,
      DiffuseDirections diffuse,
      Estimation.Diffuse kind) {
    this.matrices = matrices;
    this.roots = roots;
    this.diffuse = diffuse;
    StateSpace space = matrices.space;
    marginal = kind == Estimation.Diffuse.MARGINAL;
    count = diffuse.count();
    loadings = marginal ? space.loadings : space.wholeStates;
    rows = marginal ? matrices.rows : loadings.newMatrix();
    rowsAdjoint = marginal ? matrices.rowsAdjoint : loadings.newMatrix();
    double[][] data = marginal ? space.measurement.sample.values() : new double[1][loadings.sums()];
    // Dynare measures the states of the sample's first period.
    int reach = Math.max(loadings.reach(), space.schedule.lead);
    course = new Course(loadings, reach + data.length, count);
    yardsticks =
        IntStream.range(0, data.length)
            .boxed()
            .flatMap(
                t ->
                    IntStream.range(0, loadings.sums())
                        .filter(i -> !Double.isNaN(data[t][i]))
                        .mapToObj(i -> new int[] {reach + t, i}))
            .toArray(int[][]::new);
    effects = new Matrix(count, yardsticks.length);
    effectsAdjoint = new Matrix(count, yardsticks.length);
    volume = new Volume(count, yardsticks.length);
    along = new Matrix(1, yardsticks.length);
  }

  /** Finds G for the current directions. */
  void measure() {
    double[] values = matrices.values.values();
    if (!marginal) {
      loadings.evaluate(values, matrices.ruleSolver.loadings(), rows);
    }
    diffuse.follow(course, rows);
    for (int k = 0; k < count; k++) {
      for (int y = 0; y < yardsticks.length; y++) {
        int sum = yardsticks[y][1];
        double effect = course.sum(sum, yardsticks[y][0], k);
        double bound =
            marginal && !diffuse.moves(k, sum) ? 0 : loadings.bound(sum, values, roots, k);
        boolean real = bound > 0 && Math.abs(effect) > Scales.NEGLIGIBLE * bound;
        effects.set(k, y, real ? diffuse.scale(k) * effect : 0);
      }
    }
    effectsAdjoint.clear();
  }

  /** What is added to the log likelihood of a pass of the filter; NaN if there is no volume. */
  double evaluate(DiffuseFit fit) {
    int open = fit.sort(volume.combinations);
    return volume.logarithm(effects, open) + (marginal ? (count - open) * LOG_TWO_PI / 2 : 0);
  }

  /**
   * Notes a multiple of the gradient of the last {@link #evaluate}. It also turns the fit's
   * directions to be orthogonal, by G, to the open ones. There the volume is least, so a change in
   * which directions are open has no first-order effect.
   */
  void weigh(DiffuseFit fit, double weight) {
    int open = count - fit.rank();
    for (int k = open; k < count; k++) {
      for (int j = 0; j < count; j++) {
        effectsAdjoint.addRow(j, weight * volume.combinations.get(k, j), volume.orthonormal, k);
      }
    }
    for (int row = 1; row <= count && open > 0; row++) {
      along.clear();
      for (int j = 0; j < count; j++) {
        along.addRow(0, fit.mixing.get(row, j + 1), effects, j);
      }
      for (int k = 0; k < open; k++) {
        double overlap = along.dot(0, volume.orthonormal, k);
        for (int j = 0; j < count; j++) {
          fit.mixing.add(
              row, j + 1, diffuse.isSeen(j) ? -overlap * volume.combinations.get(k, j) : 0);
        }
      }
    }
  }

  /** Adds what has been noted to the adjoints of the model and of the directions. */
  void pullBack() {
    for (int k = 0; k < count; k++) {
      for (int y = 0; y < yardsticks.length; y++) {
        course.weigh(
            yardsticks[y][1], yardsticks[y][0], k, diffuse.scale(k) * effectsAdjoint.get(k, y));
      }
    }
    Matrix inputsAdjoint = course.pullBack(rows, rowsAdjoint);
    for (int k = 0; k < count; k++) {
      diffuse.basisAdjoint.addRow(k, 1, inputsAdjoint, k);
    }
    if (!marginal) {
      loadings.pullBack(
          rowsAdjoint, matrices.values.values(), matrices.ruleSolver.loadings(), matrices.adjoints);
      rowsAdjoint.clear();
    }
  }
}
