package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * The joint Gaussian given that some quantities, the observations less their data, are zero. The
 * levels have a flat prior, so this is generalised least squares. No filter is involved.
 */
final class Belief {
  /** Orthonormal directions of the levels that the observations determine. */
  final List<double[]> determined;

  /** The other directions. */
  final List<double[]> free;

  private final List<Quantity> observations;
  private final List<Quantity> white;
  private final double[] pivots;
  private final int roots;
  private final int noises;
  private final List<double[]> exposures = new ArrayList<>();
  private final List<double[]> combinations = new ArrayList<>();
  private final double[] levels;
  private final double[] errors;
  private final double[] meanNoises;
  private double logInformation;

  /** Makes the observations' noises orthonormal, in order, by the method of Gram and Schmidt. */
  static Belief given(List<Quantity> observations, Joint joint) {
    List<Quantity> white = new ArrayList<>();
    double[] pivots = new double[observations.size()];
    for (Quantity observation : observations) {
      Quantity rest = observation.times(1);
      double constant = 0;
      for (Quantity earlier : white) {
        double weight = -Rows.dot(earlier.noises(), rest.noises());
        constant += weight * earlier.constant();
        Rows.add(rest.levels(), weight, earlier.levels());
        Rows.add(rest.noises(), weight, earlier.noises());
      }
      double pivot = Rows.norm(rest.noises());
      pivots[white.size()] = pivot;
      white.add(rest.plus(constant).times(1 / pivot));
    }
    return new Belief(observations, white, pivots, joint.roots, joint.noises);
  }

  private Belief(
      List<Quantity> observations, List<Quantity> white, double[] pivots, int roots, int noises) {
    this.observations = observations;
    this.white = white;
    this.pivots = pivots;
    this.roots = roots;
    this.noises = noises;
    determined = Rows.extend(List.of(), observations.stream().map(Quantity::levels).toList());
    free = Rows.extend(determined, List.of(SimpleMatrix.identity(roots).toArray2()));
    levels = new double[roots];
    errors = white.stream().mapToDouble(each -> -each.constant()).toArray();
    determined.forEach(this::regressOn);
    meanNoises = new double[noises];
    for (int i = 0; i < errors.length; i++) {
      Rows.add(meanNoises, errors[i], white.get(i).noises());
    }
  }

  /** Adds a direction of the levels to the regression, after taking the earlier ones out of it. */
  private void regressOn(double[] direction) {
    double[] exposure = white.stream().mapToDouble(w -> Rows.dot(w.levels(), direction)).toArray();
    double[] combination = direction.clone();
    for (int j = 0; j < exposures.size(); j++) {
      double weight = -Rows.dot(exposures.get(j), exposure);
      Rows.add(exposure, weight, exposures.get(j));
      Rows.add(combination, weight, combinations.get(j));
    }
    double length = Rows.norm(exposure);
    logInformation += 2 * Math.log(length);
    exposures.add(Rows.times(1 / length, exposure));
    combinations.add(Rows.times(1 / length, combination));
    double coefficient = Rows.dot(exposure, errors) / (length * length);
    Rows.add(errors, -coefficient, exposure);
    Rows.add(levels, coefficient, combination);
  }

  /** The belief given only the first observations. */
  Belief after(int count) {
    return new Belief(
        observations.subList(0, count), white.subList(0, count), pivots, roots, noises);
  }

  int count() {
    return white.size();
  }

  /** The least standard deviation of an observation given the earlier ones and the levels. */
  double leastSurprise() {
    return Arrays.stream(pivots).min().orElseThrow();
  }

  /** Free levels count as zero. */
  double mean(Quantity quantity) {
    return quantity.at(levels, meanNoises);
  }

  double deviation(Quantity quantity) {
    Quantity rest = quantity.times(1);
    for (Quantity each : white) {
      double weight = -Rows.dot(each.noises(), rest.noises());
      Rows.add(rest.levels(), weight, each.levels());
      Rows.add(rest.noises(), weight, each.noises());
    }
    return Math.hypot(Rows.norm(rest.noises()), Rows.norm(Rows.along(combinations, rest.levels())));
  }

  /** -1/2 [n log 2 pi + log|V| + log|X'V^-1 X| + RSS], with X on the determined directions. */
  double logDensity() {
    double sum = count() * Math.log(2 * Math.PI) + logInformation + Rows.dot(errors, errors);
    for (int i = 0; i < count(); i++) {
      sum += 2 * Math.log(pivots[i]);
    }
    return -sum / 2;
  }

  /** log|X'X|, with X the exposure of the observations, each in its unit, to some directions. */
  double logExposure(List<double[]> directions, double[] units) {
    return Rows.logVolume(
        observations.stream().map(each -> Rows.along(directions, each.levels())).toList(), units);
  }
}
