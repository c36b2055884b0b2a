package org.wedgekit.economy.inequality.expansion;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Vectors;

/**
 * The expansion's term of order zero: the choices and aggregates with which a distribution would
 * stand still without noise. Newton's method runs on the aggregates, and inside it on each point.
 */
final class RestPoint {
  private static final int ITERATIONS = 100;
  private static final double TOLERANCE = 1e-11;
  private static final double SHORTEST_STEP = 1e-6;

  private final List<CompiledBlock> blocks;
  private final List<Point> points;

  /** For each point its variables, followed by the aggregates. */
  private final double[][] levels;

  private final double[] aggregates;
  private final DMatrixRMaj residual;
  private final DMatrixRMaj jacobian;

  private RestPoint(
      List<CompiledBlock> blocks, List<Point> points, double[] aggregates, double[][] start) {
    this.blocks = blocks;
    this.points = points;
    this.aggregates = aggregates;
    int count = aggregates.length;
    levels = new double[points.size()][];
    double[][] sums =
        Batches.sum(points.size(), 2, count * count, (sum, k) -> settle(k, start[k], sum));
    residual = DMatrixRMaj.wrap(count, 1, sums[0]);
    jacobian = DMatrixRMaj.wrap(count, count, sums[1]);
  }

  /** Solves from a guess of the aggregates. A point's type is the position of its block. */
  static RestPoint solve(List<CompiledBlock> blocks, List<Point> points, double[] guess) {
    double[][] start = new double[points.size()][];
    Arrays.setAll(
        start, k -> Arrays.copyOf(points.get(k).state(), blocks.get(points.get(k).type()).rows));
    RestPoint current = new RestPoint(blocks, points, guess, start);
    for (int i = 0; i < ITERATIONS && current != null; i++) {
      if (current.error() < TOLERANCE) {
        return current;
      }
      current = current.improved();
    }
    throw new NoAnswerException(
        "found no prices at which this distribution of households would be at rest without"
            + " shocks. Bring the parameters, or the extremes of the distribution, nearer to the"
            + " defaults.");
  }

  private double error() {
    return NormOps_DDRM.fastNormF(residual);
  }

  private @Nullable RestPoint improved() {
    DMatrixRMaj step = new DMatrixRMaj(aggregates.length, 1);
    if (!Double.isFinite(error()) || !CommonOps_DDRM.solve(jacobian, residual, step)) {
      return null;
    }
    for (double length = 1; length > SHORTEST_STEP; length /= 2) {
      double[] moved = Vectors.plus(aggregates, -length, step.data);
      RestPoint trial = new RestPoint(blocks, points, moved, levels);
      if (trial.error() < error()) {
        return trial;
      }
    }
    return null;
  }

  /** Solves for one point's choices, and adds its part of the residual and of the Jacobian. */
  private void settle(int k, double[] start, double[][] sum) {
    CompiledBlock block = blocks.get(points.get(k).type());
    double[] level = start.clone();
    levels[k] = level;
    System.arraycopy(aggregates, 0, level, block.size, block.aggregates);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      Slopes.At at = block.rest.at(level);
      DMatrixRMaj inverse = choiceInverse(block, at.jacobian());
      double largest = 0;
      for (int i = 0; i < inverse.numRows; i++) {
        double step = 0;
        for (int j = 0; j < inverse.numRows; j++) {
          step -= inverse.get(i, j) * at.values()[block.states + j];
        }
        double limit = 1 + Math.abs(level[block.states + i]);
        level[block.states + i] += Math.max(-limit, Math.min(limit, step));
        largest = Math.max(largest, Math.abs(step) / limit);
      }
      if (largest < TOLERANCE / 100) {
        contribute(block, at, inverse, points.get(k).weight(), sum);
        return;
      }
      if (Double.isNaN(largest)) {
        break;
      }
    }
    sum[0][0] = Double.NaN;
  }

  private static void contribute(
      CompiledBlock block, Slopes.At at, DMatrixRMaj inverse, double weight, double[][] sum) {
    DMatrixRMaj slopes = at.jacobian();
    for (int row = 0; row < block.aggregates; row++) {
      sum[0][row] += weight * at.values()[block.size + row];
      for (int column = 0; column < block.aggregates; column++) {
        double total = slopes.unsafe_get(block.size + row, block.size + column);
        for (int i = 0; i < inverse.numRows; i++) {
          for (int j = 0; j < inverse.numRows; j++) {
            total -=
                slopes.unsafe_get(block.size + row, block.states + i)
                    * inverse.unsafe_get(i, j)
                    * slopes.unsafe_get(block.states + j, block.size + column);
          }
        }
        sum[1][row * block.aggregates + column] += weight * total;
      }
    }
  }

  /** The inverse of the slopes of the conditions in the choices. */
  private static DMatrixRMaj choiceInverse(CompiledBlock block, DMatrixRMaj slopes) {
    return Matrices.inverse(
        Matrices.part(slopes, block.states, block.size, block.states, block.size));
  }

  /** How a point's variables at rest change with its states, at given aggregates. */
  DMatrixRMaj stateSlopes(int k) {
    CompiledBlock block = blocks.get(points.get(k).type());
    DMatrixRMaj slopes = block.rest.at(levels[k]).jacobian();
    DMatrixRMaj choices =
        Matrices.product(
            choiceInverse(block, slopes),
            Matrices.part(slopes, block.states, block.size, 0, block.states));
    DMatrixRMaj all = CommonOps_DDRM.identity(block.size, block.states);
    for (int i = 0; i < choices.getNumElements(); i++) {
      all.data[block.states * block.states + i] = -choices.data[i];
    }
    return all;
  }

  double[] aggregates() {
    return aggregates.clone();
  }

  /** A point's states and choices. */
  double[] variables(int k) {
    return Arrays.copyOf(levels[k], levels[k].length - aggregates.length);
  }
}
