package org.wedgekit.analysis.confidence;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.analysis.inference.ArtificialSamples;
import org.wedgekit.analysis.inference.Quantity;
import org.wedgekit.analysis.inference.ScoreSpace;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Objective;

/**
 * Follows the parameters that give the data the same distribution as a starting point, as far as
 * they take a quantity. Each step goes along the null space of the scores, and Newton's method then
 * restores the likelihoods of the artificial samples. One thread's workspace.
 *
 * <p>Procedure 2 needs this set of equivalent points; tracing it so is our own method.
 */
final class Equivalents {
  private static final int MOST_STEPS = 100;
  private static final int CORRECTIONS = 8;

  /** A standard deviation of log likelihood ratios that counts as none. */
  private static final double SAME = 1e-6;

  /** The first and the least step, in units of the parameters' scales. */
  private static final double FIRST_STEP = 0.5;

  private static final double LEAST_STEP = 1e-3;

  private final Box box;
  private final ArtificialSamples.Workspace samples;
  private final Objective quantity;

  Equivalents(Box box, ArtificialSamples samples, Quantity quantity) {
    this.box = box;
    this.samples = samples.newWorkspace();
    this.quantity = quantity.workspaces().get();
  }

  /** Whether no equivalent point near this one has another value of the quantity. */
  boolean identifiedAt(double[] point) {
    return samples.signature(point).flatMap(signature -> direction(point, signature, 0)).isEmpty();
  }

  /** The highest (side 1) or lowest (side -1) value among the points connected to the start. */
  double furthest(double[] start, int side) {
    double[] point = start;
    Optional<SimpleMatrix> signature = samples.signature(point);
    Optional<SimpleMatrix> target = signature.map(matrix -> matrix.getColumn(start.length));
    double length = FIRST_STEP;
    for (int step = 0; step < MOST_STEPS && length > LEAST_STEP && signature.isPresent(); step++) {
      Optional<double[]> direction = direction(point, signature.get(), side);
      if (direction.isEmpty()) {
        break;
      }
      Optional<double[]> next =
          restore(advance(point, direction.get(), length), target.orElseThrow());
      double value = next.map(quantity::at).orElse(Objective.NOWHERE);
      if (Double.isFinite(value) && side * value > side * quantity.at(point)) {
        point = next.orElseThrow();
        signature = samples.signature(point);
        length *= 1.5;
      } else {
        length /= 4;
      }
    }
    return quantity.at(point);
  }

  /** The flat direction that moves the quantity and crosses no bound. Side 0 ignores the bounds. */
  private Optional<double[]> direction(double[] point, SimpleMatrix signature, int side) {
    double[] gradient = new double[point.length];
    quantity.at(point, gradient);
    int[] free = IntStream.range(0, point.length).toArray();
    while (free.length > 0) {
      int[] moving = free;
      Optional<double[]> found =
          space(signature, moving)
              .flatAscent(
                  Arrays.stream(moving)
                      .mapToDouble(i -> side < 0 ? -gradient[i] : gradient[i])
                      .toArray())
              .map(part -> spread(part, moving));
      if (found.isEmpty() || side == 0) {
        return found;
      }
      free =
          Arrays.stream(moving).filter(i -> point[i] != boundTowards(i, found.get()[i])).toArray();
      if (free.length == moving.length) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A step of a given length, cut short exactly on the first bound that it meets. */
  private double[] advance(double[] point, double[] direction, double length) {
    double size =
        IntStream.range(0, point.length)
            .mapToDouble(i -> Math.abs(direction[i]) / box.scale()[i])
            .max()
            .orElseThrow();
    double factor = length / size;
    int blocked = -1;
    for (int i = 0; i < point.length; i++) {
      double room = (boundTowards(i, direction[i]) - point[i]) / direction[i];
      if (direction[i] != 0 && room < factor) {
        factor = room;
        blocked = i;
      }
    }
    double[] next = Vectors.plus(point, factor, direction);
    if (blocked >= 0) {
      next[blocked] = boundTowards(blocked, direction[blocked]);
    }
    return next;
  }

  /** The nearest equivalent point, found with the parameters on bounds held there. */
  private Optional<double[]> restore(double[] guess, SimpleMatrix target) {
    double[] point = guess.clone();
    for (int i = 0; i < CORRECTIONS; i++) {
      Optional<SimpleMatrix> signature = samples.signature(point);
      if (signature.isEmpty()) {
        break;
      }
      SimpleMatrix gap = target.minus(signature.get().getColumn(point.length));
      if (gap.normF() < SAME) {
        return Optional.of(point);
      }
      int[] free =
          IntStream.range(0, point.length)
              .filter(j -> point[j] > box.lower()[j] && point[j] < box.upper()[j])
              .toArray();
      if (free.length == 0) {
        break;
      }
      Vectors.addTo(point, 1, spread(space(signature.get(), free).solve(gap), free));
      Arrays.setAll(point, j -> Math.max(box.lower()[j], Math.min(box.upper()[j], point[j])));
    }
    return Optional.empty();
  }

  private double boundTowards(int parameter, double direction) {
    return direction < 0 ? box.lower()[parameter] : box.upper()[parameter];
  }

  private ScoreSpace space(SimpleMatrix signature, int[] free) {
    SimpleMatrix scores = new SimpleMatrix(signature.getNumRows(), free.length);
    for (int i = 0; i < free.length; i++) {
      scores.setColumn(i, signature.getColumn(free[i]));
    }
    return new ScoreSpace(scores, Arrays.stream(free).mapToDouble(i -> box.scale()[i]).toArray());
  }

  private double[] spread(double[] part, int[] free) {
    double[] whole = new double[box.size()];
    for (int i = 0; i < free.length; i++) {
      whole[free[i]] = part[i];
    }
    return whole;
  }
}
