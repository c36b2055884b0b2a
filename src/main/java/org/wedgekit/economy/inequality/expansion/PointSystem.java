package org.wedgekit.economy.inequality.expansion;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.wedgekit.linalg.Vectors;

/**
 * The linear equations of one point, given the path of the aggregates {@code X}:
 *
 * <pre>
 * Fz z(t-1) + F0 x(t) + F1 x(t+1) + FX X(t) + FX1 X(t+1) + f(t) = 0
 * </pre>
 *
 * The states {@code z} are the first of the variables {@code x}. The solution is {@code x(t) = G
 * z(t-1) + v(t)}, with {@code G} the slopes at rest and {@code v(t) = B v(t+1) + w(t)}, where
 * {@code w(t) = -A^-1 (FX X(t) + FX1 X(t+1) + f(t))}, {@code B = -A^-1 F1} and {@code A = F0 + F1
 * [G 0]}. Beyond the horizon {@code w} continues in a straight line, whose sum is taken exactly.
 */
final class PointSystem {
  final CompiledBlock block;
  final Point point;
  final double[] level;

  /** The block's inputs at rest. */
  final double[] inputs;

  private final Slopes.At linear;
  private final DMatrixRMaj stateSlopes;
  private final DMatrixRMaj impact;
  private final DMatrixRMaj ahead;
  private final DMatrixRMaj forever;
  private final DMatrixRMaj onPrices;
  private final DMatrixRMaj onNextPrices;
  private final DMatrixRMaj fromStates;
  private final DMatrixRMaj fromVariables;

  PointSystem(CompiledBlock block, Point point, RestPoint rest, int index) {
    this.block = block;
    this.point = point;
    level = rest.variables(index);
    inputs = new double[block.inputs];
    for (int shift = -1; shift <= 1; shift++) {
      System.arraycopy(level, 0, inputs, block.own(shift), block.size);
      System.arraycopy(rest.aggregates(), 0, inputs, block.aggregate(shift), block.aggregates);
    }
    linear = block.slopes.at(inputs);
    stateSlopes = rest.stateSlopes(index);
    DMatrixRMaj future = ownRows(block.own(1), block.size);
    DMatrixRMaj present = ownRows(block.own(0), block.size);
    DMatrixRMaj carried = Matrices.product(future, stateSlopes);
    for (int row = 0; row < block.size; row++) {
      for (int state = 0; state < block.states; state++) {
        present.add(row, state, carried.get(row, state));
      }
    }
    CommonOps_DDRM.changeSign(present);
    impact = Matrices.inverse(present);
    ahead = Matrices.product(impact, future);
    DMatrixRMaj remainder = CommonOps_DDRM.identity(block.size);
    CommonOps_DDRM.subtractEquals(remainder, ahead);
    forever = Matrices.inverse(remainder);
    onPrices = Matrices.product(impact, ownRows(block.aggregate(0), block.aggregates));
    onNextPrices = Matrices.product(impact, ownRows(block.aggregate(1), block.aggregates));
    fromStates = aggregateRows(block.own(-1), block.states);
    fromVariables = aggregateRows(block.own(0), block.size);
  }

  private DMatrixRMaj ownRows(int input, int count) {
    return Matrices.part(linear.jacobian(), 0, block.size, input, input + count);
  }

  /** The slopes of this point's contributions in some consecutive inputs. */
  DMatrixRMaj aggregateRows(int input, int count) {
    return Matrices.part(linear.jacobian(), block.size, block.rows, input, input + count);
  }

  /** The slopes of all rows in one input. */
  double[] column(int input) {
    return Matrices.part(linear.jacobian(), 0, block.rows, input, input + 1).data;
  }

  /** This point's contributions at rest. */
  double[] contributions() {
    return Arrays.copyOfRange(linear.values(), block.size, block.rows);
  }

  /** The response to a path of the aggregates. */
  Trajectory respond(Trajectory prices) {
    double[][] pushes = new double[prices.horizon()][block.size];
    for (int t = 0; t < pushes.length; t++) {
      Matrices.addProduct(pushes[t], onPrices, prices.at(t));
      Matrices.addProduct(pushes[t], onNextPrices, prices.at(t + 1));
    }
    return follow(pushes, new double[block.states]);
  }

  /** The response to the terms {@code f} at each date, and to states that start away from rest. */
  Trajectory respond(double[][] forcing, double[] start) {
    double[][] pushes = new double[forcing.length][block.size];
    for (int t = 0; t < pushes.length; t++) {
      Matrices.addProduct(pushes[t], impact, forcing[t]);
    }
    return follow(pushes, start);
  }

  private Trajectory follow(double[][] pushes, double[] start) {
    int horizon = pushes.length;
    Trajectory path = new Trajectory(horizon, block.size);
    double[] tail = pushes[horizon - 1].clone();
    double[] trend = Vectors.plus(tail, -1, pushes[horizon - 2]);
    Matrices.addProduct(tail, forever, trend);
    Matrices.addProduct(path.at(horizon), forever, tail);
    for (int t = horizon - 1; t >= 0; t--) {
      System.arraycopy(pushes[t], 0, path.at(t), 0, block.size);
      Matrices.addProduct(path.at(t), ahead, path.at(t + 1));
    }
    System.arraycopy(start, 0, path.at(-1), 0, block.states);
    for (int t = 0; t <= horizon; t++) {
      Matrices.addProduct(path.at(t), stateSlopes, path.at(t - 1));
    }
    return path;
  }

  /** Adds to the aggregate equations this point's forcing terms and its response to them. */
  void contribute(double[][] forcing, Trajectory path, double[][] sum) {
    double[] term = new double[block.aggregates];
    for (int t = 0; t < forcing.length; t++) {
      System.arraycopy(forcing[t], block.size, term, 0, block.aggregates);
      Matrices.addProduct(term, fromStates, path.at(t - 1));
      Matrices.addProduct(term, fromVariables, path.at(t));
      Vectors.addTo(sum[t], point.weight(), term);
    }
  }

  /**
   * Adds this point's part of the effects on the aggregate equations of aggregates {@code j}
   * periods ahead: in {@code now[j]} at once, and in {@code later[j]} through the states at every
   * later date. The last two entries of each hold the sums over all further {@code j}, plain and
   * weighted by 1, 2, 3 and so on. They are the two halves of the sum.
   */
  void addEffects(double[][] sum) {
    double[][] now = Arrays.copyOf(sum, sum.length / 2);
    double[][] later = Arrays.copyOfRange(sum, now.length, sum.length);
    DMatrixRMaj atOnce = fromVariables.copy();
    DMatrixRMaj lasting = fromStates.copy();
    Matrices.addProduct(lasting.data, fromVariables, stateSlopes);
    CommonOps_DDRM.scale(point.weight(), atOnce);
    CommonOps_DDRM.scale(point.weight(), lasting);
    int horizon = now.length - 2;
    DMatrixRMaj response = onPrices;
    for (int j = 0; j < now.length; j++) {
      if (j > 0 && j <= horizon) {
        response = Matrices.product(ahead, response);
      }
      if (j == 1) {
        CommonOps_DDRM.addEquals(response, onNextPrices);
      }
      if (j >= horizon) {
        response = Matrices.product(forever, response);
      }
      Matrices.addProduct(now[j], atOnce, response);
      Matrices.addProduct(later[j], lasting, response);
      if (j <= 1) {
        Vectors.addTo(
            now[j], point.weight(), aggregateRows(block.aggregate(j), block.aggregates).data);
      }
    }
  }
}
