package org.wedgekit.sampling.mode;

import org.wedgekit.linalg.Bisection;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Objective;

/**
 * A function restricted to the edge of the region where it has a value, so that a search which has
 * run into that edge can slide along it: {@code F(y) = f(y + t(y) d)}, where d points outwards and
 * t(y) is the last step that has a value. Nothing describes the edge, so t is found by bisection
 * and its gradient by differences: {@code F' = f' + (f'.d) t'}. The method is our own.
 */
final class AlongEdge implements Objective {
  /** The error in t. The error in its gradient is about PRECISION / DIFFERENCE. */
  private static final double PRECISION = 1e-10;

  private static final double DIFFERENCE = 1e-5;
  private static final double FURTHEST = 10;
  private static final double FIRST_REACH = 1e-3;

  private final Objective objective;
  private final double[] outwards;

  /** The gradient at a point that is pressed against the edge serves as the way out. */
  AlongEdge(Objective objective, double[] position) {
    this.objective = objective;
    double[] gradient = new double[position.length];
    objective.at(position, gradient);
    this.outwards = Vectors.times(1 / Math.sqrt(Vectors.dot(gradient, gradient)), gradient);
  }

  /** A position, nudged back if rounding has put it just over the edge. */
  static double[] nudgedInside(Objective objective, double[] position) {
    for (double nudge : new double[] {0, 1e-12, -1e-12, 1e-8, -1e-8, 1e-5, -1e-5}) {
      for (int i = 0; i < position.length; i++) {
        double[] nudged = position.clone();
        nudged[i] += nudge;
        if (Double.isFinite(objective.at(nudged))) {
          return nudged;
        }
      }
    }
    return position;
  }

  /** The point on the edge that stands for a position; not a number if there is none near. */
  double[] project(double[] position) {
    return Vectors.plus(position, distance(position, FIRST_REACH), outwards);
  }

  @Override
  public double at(double[] position, double[] gradient) {
    double[] onEdge = project(position);
    if (Double.isNaN(onEdge[0])) {
      return NOWHERE;
    }
    double value = objective.at(onEdge, gradient);
    double push = Vectors.dot(gradient, outwards);
    for (int i = 0; i < gradient.length; i++) {
      double[] beside = onEdge.clone();
      beside[i] += DIFFERENCE;
      gradient[i] += push * distance(beside, DIFFERENCE) / DIFFERENCE;
    }
    Vectors.addTo(gradient, -Vectors.dot(gradient, outwards), outwards);
    return value;
  }

  private double distance(double[] position, double guess) {
    boolean inside = exists(position, 0);
    double near = 0;
    double far = inside ? guess : -guess;
    while (exists(position, far) == inside) {
      if (Math.abs(far) > FURTHEST) {
        return Double.NaN;
      }
      near = far;
      far *= 4;
    }
    return Bisection.edge(
        step -> exists(position, step),
        inside ? near : far,
        inside ? far : near,
        step -> PRECISION);
  }

  private boolean exists(double[] position, double step) {
    return Double.isFinite(objective.at(Vectors.plus(position, step, outwards)));
  }
}
