package org.wedgekit.sampling.mode;

import java.util.Arrays;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Objective;
import org.wedgekit.sampling.mode.Maximum.Ending;

/**
 * Unconstrained ascent by BFGS (Nocedal and Wright 2006, "Numerical Optimization", chapter 6). With
 * the step s and the fall y in the gradient, the inverse curvature becomes {@code (I - s y'/y's) H
 * (I - y s'/y's) + s s'/y's}. The line search brackets the weak Wolfe conditions, which tolerates
 * kinks (Lewis and Overton 2013, "Nonsmooth optimization via quasi-Newton methods") and points
 * without a value.
 */
public final class Bfgs {
  private static final int LINE_TRIALS = 40;

  /** Steps in a row that gain less than the tolerance, before it restarts or stops. */
  private static final int PATIENCE = 8;

  /** The Wolfe conditions' c1 and c2, at Nocedal and Wright's values. */
  private static final double SUFFICIENT_RISE = 1e-4;

  private static final double SUFFICIENT_FLATTENING = 0.9;

  /** In tolerances: a predicted gain that ends the climb, and a gain not worth another restart. */
  private static final double PEAK_SLOPE = 1e-3;

  private static final double FRUITLESS_RESTART = 100;

  /** A smaller y's, beside the step's predicted gain, would spoil the update, which is skipped. */
  private static final double LEAST_BEND = 1e-10;

  private record Step(double[] position, double value, double[] gradient) {}

  private final double[][] inverseCurvature;
  private int stepsSinceEdge = PATIENCE;

  /** The curvature learnt in one climb carries over to the next. */
  public Bfgs(int size) {
    inverseCurvature = new double[size][size];
    forget();
  }

  /** Climbs until several steps in a row gain less than the tolerance. */
  public Maximum climb(Objective objective, double[] start, double tolerance, int iterations) {
    Step here = evaluate(objective, start);
    if (!Double.isFinite(here.value)) {
      return new Maximum(start, Objective.NOWHERE, Ending.EDGE);
    }
    double atRestart = Objective.NOWHERE;
    int idle = 0;
    for (int i = 0; i < iterations; i++) {
      double[] direction = times(here.gradient);
      double slope = Vectors.dot(direction, here.gradient);
      if (slope >= 0 && slope < PEAK_SLOPE * tolerance && stepsSinceEdge > 0) {
        return new Maximum(here.position, here.value, Ending.PEAK);
      }
      Step next = slope > 0 ? search(objective, here, direction, slope) : here;
      double gain = next.value - here.value;
      learn(here, next);
      here = next;
      idle = gain < tolerance ? idle + 1 : 0;
      if (gain <= 0 || idle >= PATIENCE) {
        boolean blocked = stepsSinceEdge < 2;
        if (here.value - atRestart < FRUITLESS_RESTART * tolerance
            || (!blocked && Math.abs(slope) < tolerance)) {
          return new Maximum(here.position, here.value, blocked ? Ending.EDGE : Ending.PEAK);
        }
        atRestart = here.value;
        idle = 0;
        forget();
      }
    }
    return new Maximum(here.position, here.value, Ending.UNFINISHED);
  }

  private Step search(Objective objective, Step from, double[] direction, double slope) {
    // A long leap can land where a bounded parameter no longer responds to its coordinate.
    double longest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < direction.length; i++) {
      longest = Math.min(longest, (1 + Math.abs(from.position[i]) / 2) / Math.abs(direction[i]));
    }
    Step best = from;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = Math.min(1, longest);
    boolean edgeAhead = false;
    for (int trial = 0; trial < LINE_TRIALS; trial++) {
      Step step = evaluate(objective, Vectors.plus(from.position, length, direction));
      double rise = step.value - from.value;
      if (rise < SUFFICIENT_RISE * length * slope) {
        edgeAhead = !Double.isFinite(rise);
        high = length;
        double vertex = slope * length / (2 * (slope * length - rise));
        length = low > 0 ? (low + high) / 2 : length * Math.max(0.2, vertex);
        if (length * slope < Math.ulp(from.value)) {
          break;
        }
      } else {
        best = step;
        if (Vectors.dot(step.gradient, direction) < SUFFICIENT_FLATTENING * slope) {
          edgeAhead = false;
          break;
        }
        if (length >= longest || high - length < 0.05 * length) {
          break;
        }
        low = length;
        length = Double.isFinite(high) ? (low + high) / 2 : Math.min(3 * length, longest);
      }
    }
    stepsSinceEdge = edgeAhead ? 0 : stepsSinceEdge + 1;
    return best;
  }

  private static Step evaluate(Objective objective, double[] position) {
    double[] gradient = new double[position.length];
    double value = objective.at(position, gradient);
    boolean exists = Double.isFinite(value) && Double.isFinite(Vectors.dot(gradient, gradient));
    return new Step(position, exists ? value : Objective.NOWHERE, gradient);
  }

  private void learn(Step from, Step to) {
    double[] step = Vectors.plus(to.position, -1, from.position);
    double[] fall = Vectors.plus(from.gradient, -1, to.gradient);
    double bend = Vectors.dot(step, fall);
    if (bend <= LEAST_BEND * Math.abs(Vectors.dot(step, from.gradient))) {
      return;
    }
    double[] predicted = times(fall);
    double weight = (1 + Vectors.dot(fall, predicted) / bend) / bend;
    for (int i = 0; i < step.length; i++) {
      Vectors.addTo(inverseCurvature[i], weight * step[i] - predicted[i] / bend, step);
      Vectors.addTo(inverseCurvature[i], -step[i] / bend, predicted);
    }
  }

  private double[] times(double[] vector) {
    return Arrays.stream(inverseCurvature).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
  }

  private void forget() {
    for (int i = 0; i < inverseCurvature.length; i++) {
      Arrays.fill(inverseCurvature[i], 0);
      inverseCurvature[i][i] = 1;
    }
  }
}
