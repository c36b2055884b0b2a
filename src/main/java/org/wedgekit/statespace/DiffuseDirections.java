package org.wedgekit.statespace;

import java.util.Arrays;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.solution.Scales;
import org.wedgekit.solution.UnitRootSpace;

/**
 * The unit roots' directions as the series see them. Each is scaled to move some series by about
 * its one-step error, so that the filter works with numbers of one size in any units. A direction
 * that moves no series is left out of the filter. One thread's workspace.
 */
final class DiffuseDirections {
  /**
   * The share of its sample variance that a series' one-step variance is taken to have at least.
   */
  private static final double LEAST_SHARE = 1e-6;

  /** The scaled directions in rows; zero for one that no series sees. */
  final Matrix directions;

  /** The gradient in the unscaled directions, to which every user of them adds. */
  final Matrix basisAdjoint;

  private final SystemMatrices matrices;
  private final UnitRootSpace roots;
  private final Loadings loadings;
  private final int count;
  private final Course course;
  private final double[] scales;
  private final boolean[] seen;

  /** By direction and series. */
  private final boolean[][] moves;

  DiffuseDirections(SystemMatrices matrices, UnitRootSpace roots, int count) {
    this.matrices = matrices;
    this.roots = roots;
    this.count = count;
    loadings = matrices.space.loadings;
    directions = new Matrix(count, matrices.space.states);
    basisAdjoint = new Matrix(count, matrices.space.states);
    // A direction that moves no series within as many periods as there are roots never does.
    course = new Course(loadings, matrices.space.schedule.lead + count, count);
    scales = new double[count];
    seen = new boolean[count];
    moves = new boolean[count][loadings.sums()];
  }

  int count() {
    return count;
  }

  /** The multiple of a direction that the filter and its fit take as 1. */
  double scale(int direction) {
    return scales[direction];
  }

  /** Whether a direction moves any series. */
  boolean isSeen(int direction) {
    return seen[direction];
  }

  boolean moves(int direction, int series) {
    return moves[direction][series];
  }

  /** Whether any unit root moves a series. */
  boolean wanders(int series) {
    return Arrays.stream(moves).anyMatch(bySeries -> bySeries[series]);
  }

  /** Starts a path of a course from each unscaled direction, and follows them. */
  void follow(Course paths, Matrix rows) {
    for (int k = 0; k < count; k++) {
      paths.inputs.setRow(k, roots.basis(), k);
    }
    paths.follow(rows);
  }

  void evaluate() {
    if (count == 0) {
      return;
    }
    follow(course, matrices.rows);
    directions.clear();
    for (int k = 0; k < count; k++) {
      double step = Math.sqrt(matrices.noise.get(roots.pivot(k), roots.pivot(k)));
      double least = Double.POSITIVE_INFINITY;
      for (int series = 0; series < loadings.sums(); series++) {
        double exposure = exposure(k, series);
        double usual = usualError(series);
        moves[k][series] = UnitRootSpace.isReal(exposure, step, usual);
        least = moves[k][series] ? Math.min(least, usual / exposure) : least;
      }
      seen[k] = Double.isFinite(least);
      scales[k] = seen[k] ? least : step > 0 ? step : 1;
      directions.addRow(k, seen[k] ? scales[k] : 0, roots.basis(), k);
    }
  }

  /** The most that a direction moves a series; exactly 0 if its effects cancel. */
  private double exposure(int direction, int series) {
    double largest = 0;
    for (int t = matrices.space.schedule.lead; t < course.periods(); t++) {
      largest = Math.max(largest, Math.abs(course.sum(series, t, direction)));
    }
    double bound = loadings.bound(series, matrices.values.values(), roots, direction);
    return bound > 0 && largest > Scales.NEGLIGIBLE * bound ? largest : 0;
  }

  /** About the standard deviation of a series' one-step error. */
  double usualError(int series) {
    Measurement measurement = matrices.space.measurement;
    double variance =
        LEAST_SHARE * measurement.variances[series] + matrices.errors.get(series, series);
    for (int lag = 0; lag < loadings.window(series); lag++) {
      int row = loadings.firstRow(series) + lag;
      variance += matrices.noise.get(row, row);
    }
    double level = Math.abs(measurement.averages[series]);
    return variance > 0 ? Math.sqrt(variance) : level > 0 ? level : 1;
  }

  /** Adds the gradient in the scaled directions, which follow the first of the means. */
  void pullBack(Matrix meansAdjoint) {
    for (int k = 0; k < count; k++) {
      basisAdjoint.addRow(k, seen[k] ? scales[k] : 0, meansAdjoint, k + 1);
    }
  }
}
