package org.wedgekit.sampling.mode;

import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Objective;
import org.wedgekit.sampling.mode.Maximum.Ending;

/**
 * Finds a local maximum of a function within a box. The maximum may lie on a bound, or on the edge
 * of the region where the function has a value. Equal bounds hold a parameter fixed. It is used by
 * one thread at a time, as its objective is.
 */
final class Maximiser {
  /** Gains in the objective at which the climbs stop: behind a barrier, freely, and on the edge. */
  private static final double ROUGH = 1e-4;

  private static final double FINE = 1e-9;
  private static final double ON_EDGE = 1e-7;

  /** The weights of the barrier, in turn. */
  private static final double[] BARRIERS = {0.3, 0.003};

  /** A parameter this close to a bound, in its scale, is tried on it. */
  private static final double NEAR_BOUND = 1e-4;

  /** A gradient on the edge costs a bisection for each parameter, so sliding is rationed. */
  private static final int SLIDES = 3;

  private static final int SLIDE_ITERATIONS = 40;

  private final Objective objective;
  private final Box box;

  /** The objective's tolerances are absolute, as suits a log density. */
  Maximiser(Objective objective, Box box) {
    this.objective = objective;
    this.box = box;
  }

  /** Climbs behind a fading barrier, which keeps parameters from sticking to a bound too early. */
  Maximum approach(double[] start) {
    Bfgs bfgs = new Bfgs(box.size());
    double[] exact = box.position(start);
    Objective plain = withBarrier(0);
    double[] inside = box.position(start, Box.START_MARGIN);
    double[] position = Double.isFinite(plain.at(inside)) ? inside : exact;
    for (double barrier : BARRIERS) {
      position = bfgs.climb(withBarrier(barrier), position, ROUGH, iterations()).point();
    }
    Maximum top = bfgs.climb(plain, position, FINE, iterations());
    if (top.value() < plain.at(exact) - ROUGH) {
      top = new Bfgs(box.size()).climb(plain, exact, FINE, iterations());
    }
    return new Maximum(box.point(top.point()), top.value(), top.ending());
  }

  /** Slides along the edge if the approach ended there, and settles on the bounds that bind. */
  Maximum finish(Maximum reached) {
    Maximum best = reached;
    Objective plain = withBarrier(0);
    for (int i = 0; i < SLIDES && best.ending() == Ending.EDGE && box.size() > 1; i++) {
      double[] position = AlongEdge.nudgedInside(plain, box.position(best.point()));
      if (!Double.isFinite(plain.at(position))) {
        break;
      }
      AlongEdge edge = new AlongEdge(plain, position);
      Maximum slid = new Bfgs(box.size()).climb(edge, position, ON_EDGE, SLIDE_ITERATIONS);
      if (slid.value() <= best.value()) {
        break;
      }
      Maximum top =
          new Bfgs(box.size()).climb(plain, edge.project(slid.point()), FINE, iterations());
      double gain = top.value() - best.value();
      Ending ending = top.value() > slid.value() + FINE ? top.ending() : Ending.EDGE;
      best = new Maximum(box.point(top.point()), top.value(), ending);
      if (gain < ROUGH) {
        break;
      }
    }
    return Double.isFinite(best.value()) ? settle(best) : best;
  }

  private Maximum settle(Maximum reached) {
    Maximum best = reached;
    for (int i = 0; i < box.size(); i++) {
      for (double bound : new double[] {box.lower()[i], box.upper()[i]}) {
        if (Math.abs(best.point()[i] - bound) < NEAR_BOUND * box.scale()[i]) {
          double[] point = best.point().clone();
          point[i] = bound;
          double value = objective.at(point);
          if (Double.isFinite(value) && value >= best.value() - FINE) {
            best = new Maximum(point, value, best.ending());
          }
        }
      }
    }
    return best;
  }

  private int iterations() {
    return 500 + 40 * box.size();
  }

  private Objective withBarrier(double weight) {
    return new Objective() {
      @Override
      public double at(double[] position) {
        double barrier = box.logBarrier(position, new double[position.length]);
        return objective.at(box.point(position)) + weight * barrier;
      }

      @Override
      public double at(double[] position, double[] gradient) {
        double value = objective.at(box.point(position), gradient);
        box.pullBack(position, gradient);
        double[] push = new double[position.length];
        value += weight * box.logBarrier(position, push);
        Vectors.addTo(gradient, weight, push);
        return value;
      }
    };
  }
}
