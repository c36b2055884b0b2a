package org.wedgekit.statespace;

import java.util.Arrays;
import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Matrix;

/**
 * The Kalman recursion for periods of one shape: z = [y(t); s(t)] = [Z; T] s(t-1) + noise. The
 * package's description has the letters.
 */
final class Step {
  /** The variance of every variable in a wide start, as in Dynare. */
  private static final double WIDE = 10;

  /** A one-step variance below this share of the series' own is rounding error. */
  private static final double FLOOR = 1e-13;

  /**
   * A state's covariance, stacked on rows of means. The first mean is given the data; each further
   * one is the response to one diffuse direction, as in de Jong (1991), "The diffuse Kalman
   * filter".
   *
   * @param all (size + means) x size; the other two are views of it
   */
  record State(Matrix all, Matrix covariance, Matrix means) {
    static State of(int size, int means) {
      Matrix all = new Matrix(size + means, size);
      return new State(all, all.rows(0, size), all.rows(size, means));
    }
  }

  /** What one period leaves behind. */
  final class Result {
    /** [U, gain, innovations], with a row for each observation. */
    final Matrix rows = new Matrix(observed, size + means);

    final Matrix right = rows.columns(observed, outputs + means);
    final Matrix innovations = rows.columns(size, means);
    final State state = State.of(outputs, means);
    private final Matrix gain = rows.columns(observed, outputs);
  }

  /** The lengths of y(t), of s(t), of s(t-1) and of z, and the number of a state's means. */
  final int observed;

  final int outputs;
  final int inputs;
  final int size;
  final int means;

  /** The series behind each entry of y, and the row of the model's loadings behind each of z. */
  final int[] series;

  final int[] rows;

  /** [Z; T], size x inputs. */
  final Matrix loading;

  /** The covariance of z given s(t-1), then a column of zeros for each mean. */
  final Matrix noise;

  /** For each observation, the one-step variance that counts as zero. */
  final double[] floors;

  /** The variance of each state before the period's observations. */
  private final double[] predictedVariances;

  private final int[] wide;
  private final int states;
  private final Matrix transposed;
  private final Matrix paddedTransposed;
  private final Matrix observedLoading;
  private final Matrix stateLoading;
  private final Matrix observedNoise;
  private final Matrix stateNoise;

  /** [P; means] [Z' T']. */
  private final Matrix propagated;

  private final Matrix propagatedCovariance;
  private final Matrix propagatedToStates;
  private final Matrix predictedMeans;

  Step(StateSpace space, Schedule.Shape shape, int means) {
    this.means = means;
    states = space.states;
    observed = shape.observed();
    outputs = shape.outputs();
    inputs = shape.inputs();
    size = observed + outputs;
    series = shape.series().stream().mapToInt(Integer::intValue).toArray();
    rows = shape.rows().stream().mapToInt(Integer::intValue).toArray();
    wide = shape.wide().stream().mapToInt(Integer::intValue).toArray();
    predictedVariances = new double[outputs];
    floors =
        Arrays.stream(series).mapToDouble(i -> FLOOR * space.measurement.variances[i]).toArray();
    loading = new Matrix(size, inputs);
    for (int i = 0; i < size; i++) {
      if (shape.carried().get(i) >= 0) {
        loading.set(i, shape.carried().get(i), 1);
      }
    }
    paddedTransposed = new Matrix(inputs, size + means);
    transposed = paddedTransposed.columns(0, size);
    noise = new Matrix(size, size + means);
    observedLoading = loading.rows(0, observed);
    stateLoading = loading.rows(observed, outputs);
    observedNoise = noise.rows(0, observed);
    stateNoise = noise.block(observed, outputs, observed, outputs);
    propagated = new Matrix(inputs + means, size + means);
    propagatedCovariance = propagated.rows(0, inputs);
    propagatedToStates = propagated.block(0, inputs, observed, outputs);
    predictedMeans = propagated.block(inputs, means, observed, outputs);
  }

  /** Whether this is the first period of a wide start, in which the model plays no part. */
  boolean isWide() {
    return wide.length > 0;
  }

  /** Takes its rows from the model's matrices. */
  void load(SystemMatrices matrices) {
    for (int i = 0; i < size; i++) {
      if (isWide()) {
        for (int j = 0; j < size; j++) {
          noise.set(i, j, wide[i] == wide[j] ? WIDE : 0);
        }
      } else {
        noise.gatherRow(i, matrices.noise, rows[i], rows);
      }
      if (!isWide() && states > 0) {
        loading.setRow(i, matrices.onStates, rows[i]);
      }
    }
    for (int i = 0; i < observed; i++) {
      for (int j = 0; j < observed; j++) {
        noise.add(i, j, matrices.errors.get(series[i], series[j]));
      }
    }
    transposed.set(loading.t());
  }

  /**
   * Predicts z and conditions on y. The result's state may be the one that is passed in.
   *
   * @return the first observation whose variance is zero given those before it, or -1
   */
  int advance(State before, Matrix data, int period, Result result) {
    propagated.product(before.all, paddedTransposed);
    result.rows.product(observedNoise, 1, observedLoading, propagatedCovariance);
    result.state.covariance.product(stateNoise, 1, stateLoading, propagatedToStates);
    result.state.means.set(predictedMeans);
    for (int i = 0; i < observed; i++) {
      result.rows.set(i, size, propagated.get(inputs, i) - data.get(period, series[i]));
      for (int k = 1; k < means; k++) {
        result.rows.set(i, size + k, propagated.get(inputs + k, i));
      }
    }
    int singular = Cholesky.eliminate(result.rows, floors);
    if (singular < 0 && observed > 0) {
      for (int s = 0; s < outputs; s++) {
        predictedVariances[s] = result.state.covariance.get(s, s);
      }
      result.state.all.addProduct(-1, result.right.t(), result.gain);
      settleKnownStates(result.state.covariance);
    }
    return singular;
  }

  /**
   * Gives a state that the data have revealed a variance of exactly zero. Where the model is not
   * invertible, later periods would multiply the rounding error that is left in its place.
   */
  private void settleKnownStates(Matrix covariance) {
    for (int s = 0; s < outputs; s++) {
      double variance = covariance.get(s, s);
      if (variance != 0 && variance <= FLOOR * predictedVariances[s]) {
        for (int other = 0; other < outputs; other++) {
          covariance.set(s, other, 0);
          covariance.set(other, s, 0);
        }
      }
    }
  }
}
