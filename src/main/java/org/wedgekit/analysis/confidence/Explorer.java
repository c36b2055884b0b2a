package org.wedgekit.analysis.confidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Objective;
import org.wedgekit.sampling.Target;
import org.wedgekit.sampling.mode.Bfgs;
import org.wedgekit.sampling.mode.Maximum;

/**
 * Searches the parameter space by the likelihood alone. One thread's workspace.
 *
 * <p>The profile likelihood of q is at least c at exactly those values that q takes where the log
 * likelihood L is at least c. So an end of the set is the extreme of q subject to {@code L >= c},
 * with every parameter free. It is found from the inside, by maximising
 *
 * <pre>
 * log(distance that q has moved) + weight log(L - c)
 * </pre>
 *
 * for weights that fall to 1e-4, which is about the relative error in the distance. That is the
 * logarithmic barrier of Fiacco and McCormick (1968). A <i>point</i> holds the parameters, a
 * <i>position</i> the coordinates of the box, and a <i>place</i> the offset from an origin in
 * coordinates in which the posterior is round.
 */
final class Explorer {
  private static final double[] WEIGHTS = {1, 0.1, 0.01, 1e-3, 1e-4};

  /** Distances from the bounds, in the scale, at which a start is tried in turn. */
  private static final double[] MARGINS = {1e-2, 1e-3, 1e-4, 1e-6, 1e-9};

  /** The weight of the barrier at the parameters' bounds, beside that at the cutoff. */
  private static final double BOUNDS = 0.02;

  /** A point whose likelihood is within this share of the allowed fall lies on the cutoff. */
  private static final double ON_CUTOFF = 0.02;

  /** The distance from a bound, in a parameter's scale, that the barrier may leave. */
  private static final double NEAR = 2e-3;

  /** Where a search ended, and the highest likelihood that it passed. */
  record Reach(End end, Region.Known at, Region.Known highest) {}

  private final Region region;
  private final Box box;
  private final Target.Evaluator evaluator;
  private final SimpleMatrix shapeTransposed;
  private Region.Known highest;

  /** Whether the latest climb tried a point without a likelihood. */
  private boolean metEdge;

  Explorer(Region region) {
    this.region = region;
    box = region.box;
    evaluator = region.posterior.newEvaluator();
    shapeTransposed = region.shape.transpose();
    highest = region.best();
  }

  /** The local maximum of the likelihood above a start. */
  Region.Known climb(Region.Known start) {
    highest = start;
    double[] origin = inside(start, start.logLikelihood() - 1);
    Bfgs bfgs = new Bfgs(box.size());
    double[] place = new double[box.size()];
    for (double barrier : new double[] {0.1, 1e-3, 1e-6}) {
      place =
          bfgs.climb(
                  rounded(this::likelihood, origin, barrier),
                  place,
                  1e-5 * Math.sqrt(barrier),
                  3 * iterations())
              .point();
    }
    return highest;
  }

  /**
   * The furthest value of a quantity where the log likelihood is above a floor.
   *
   * @param side 1 for the upper end and -1 for the lower
   * @param start a point above the floor
   * @param spread the size of a typical change in the quantity; may be zero
   */
  Reach furthest(Objective quantity, int side, double floor, Region.Known start, double spread) {
    highest = start;
    double fall = region.best().logLikelihood() - floor;
    double[] origin = inside(start, (start.logLikelihood() + floor) / 2);
    double[] slope = new double[box.size()];
    double[] place = new double[box.size()];
    double first = rounded(quantity, origin, 0).at(place, slope);
    double unit =
        Math.max(spread, Math.sqrt(Vectors.dot(slope, slope))) * Math.sqrt(Math.min(1, fall));
    if (!(unit > 0) || !Double.isFinite(first)) {
      return new Reach(
          new End(quantity.at(start.point()), unit == 0 ? End.Cause.BOUND : End.Cause.EDGE),
          start,
          start);
    }
    double base =
        side * first - Math.max(unit, side * (first - quantity.at(region.best().point())));
    Bfgs bfgs = new Bfgs(box.size());
    Region.Known reached = start;
    Maximum.Ending ending = Maximum.Ending.PEAK;
    for (double weight : WEIGHTS) {
      Objective merit =
          (point, gradient) -> {
            double slack = likelihood(point, gradient) - floor;
            double distance = slack > 0 ? side * quantity.at(point, slope) - base : 0;
            if (!(distance > 0 && Double.isFinite(distance))) {
              return Objective.NOWHERE;
            }
            Arrays.setAll(
                gradient, i -> fall * (side * slope[i] / distance + weight * gradient[i] / slack));
            return fall * (Math.log(distance / unit) + weight * Math.log(slack / fall));
          };
      double barrier = BOUNDS * weight * Math.min(1, fall);
      metEdge = false;
      Maximum top =
          bfgs.climb(
              rounded(merit, origin, barrier),
              place,
              2e-5 * fall * Math.sqrt(weight),
              iterations());
      place = top.point();
      ending = top.ending();
      reached = onBounds(box.point(position(origin, place)), quantity, side, floor);
      if (pinned(reached.point(), quantity, side, 0)) {
        return new Reach(new End(quantity.at(reached.point()), End.Cause.BOUND), reached, highest);
      }
    }
    boolean onCutoff = reached.logLikelihood() - floor < ON_CUTOFF * fall;
    End.Cause cause =
        onCutoff && ending != Maximum.Ending.UNFINISHED ? End.Cause.CUTOFF : End.Cause.UNFINISHED;
    if (!onCutoff && pinned(reached.point(), quantity, side, NEAR)) {
      cause = End.Cause.BOUND;
    } else if (metEdge && (!onCutoff || ending == Maximum.Ending.EDGE)) {
      cause = End.Cause.EDGE;
    }
    return new Reach(new End(quantity.at(reached.point()), cause), reached, highest);
  }

