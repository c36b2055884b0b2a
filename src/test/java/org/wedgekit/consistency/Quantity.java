package org.wedgekit.consistency;

import java.util.List;

/** A constant, plus loadings on the diffuse levels, plus loadings on standard normal noises. */
record Quantity(double constant, double[] levels, double[] noises) {
  Quantity plus(double factor, Quantity other) {
    return new Quantity(
        constant + factor * other.constant,
        Rows.plus(levels, factor, other.levels),
        Rows.plus(noises, factor, other.noises));
  }

  Quantity plus(double number) {
    return new Quantity(constant + number, levels, noises);
  }

  Quantity times(double factor) {
    return new Quantity(factor * constant, Rows.times(factor, levels), Rows.times(factor, noises));
  }

  double at(double[] levelValues, double[] noiseValues) {
    return constant + Rows.dot(levels, levelValues) + Rows.dot(noises, noiseValues);
  }

  boolean moves(List<double[]> directions) {
    return Rows.norm(Rows.along(directions, levels)) > Rows.ZERO;
  }
}
