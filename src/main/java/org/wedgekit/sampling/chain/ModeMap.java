package org.wedgekit.sampling.chain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.mode.Basin;
import org.wedgekit.sampling.mode.Mirror;

/**
 * A map between two modes that is its own inverse: a change of signs, or a shift that is added on
 * one side of the plane between them and taken off on the other.
 *
 * @param normal with {@code level}, that plane; zero for a change of signs
 */
record ModeMap(Mirror mirror, double[] shift, double[] normal, double level)
    implements Serializable {
  /** The basins' mirrors, and a shift from the first basin to each that is not its mirror image. */
  static List<ModeMap> among(List<Basin> basins) {
    Basin main = basins.get(0);
    double[] none = new double[main.centre().length];
    List<Mirror> mirrors =
        Mirror.distinct(basins.stream().flatMap(basin -> basin.mirrors().stream()).toList());
    List<ModeMap> modeMaps = new ArrayList<>();
    mirrors.forEach(mirror -> modeMaps.add(new ModeMap(mirror, none, none, 0)));
    for (Basin other : basins.subList(1, basins.size())) {
      double distance = distance(main, other.centre());
      if (distance > 1
          && mirrors.stream()
              .allMatch(mirror -> distance(main, mirror.reflect(other.centre())) >= distance)) {
        double[] shift = Vectors.plus(other.centre(), -1, main.centre());
        double[] normal = new double[shift.length];
        SimpleMatrix root = main.metric().root();
        double[] variances = root.mult(root.transpose()).diag().getDDRM().getData();
        Arrays.setAll(normal, i -> shift[i] / variances[i]);
        double level = Vectors.dot(normal, Vectors.plus(main.centre(), 0.5, shift));
        modeMaps.add(new ModeMap(new Mirror(List.of()), shift, normal, level));
      }
    }
    return modeMaps;
  }

  private static double distance(Basin from, double[] position) {
    double[] gap = from.metric().standardise(Vectors.plus(position, -1, from.centre()));
    return Vectors.dot(gap, gap);
  }

  /** The multiple of the shift that applies at a position: 1, -1, or 0 for a change of signs. */
  double direction(double[] position) {
    return Math.signum(level - Vectors.dot(normal, position));
  }

  double[] carry(double[] position, double direction) {
    return Vectors.plus(mirror.reflect(position), direction, shift);
  }
}
