package org.wedgekit.sampling.mode;

import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Objective;
import org.wedgekit.sampling.Vectors;
import org.wedgekit.sampling.mode.Maximum.Ending;

/**
 * Finds a local maximum of a function within a box. The maximum may lie on a bound, or on the edge
 * of the region where the function has a value. For a profile, give the box equal bounds on the
 * parameter that is held fixed. It is used by one thread at a time, as its objective is.
 */
public final class Maximiser {
  private static final double ROUGH = 1e-4;
  private static final double FINE = 1e-9;
  private static final double NEAR_BOUND = 1e-4;
  private static final int SLIDES = 3;
  private static final int SLIDE_ITERATIONS = 40;

  private final Objective objective;
  private final Box box;

  /** The objective's tolerances are absolute, as suits a log density. */
  public Maximiser(Objective objective, Box box) {
    this.objective = objective;
    this.box = box;
  }

  /** The maximum above a start. Its value is negative infinity if the start has none. */
  public Maximum maximise(double[] start) {
    return finish(approach(start));
  }

  /** Climbs behind a fading barrier, which keeps parameters from sticking to a bound too early. */
  Maximum approach(double[] start) {
    Bfgs bfgs = new Bfgs(box.size());
    double[] exact = box.position(start);
    Objective plain = withBarrier(0);
    double[] inside = box.position(start, 1e-3);
    double[] position = Double.isFinite(plain.at(inside)) ? inside : exact;
    for (double barrier : new double[] {0.3, 0.003}) {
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
      Maximum slid = new Bfgs(box.size()).climb(edge, position, 1e-7, SLIDE_ITERATIONS);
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
