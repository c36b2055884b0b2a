package org.wedgekit.sampling.mode;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Metric;

/**
 * Parameters whose signs, changed together, lead from one mode to near another. Products such as a
 * steady-state wedge times its loadings make such pairs of modes, with a gulf at zero between them.
 * The search for them is our own heuristic. A poor set wastes jumps, and biases no draw.
 */
public record Mirror(List<Integer> parameters) implements Serializable {
  /** A set grows to at most so many members, while each adds this much log density to its image. */
  private static final int MOST = 8;

  private static final double LEAST_GAIN = 0.5;

  /** See {@link #mismatch}. */
  private static final double WEIGHT_OF_OFFSET = 0.1;

  private static final double PRICE_OF_MEMBER = 1.2;

  /**
   * In log density below the mode, besides half for each parameter. A deeper image is not tried.
   */
  private static final double DEEPEST_IMAGE = 20;

  /** Bounds whose sum is under this share of the scale are each other's negatives. */
  private static final double SYMMETRIC = 1e-3;

  /** The vector with these parameters' signs changed, in a new array. */
  public double[] reflect(double[] vector) {
    double[] image = vector.clone();
    parameters.forEach(i -> image[i] = -image[i]);
    return image;
  }

  /** The metric that suits the reflected points. */
  public Metric reflect(Metric metric) {
    double[][] rows = metric.factor().clone();
    parameters.forEach(i -> rows[i] = Vectors.times(-1, rows[i]));
    return new Metric(rows);
  }

  /** The first of any mirrors that share a parameter, and all the others. */
  public static List<Mirror> distinct(List<Mirror> mirrors) {
    List<Mirror> kept = new ArrayList<>();
    for (Mirror mirror : mirrors) {
      if (kept.stream()
          .allMatch(other -> Collections.disjoint(other.parameters, mirror.parameters))) {
        kept.add(mirror);
      }
    }
    return kept;
  }

  /**
   * Changes each parameter's sign in turn, then the signs of whichever others best repair the
   * damage. A set is kept if its image is not far below the mode, with a dip half-way.
   */
  static List<Mirror> candidates(Density density, double[] centre) {
    Box box = density.box();
    int[] signed = signed(box);
    double top = density.at(centre);
    Map<Mirror, Double> heights = new LinkedHashMap<>();
    for (int first : signed) {
      Mirror mirror = grow(density, centre, first, signed);
      double[] image = mirror.reflect(centre);
      double height = density.at(image);
      double halfWay = density.at(Vectors.times(0.5, Vectors.plus(centre, 1, image)));
      if (height > top - DEEPEST_IMAGE - box.size() / 2.0 && halfWay < (top + height) / 2 - 1) {
        heights.put(mirror, height);
      }
    }
    return distinct(
        heights.entrySet().stream()
            .sorted(Map.Entry.<Mirror, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList());
  }

  /** This set, with whichever additions and removals best carry one basin onto the other. */
  Mirror matching(Basin from, Basin to, Box box) {
    Mirror best = this;
    double least = mismatch(from, to);
    for (double before = Double.POSITIVE_INFINITY; least < before; ) {
      before = least;
      for (int i : signed(box)) {
        Set<Integer> members = new TreeSet<>(best.parameters);
        if (!members.remove(i)) {
          members.add(i);
        }
        Mirror changed = new Mirror(List.copyOf(members));
        double mismatch = changed.mismatch(from, to);
        if (mismatch < least) {
          best = changed;
          least = mismatch;
        }
      }
    }
    return best;
  }

  /**
   * The mean square of the reflected basin in the other's units, where shape counts for most. Each
   * member must earn its place, since a needless change of sign spoils the metric.
   */
  private double mismatch(Basin from, Basin to) {
    double[] offset =
        to.metric().standardise(Vectors.plus(reflect(from.centre()), -1, to.centre()));
    double sum = WEIGHT_OF_OFFSET * Vectors.dot(offset, offset);
    for (double[] axis : from.metric().root().transpose().toArray2()) {
      double[] standard = to.metric().standardise(reflect(axis));
      sum += Vectors.dot(standard, standard);
    }
    return sum * Math.pow(PRICE_OF_MEMBER, parameters.size());
  }

  /** The parameters whose range is symmetric about zero. */
  private static int[] signed(Box box) {
    return IntStream.range(0, box.size())
        .filter(
            i ->
                box.lower()[i] == -box.upper()[i]
                    || Math.abs(box.lower()[i] + box.upper()[i]) < SYMMETRIC * box.scale()[i])
        .toArray();
  }

  private static Mirror grow(Density density, double[] centre, int first, int[] signed) {
    Mirror best = new Mirror(List.of(first));
    double height = density.at(best.reflect(centre));
    for (int size = 1; size < MOST && best.parameters.size() == size; size++) {
      List<Integer> members = best.parameters;
      double bar = height + LEAST_GAIN;
      for (int next : signed) {
        if (!members.contains(next)) {
          Mirror wider = new Mirror(Stream.concat(members.stream(), Stream.of(next)).toList());
          double value = density.at(wider.reflect(centre));
          if (value > Math.max(bar, height)) {
            best = wider;
            height = value;
          }
        }
      }
    }
    return best;
  }
}
