package org.wedgekit.sampling.mode;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Vectors;

/**
 * Parameters whose signs, changed together, lead from one mode to near another. Products such as a
 * steady-state wedge times its loadings make such pairs of modes, with a gulf at zero between them.
 */
public record Mirror(List<Integer> parameters) implements Serializable {
  private static final int MOST = 8;
  private static final double LEAST_GAIN = 0.5;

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
  static List<Mirror> find(Density density, double[] centre) {
    Box box = density.box();
    int[] signed = IntStream.range(0, box.size()).filter(i -> symmetric(box, i)).toArray();
    double top = density.at(centre);
    Map<Mirror, Double> heights = new LinkedHashMap<>();
    for (int first : signed) {
      Mirror mirror = grow(density, centre, first, signed);
      double[] image = mirror.reflect(centre);
      double height = density.at(image);
      double halfWay = density.at(Vectors.times(0.5, Vectors.plus(centre, 1, image)));
      if (height > top - 20 - box.size() / 2.0 && halfWay < (top + height) / 2 - 1) {
        heights.put(mirror, height);
      }
    }
    return distinct(
        heights.entrySet().stream()
            .sorted(Map.Entry.<Mirror, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList());
  }

  private static boolean symmetric(Box box, int i) {
    return box.lower()[i] == -box.upper()[i]
        || Math.abs(box.lower()[i] + box.upper()[i]) < 1e-3 * box.scale()[i];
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