  /** Moves parameters that the barrier holds just off a bound onto it, where that is a gain. */
  private Region.Known onBounds(double[] point, Objective quantity, int side, double floor) {
    double[] best = point;
    for (int i = 0; i < point.length; i++) {
      if (Math.abs(point[i] - nearestBound(point, i)) < NEAR * box.scale()[i]) {
        double[] moved = best.clone();
        moved[i] = nearestBound(point, i);
        double value = quantity.at(moved);
        if (Double.isFinite(value)
            && side * value > side * quantity.at(best)
            && evaluator.logLikelihood(moved) >= floor) {
          best = moved;
        }
      }
    }
    return new Region.Known(best, evaluator.logLikelihood(best));
  }

  /** Whether every parameter that would move the quantity on is within a margin of its bound. */
  private boolean pinned(double[] point, Objective quantity, int side, double margin) {
    double[] slope = new double[point.length];
    quantity.at(point, slope);
    return IntStream.range(0, point.length)
        .filter(i -> slope[i] != 0)
        .allMatch(
            i ->
                Math.abs(point[i] - (side * slope[i] > 0 ? box.upper() : box.lower())[i])
                    <= margin * box.scale()[i]);
  }

  private double nearestBound(double[] point, int i) {
    return point[i] - box.lower()[i] < box.upper()[i] - point[i] ? box.lower()[i] : box.upper()[i];
  }

  private int iterations() {
    return 100 + 5 * box.size();
  }

  private double likelihood(double[] point, double[] gradient) {
    double value = evaluator.logLikelihood(point, gradient);
    metEdge |= !Double.isFinite(value);
    if (value > highest.logLikelihood()) {
      highest = new Region.Known(point.clone(), value);
    }
    return value;
  }

  /** A point's coordinates, as far from the bounds as a floor on the likelihood allows. */
  private double[] inside(Region.Known start, double floor) {
    for (double margin : MARGINS) {
      double[] position = box.position(start.point(), margin);
      if (evaluator.logLikelihood(box.point(position)) > floor) {
        return position;
      }
    }
    return box.position(start.point(), Double.MIN_NORMAL);
  }

  private double[] position(double[] origin, double[] place) {
    return Vectors.plus(origin, 1, region.shape.mult(new SimpleMatrix(place)).getDDRM().getData());
  }

  /** A function of the parameters and a barrier at their bounds, in the rounded coordinates. */
  private Objective rounded(Objective function, double[] origin, double barrier) {
    return (place, gradient) -> {
      double[] position = position(origin, place);
      double[] slope = new double[place.length];
      double[] push = new double[place.length];
      double value =
          function.at(box.point(position), slope) + barrier * box.logBarrier(position, push);
      box.pullBack(position, slope);
      Vectors.addTo(slope, barrier, push);
      System.arraycopy(
          shapeTransposed.mult(new SimpleMatrix(slope)).getDDRM().getData(),
          0,
          gradient,
          0,
          gradient.length);
      return value;
    };
  }
}
