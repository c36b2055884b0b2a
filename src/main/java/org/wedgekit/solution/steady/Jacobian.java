package org.wedgekit.solution.steady;

import java.util.Arrays;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;

/**
 * The Jacobian J of a block at a point, and the steps that it gives. With W the weights of the
 * equations, S the scales of the unknowns and K = W J S, the damped step is
 *
 * <pre>
 * -S K' inverse(K K' + damping I) W residual
 * </pre>
 *
 * <p>As the damping vanishes this is the shortest step that solves a singular system.
 */
final class Jacobian {
  /** Enough to keep K K' regular in spite of rounding, and too little to bend the step. */
  static final double LEAST_DAMPING = 1e-11;

  /** The diagonals of W, by equation, and of S, by unknown. */
  final double[] weights;

  private final double[] scales;
  private final Block block;
  private final Formulas.Evaluator slopes;
  private final double[] entries;
  private final Matrix square;
  private final Matrix vector;
  private final Lu lu;
  private final Lazy<Matrix> scaled;

  Jacobian(Block block) {
    this.block = block;
    slopes = block.slopes.newEvaluator();
    entries = new double[block.rows.length];
    weights = new double[block.size];
    scales = new double[block.unknowns.length];
    square = new Matrix(block.size, block.size);
    vector = new Matrix(block.size, 1);
    lu = new Lu(block.size);
    scaled = new Lazy<>(() -> new Matrix(block.size, scales.length));
  }

  /** False if an entry is not finite. */
  boolean evaluate(double[] point) {
    slopes.evaluate(point, entries);
    for (double entry : entries) {
      if (!Double.isFinite(entry)) {
        return false;
      }
    }
    return true;
  }

  /** Chooses W and S so that the units of variables and equations do not matter. */
  void balance(double[] point, double[] magnitudes) {
    double largest = 0;
    for (int unknown : block.unknowns) {
      largest = Math.max(largest, Math.abs(point[unknown]));
    }
    double least = largest == 0 || block.linear ? 1 : Math.min(1, largest);
    for (int j = 0; j < scales.length; j++) {
      scales[j] = block.linear ? 1 : Math.max(least, Math.abs(point[block.unknowns[j]]));
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = block.linear ? 1e-6 * magnitudes[i] : magnitudes[i];
    }
    for (int e = 0; e < entries.length; e++) {
      weights[block.rows[e]] += Math.abs(entries[e]) * scales[block.columns[e]];
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = weights[i] > 0 ? 1 / weights[i] : 1;
    }
  }

  /** Writes Newton's step; false if J is singular or not square. */
  boolean newtonStep(double[] residuals, double[] step) {
    return solve(residuals, step, false);
  }

  /** Writes -inverse(J') adjoints; false if J is singular or not square. */
  boolean transposedStep(double[] adjoints, double[] multipliers) {
    return solve(adjoints, multipliers, true);
  }

  private boolean solve(double[] right, double[] result, boolean transposed) {
    if (block.size != scales.length) {
      return false;
    }
    if (entries.length == 1 && block.size == 1) {
      result[0] = -right[0] / entries[0];
      return entries[0] != 0;
    }
    square.clear();
    for (int e = 0; e < entries.length; e++) {
      square.set(block.rows[e], block.columns[e], entries[e]);
    }
    if (!lu.factor(square)) {
      return false;
    }
    for (int i = 0; i < block.size; i++) {
      vector.set(i, 0, -right[i]);
    }
    if (transposed) {
      lu.solveTransposed(vector);
    } else {
      lu.solve(vector);
    }
    for (int i = 0; i < block.size; i++) {
      result[i] = vector.get(i, 0);
    }
    return true;
  }

  /** Writes the damped step; false if it is not defined. */
  boolean dampedStep(double[] residuals, double damping, double[] step) {
    if (!factorDamped(damping)) {
      return false;
    }
    for (int i = 0; i < block.size; i++) {
      vector.set(i, 0, -weights[i] * residuals[i]);
    }
    lu.solve(vector);
    Arrays.fill(step, 0);
    for (int e = 0; e < entries.length; e++) {
      step[block.columns[e]] +=
          scales[block.columns[e]] * scaledEntry(e) * vector.get(block.rows[e], 0);
    }
    return true;
  }

  /** The transpose of the least damped step, for a singular J. */
  void transposedDampedStep(double[] adjoints, double[] multipliers) {
    if (!factorDamped(LEAST_DAMPING)) {
      Arrays.fill(multipliers, Double.NaN);
      return;
    }
    vector.clear();
    for (int e = 0; e < entries.length; e++) {
      vector.add(
          block.rows[e], 0, scaledEntry(e) * scales[block.columns[e]] * adjoints[block.columns[e]]);
    }
    lu.solve(vector);
    for (int i = 0; i < block.size; i++) {
      multipliers[i] = -weights[i] * vector.get(i, 0);
    }
  }

  private double scaledEntry(int e) {
    return weights[block.rows[e]] * entries[e] * scales[block.columns[e]];
  }

  private boolean factorDamped(double damping) {
    Matrix k = scaled.get();
    for (int e = 0; e < entries.length; e++) {
      k.set(block.rows[e], block.columns[e], scaledEntry(e));
    }
    square.clear();
    for (int e = 0; e < entries.length; e++) {
      double entry = scaledEntry(e);
      for (int i = 0; i < block.size; i++) {
        square.add(block.rows[e], i, entry * k.get(i, block.columns[e]));
      }
    }
    square.addToDiagonal(damping);
    return lu.factor(square);
  }
}
