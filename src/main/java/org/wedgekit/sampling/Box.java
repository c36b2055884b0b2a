package org.wedgekit.sampling;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.linalg.Vectors;

/**
 * Bounds on the parameters, and the map to them from unbounded coordinates u.
 *
 * <pre>
 * no bound:   x = scale u
 * one bound:  x = lower + scale exp(u),  or  x = upper - scale exp(-u)
 * two bounds: x = lower + (upper - lower) / (1 + exp(-u))
 * </pre>
 *
 * Equal bounds hold a parameter fixed.
 *
 * @param scale the size of a large but plausible change in each parameter, which makes searches and
 *     tolerances independent of the units
 */
public record Box(double[] lower, double[] upper, double[] scale) implements Serializable {
  /** Draws from the prior, whose quartiles give the scale. It need only be roughly right. */
  private static final int SPREAD_DRAWS = 200;

  private static final double NORMAL_QUARTILE_RANGE = 1.349;

  /** How far inside a bound, in its scale, a point on it is put. */
  private static final double MARGIN = 1e-9;

  /** The same for the start of a climb: nearer, the density hardly responds to the coordinate. */
  public static final double START_MARGIN = 1e-3;

  /** A target's support, scaled by the spread of its prior. */
  public static Box ofPrior(Target target) {
    UniformRandomProvider random = new Seed(0).random();
    List<double[]> draws =
        Stream.generate(() -> target.drawFromPrior(random)).limit(SPREAD_DRAWS).toList();
    double[] spread = new double[target.names().size()];
    Arrays.setAll(
        spread,
        i -> {
          double[] sorted = draws.stream().mapToDouble(draw -> draw[i]).sorted().toArray();
          double range = Vectors.quantile(sorted, 0.75) - Vectors.quantile(sorted, 0.25);
          return range / NORMAL_QUARTILE_RANGE;
        });
    return scaledBy(target, spread);
  }

  /** A target's support, scaled by the size of typical values, or by 1 where one is zero. */
  public static Box scaledBy(Target target, double[] typical) {
    return new Box(
        IntStream.range(0, typical.length).mapToDouble(target::lower).toArray(),
        IntStream.range(0, typical.length).mapToDouble(target::upper).toArray(),
        Arrays.stream(typical).map(x -> x == 0 ? 1 : Math.abs(x)).toArray());
  }

  public int size() {
    return scale.length;
  }

  /** The part of this box in which one parameter lies between two more bounds. */
  public Box narrowed(int parameter, double from, double to) {
    Box box = new Box(lower.clone(), upper.clone(), scale);
    box.lower[parameter] = Math.max(lower[parameter], from);
    box.upper[parameter] = Math.min(upper[parameter], to);
    return box;
  }

  /** The parameters at unbounded coordinates. */
  public double[] point(double[] position) {
    double[] point = new double[size()];
    for (int i = 0; i < point.length; i++) {
      double u = position[i];
      if (twoSided(i)) {
        double gap = (upper[i] - lower[i]) * logistic(-Math.abs(u));
        point[i] = u < 0 ? lower[i] + gap : upper[i] - gap;
      } else if (side(i) == 0) {
        point[i] = scale[i] * u;
      } else {
        point[i] = bound(i) + side(i) * scale[i] * Math.exp(side(i) * u);
      }
    }
    return point;
  }

  /** The unbounded coordinates of a point; one on or past a bound is moved just inside. */
  public double[] position(double[] point) {
    return position(point, MARGIN);
  }

  /** As {@link #position(double[])}, at least {@code margin} times the scale from each bound. */
  public double[] position(double[] point, double margin) {
    double[] position = new double[size()];
    for (int i = 0; i < position.length; i++) {
      double least = margin * Math.min(scale[i], upper[i] - lower[i]);
      double above = Math.max(point[i] - lower[i], least);
      double below = Math.max(upper[i] - point[i], least);
      if (twoSided(i)) {
        position[i] = fixed(i) ? 0 : Math.log(above / below);
      } else if (side(i) == 0) {
        position[i] = point[i] / scale[i];
      } else {
        position[i] = side(i) * Math.log(Math.min(above, below) / scale[i]);
      }
    }
    return position;
  }

  /** Turns a gradient in the parameters into one in the coordinates, in place. */
  public void pullBack(double[] position, double[] gradient) {
    for (int i = 0; i < gradient.length; i++) {
      double u = position[i];
      if (twoSided(i)) {
        double tail = logistic(-Math.abs(u));
        gradient[i] = fixed(i) ? 0 : gradient[i] * (upper[i] - lower[i]) * tail * (1 - tail);
      } else {
        gradient[i] *= scale[i] * Math.exp(side(i) * u);
      }
    }
  }

  /** The log of the map's Jacobian, less a constant. Adds its gradient to {@code gradient}. */
  public double logJacobian(double[] position, double[] gradient) {
    double sum = 0;
    for (int i = 0; i < gradient.length; i++) {
      if (twoSided(i)) {
        sum += repel(i, 1, position, gradient) + repel(i, -1, position, gradient);
      } else {
        sum += side(i) * position[i];
        gradient[i] += side(i);
      }
    }
    return sum;
  }

  /**
   * A barrier that falls like the log of the distance near a bound and is flat far from it. Adds
   * its gradient to {@code gradient}.
   */
  public double logBarrier(double[] position, double[] gradient) {
    double sum = 0;
    for (int i = 0; i < gradient.length; i++) {
      sum += Double.isFinite(lower[i]) ? repel(i, 1, position, gradient) : 0;
      sum += Double.isFinite(upper[i]) ? repel(i, -1, position, gradient) : 0;
    }
    return sum;
  }

  private static double repel(int i, int side, double[] position, double[] gradient) {
    gradient[i] += side * logistic(-side * position[i]);
    return -Vectors.logSum(0, -side * position[i]);
  }

  private boolean twoSided(int i) {
    return Double.isFinite(lower[i]) && Double.isFinite(upper[i]);
  }

  private boolean fixed(int i) {
    return lower[i] >= upper[i];
  }

  /** For a parameter with at most one bound: 1 if that is below, -1 if above, 0 if it has none. */
  private int side(int i) {
    return (Double.isFinite(lower[i]) ? 1 : 0) - (Double.isFinite(upper[i]) ? 1 : 0);
  }

  private double bound(int i) {
    return side(i) > 0 ? lower[i] : upper[i];
  }

  private static double logistic(double u) {
    return 1 / (1 + Math.exp(-u));
  }
}
