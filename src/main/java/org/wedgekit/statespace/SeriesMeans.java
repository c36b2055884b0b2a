package org.wedgekit.statespace;

import org.jspecify.annotations.Nullable;
import org.wedgekit.linalg.Matrix;

/**
 * What the model expects of each series when no random shock strikes, and its derivative. This is
 * the one link between the data's levels and the model, for the likelihood and every analysis:
 *
 * <pre>
 * mean(t) = constant + slope * clock(t) + the forced path(t)
 * </pre>
 *
 * <p>The clock counts the data's periods from 1. With {@code prefilter}, a shift gives this the
 * same average as the series, over the periods in which that is seen. One thread's workspace.
 */
final class SeriesMeans {
  /** By period and series. */
  final Matrix means;

  /** Absent where nothing drifts and no path is known. */
  final @Nullable ForcedPath forced;

  private final SystemMatrices matrices;
  private final Measurement measurement;
  private final double[][] seen;

  SeriesMeans(SystemMatrices matrices) {
    this.matrices = matrices;
    measurement = matrices.space.measurement;
    seen = measurement.sample.values();
    means = new Matrix(seen.length, measurement.count());
    forced = matrices.space.forcing.forcing.isEmpty() ? null : new ForcedPath(matrices);
  }

  /** Finds the means, and the data's deviations from them; false if they do not exist. */
  boolean evaluate(@Nullable InitialState initial) {
    if (forced != null && !forced.evaluate(true, shock -> true, initial)) {
      return false;
    }
    double[] values = matrices.values.values();
    for (int i = 0; i < means.columns(); i++) {
      double constant = values[measurement.constant(i)];
      double slope = values[measurement.slope(i)];
      for (int t = 0; t < seen.length; t++) {
        double path = forced == null ? 0 : forced.course.sum(i, forced.offset + t, 0);
        means.set(t, i, constant + slope * clock(t) + path);
      }
      if (matrices.space.estimation.prefilter()) {
        double shift = measurement.averages[i] - averageWhereSeen(means, i);
        for (int t = 0; t < seen.length; t++) {
          means.add(t, i, shift);
        }
      }
    }
    subtract();
    return true;
  }

  /** Writes the data less their means. */
  void subtract() {
    for (int t = 0; t < seen.length; t++) {
      double[] row = matrices.data[t];
      for (int i = 0; i < row.length; i++) {
        matrices.deviations.set(t, i, row[i] - means.get(t, i));
      }
    }
  }

  private int clock(int period) {
    return measurement.sample.first() + period;
  }

  private double averageWhereSeen(Matrix values, int series) {
    double sum = 0;
    int count = 0;
    for (int t = 0; t < seen.length; t++) {
      if (!Double.isNaN(seen[t][series])) {
        sum += values.get(t, series);
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  /** Adds to the model's adjoints, from those of the deviations; false if there is no gradient. */
  boolean pullBack(@Nullable InitialState initial) {
    Matrix adjoints = matrices.deviationsAdjoint;
    for (int i = 0; i < means.columns(); i++) {
      double shift = matrices.space.estimation.prefilter() ? averageWhereSeen(adjoints, i) : 0;
      double constant = 0;
      double slope = 0;
      for (int t = 0; t < seen.length; t++) {
        double weight = Double.isNaN(seen[t][i]) ? 0 : shift - adjoints.get(t, i);
        constant += weight;
        slope += weight * clock(t);
        if (forced != null) {
          forced.course.weigh(i, forced.offset + t, 0, weight);
        }
      }
      matrices.adjoints.values()[measurement.constant(i)] += constant;
      matrices.adjoints.values()[measurement.slope(i)] += slope;
    }
    return forced == null || forced.pullBack(initial);
  }
}
