package org.wedgekit.solution;

import java.util.Arrays;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.UnitRoots;

/**
 * The directions in which a solution's state can rest or wander for ever, and what each one moves.
 * One thread's workspace.
 *
 * <p>Each direction is 1 in a state of its own, its pivot, and 0 in the pivots of the others.
 * Unlike an orthonormal basis, that mixes no units. With U the directions and E the pivots' unit
 * vectors, I - U E' takes the unit roots out of a state.
 */
public final class UnitRootSpace {
  /**
   * A coefficient that should cancel can leave about 1e-16. A response under this bound is put down
   * to that only if it is also this small beside what the root's own shocks do.
   */
  private static final double RESIDUE = 1e-13;

  private final int states;
  private final UnitRoots finder;
  private final Matrix scaled;
  private final Matrix basis;
  private final int[] pivots;
  private final Matrix path;
  private double[][] sizes = new double[0][];
  private boolean[] moves = new boolean[0];
  private int count;

  public UnitRootSpace(int states) {
    this.states = states;
    finder = new UnitRoots(states);
    scaled = new Matrix(states, states);
    basis = finder.basis();
    pivots = new int[states];
    path = new Matrix(2, states);
  }

  /** Those of a solution. */
  public static UnitRootSpace of(Solution solution) {
    UnitRootSpace space = new UnitRootSpace(solution.states().size());
    if (space.find(
            Matrix.of(solution.transition()), Matrix.of(solution.stateLoading()), solution.scales())
        < 0) {
      throw new NoAnswerException("the QZ iteration failed to separate the unit roots");
    }
    return space;
  }

  /**
   * Finds the directions, and returns their number; -1 if QZ fails.
   *
   * @param loading each variable's response to the state, by variable and state
   */
  public int find(Matrix transition, Matrix loading, Scales scales) {
    scaled.set(transition);
    for (int i = 0; scales.isRescaled() && i < states; i++) {
      for (int j = 0; j < states; j++) {
        scaled.set(i, j, transition.get(i, j) * scales.unitOfState(j) / scales.unitOfState(i));
      }
    }
    count = finder.find(scaled);
    if (count > sizes.length) {
      sizes = new double[count][scales.quantities()];
      moves = new boolean[scales.quantities()];
    }
    eliminate();
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < states; j++) {
        basis.set(k, j, basis.get(k, j) * scales.unitOfState(j) / scales.unitOfState(pivots[k]));
      }
      measure(k, transition, loading, scales);
    }
    return count;
  }

  /** Gauss-Jordan elimination with complete pivoting. */
  private void eliminate() {
    for (int k = 0; k < count; k++) {
      int best = k;
      for (int other = k + 1; other < count; other++) {
        best = basis.largestInRow(other) > basis.largestInRow(best) ? other : best;
      }
      path.setRow(0, basis, best);
      basis.setRow(best, basis, k);
      pivots[k] = 0;
      for (int j = 1; j < states; j++) {
        pivots[k] = Math.abs(path.get(0, j)) > Math.abs(path.get(0, pivots[k])) ? j : pivots[k];
      }
      for (int j = 0; j < states; j++) {
        basis.set(k, j, path.get(0, j) / path.get(0, pivots[k]));
      }
      for (int other = 0; other < count; other++) {
        if (other != k) {
          basis.addRow(other, -basis.get(other, pivots[k]), basis, k);
        }
      }
    }
  }

  /** Follows a direction for as long as new things can start to move, and clears it of rounding. */
  private void measure(int direction, Matrix transition, Matrix loading, Scales scales) {
    double[] size = sizes[direction];
    Arrays.fill(size, 0);
    path.setRow(0, basis, direction);
    for (int t = 0; t < count; t++) {
      int now = t % 2;
      for (int i = 0; i < loading.rows(); i++) {
        size[i] = Math.max(size[i], Math.abs(loading.dot(i, path, now)));
      }
      for (int j = 0; j < states; j++) {
        int quantity = scales.quantityOfState(j);
        size[quantity] = Math.max(size[quantity], Math.abs(path.get(now, j)));
        path.set(1 - now, j, transition.dot(j, path, now));
      }
    }
    Arrays.fill(moves, false);
    moves[scales.quantityOfState(pivots[direction])] = true;
    scales.follow(size, moves);
    for (int quantity = 0; quantity < size.length; quantity++) {
      size[quantity] = moves[quantity] ? size[quantity] : 0;
    }
    for (int j = 0; j < states; j++) {
      if (!moves[scales.quantityOfState(j)]) {
        basis.set(direction, j, 0);
      }
    }
  }

  public int count() {
    return count;
  }

  /** Its first rows are the directions. */
  public Matrix basis() {
    return basis;
  }

  /** The state in which a direction is 1. */
  public int pivot(int direction) {
    return pivots[direction];
  }

  /**
   * How far a direction moves a variable or shock of the {@link Scales}: exactly 0 if not at all.
   */
  public double size(int direction, int quantity) {
    return sizes[direction][quantity];
  }

  /**
   * Whether a response to a direction is real, and not left by a coefficient that should cancel.
   *
   * @param step how far shocks move the direction's pivot
   * @param usual how far they move what responds
   */
  public static boolean isReal(double response, double step, double usual) {
    return response > RESIDUE || (response > 0 && (step == 0 || response * step > RESIDUE * usual));
  }

  /** Takes the unit roots out of the states that are the rows of a matrix. */
  public void project(Matrix rows) {
    for (int i = 0; i < rows.rows(); i++) {
      for (int k = 0; k < count; k++) {
        rows.addRow(i, -rows.get(i, pivots[k]), basis, k);
      }
    }
  }

  /** The transpose of {@link #project}, for gradients. */
  public void projectBack(Matrix rows) {
    for (int i = 0; i < rows.rows(); i++) {
      for (int k = 0; k < count; k++) {
        rows.add(i, pivots[k], -rows.dot(i, basis, k));
      }
    }
  }
}
