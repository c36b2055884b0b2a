package org.wedgekit.economy.inequality.expansion;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.Vectors;

/**
 * The linear aggregate equations once every point's response is substituted out. Its size depends
 * on the number of aggregates and on the horizon, but not on the number of points. The effect of
 * the aggregates at date {@code s} on the equations at date {@code t} is {@code now[s-t] + sum over
 * r < t of later[s-r]}, and beyond the horizon the aggregates continue in a straight line.
 */
final class AggregateSystem {
  /** The share of a response's peak by which it may still move at the horizon. */
  private static final double SETTLED = 1e-8;

  private static final int SHORTEST = 16;

  /** The system is dense, so this bounds its memory and the time to factor it. */
  private static final int MOST_UNKNOWNS = 2800;

  private final int horizon;
  private final int size;
  private final DMatrixRMaj onLast;
  private final Lu solver;

  private AggregateSystem(List<PointSystem> points, int horizon) {
    this.horizon = horizon;
    PointSystem markets = points.get(points.size() - 1);
    size = markets.block.aggregates;
    onLast = markets.aggregateRows(markets.block.aggregate(-1), size);
    int leads = horizon + 2;
    double[][] effects =
        Batches.sum(
            points.size(), 2 * leads, size * size, (sum, k) -> points.get(k).addEffects(sum));
    double[][][] now = byDate(Arrays.copyOf(effects, leads));
    double[][][] later = byDate(Arrays.copyOfRange(effects, leads, 2 * leads));
    Matrix matrix = new Matrix(horizon * size, horizon * size);
    for (int s = 0; s < horizon; s++) {
      double[] accumulated = new double[size * size];
      for (int t = 0; t < horizon; t++) {
        place(matrix, t, s, accumulated);
        if (s == t - 1) {
          place(matrix, t, s, onLast.data);
        }
        if (s >= t - 1) {
          place(matrix, t, s, now[t][s - t + 1]);
          Vectors.addTo(accumulated, 1, later[t][s - t + 1]);
        }
      }
    }
    solver = new Lu(matrix.rows());
    if (!solver.factor(matrix)) {
      throw new NoAnswerException("the economy has no unique stable solution at these parameters.");
    }
  }

  /**
   * The system with a horizon by which responses have settled.
   *
   * @param points of which the last is the economy-wide block
   * @param persistence the largest root below one that is known in advance
   */
  static AggregateSystem settled(List<PointSystem> points, double persistence) {
    int longest = MOST_UNKNOWNS / points.get(0).block.aggregates;
    int decay = SHORTEST / 2 + (int) (Math.log(SETTLED) / Math.log(persistence));
    for (int horizon = Math.max(SHORTEST, decay); horizon <= longest; horizon += horizon / 2) {
      AggregateSystem trial = new AggregateSystem(points, horizon);
      if (trial.settles()) {
        return trial;
      }
    }
    throw new NoAnswerException(
        "the economy's responses do not settle within "
            + longest
            + " periods: it has no unique stable solution, or one too persistent to expand."
            + " Lower the persistence of the shocks, or bring the parameters nearer to the defaults.");
  }

  /**
   * Whether a disturbance of every equation at once has died away by the horizon, and one foreseen
   * for late in the horizon does not grow on its way back, as it does if solutions are many.
   */
  private boolean settles() {
    double[][] forcing = new double[horizon][size];
    Arrays.setAll(forcing[0], i -> Math.cos(i));
    Trajectory early = solve(forcing);
    double[] movement = Vectors.plus(early.at(horizon - 1), -1, early.at(horizon - 2));
    int late = 3 * horizon / 4;
    Collections.swap(Arrays.asList(forcing), 0, late);
    Trajectory foreseen = solve(forcing);
    return Vectors.peak(movement) <= SETTLED * Vectors.peak(early.at(0))
        && Vectors.peak(foreseen.at(0)) <= 10 * Vectors.peak(foreseen.at(late));
  }

  /** For each date the effects of the dates from the one before to the last, with the tail. */
  private double[][][] byDate(double[][] byLead) {
    double[][][] effects = new double[horizon][][];
    double[] plain = byLead[horizon].clone();
    double[] weighted = byLead[horizon + 1].clone();
    for (int t = 0; t < horizon; t++) {
      int last = horizon - t;
      double[][] row = new double[last + 1][];
      row[0] = new double[size * size];
      System.arraycopy(byLead, 0, row, 1, last);
      row[last] = Vectors.plus(Vectors.plus(row[last], 1, plain), 1, weighted);
      row[last - 1] = Vectors.plus(row[last - 1], -1, weighted);
      effects[t] = row;
      Vectors.addTo(plain, 1, byLead[last - 1]);
      Vectors.addTo(weighted, 1, plain);
    }
    return effects;
  }

  private void place(Matrix matrix, int t, int s, double[] effect) {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        matrix.add(t * size + row, s * size + column, effect[row * size + column]);
      }
    }
  }

  int horizon() {
    return horizon;
  }

  /** The aggregates that offset some terms, given by date and then equation, from rest. */
  Trajectory solve(double[][] forcing) {
    return solve(forcing, new double[size]);
  }

  /** The same, when the last period's aggregates were away from rest. */
  Trajectory solve(double[][] forcing, double[] previous) {
    DMatrixRMaj terms = new DMatrixRMaj(horizon * size, 1);
    for (int t = 0; t < horizon; t++) {
      System.arraycopy(forcing[t], 0, terms.data, t * size, size);
    }
    Matrices.addProduct(terms.data, onLast, previous);
    Matrix offsets = Matrix.of(terms);
    solver.solve(offsets);
    Trajectory path = new Trajectory(horizon, size);
    System.arraycopy(previous, 0, path.at(-1), 0, size);
    for (int t = 0; t < horizon; t++) {
      for (int i = 0; i < size; i++) {
        path.at(t)[i] = -offsets.get(t * size + i, 0);
      }
    }
    Vectors.addTo(path.at(horizon), 2, path.at(horizon - 1));
    Vectors.addTo(path.at(horizon), -1, path.at(horizon - 2));
    return path;
  }
}
