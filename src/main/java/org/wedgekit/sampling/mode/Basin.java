package org.wedgekit.sampling.mode;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Spectrum;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workers;
import org.wedgekit.sampling.Workspace;

/**
 * A normal approximation to the posterior around one mode, in the samplers' unbounded coordinates.
 * Chains start from it.
 *
 * @param logMass Laplace's estimate of the log of its probability, up to a constant
 * @param mirrors the changes of sign that lead to other modes
 */
public record Basin(double[] centre, Metric metric, double logMass, List<Mirror> mirrors)
    implements Serializable {
  /** The most modes that are examined. */
  private static final int MOST = 4;

  /** A mode further below the best than this, in log density, is not examined. */
  private static final double LOWEST_MODE = 5;

  private static final double LEAST_MASS = Math.log(20);

  /** No direction is taken to be much wider than the prior, which has width 1 or so. */
  private static final double LEAST_CURVATURE = 0.25;

  /** Modes that differ by less in every coordinate are one. */
  private static final double APART = 0.02;

  /** In log density. The centre only starts chains, so it may be rough. */
  private static final double TOLERANCE = 1e-5;

  /**
   * The basins of the distinct modes that may hold a twentieth as much probability as the largest,
   * largest first. Starting chains in all of them lets R-hat reveal that they do not mix.
   *
   * @param ends where the climbs of a search ended, highest first
   */
  public static List<Basin> around(List<Maximum> ends, Box support, Workers workers) {
    List<Approximation> fits = new ArrayList<>();
    for (Maximum end : ends) {
      double[] position = support.position(end.point(), Box.START_MARGIN);
      if (fits.size() < MOST
          && end.value() > ends.get(0).value() - LOWEST_MODE
          && fits.stream()
              .allMatch(fit -> apart(support.position(fit.mode, Box.START_MARGIN), position))) {
        fits.add(new Approximation(support, end.point()));
      }
    }
    List<Basin> basins = new ArrayList<>(workers.run(fits));
    basins.sort(Comparator.comparingDouble(Basin::logMass).reversed());
    double least = basins.get(0).logMass - LEAST_MASS;
    return basins.stream().filter(basin -> basin.logMass >= least).toList();
  }

  private static boolean apart(double[] a, double[] b) {
    return IntStream.range(0, a.length).anyMatch(i -> Math.abs(a[i] - b[i]) > APART);
  }

  private record Approximation(Box support, double[] mode) implements Task<Basin> {
    @Override
    public Basin run(Workspace workspace) {
      Density density = new Density(workspace.evaluator(), support, 1);
      double[] inside = support.position(mode, Box.START_MARGIN);
      double[] start =
          Double.isFinite(density.at(inside))
              ? inside
              : AlongEdge.nudgedInside(density, support.position(mode));
      Basin own = fit(density, start);
      List<Mirror> mirrors = new ArrayList<>();
      for (Mirror candidate : Mirror.candidates(density, own.centre)) {
        Basin image = fit(density, candidate.reflect(own.centre));
        Mirror mirror = candidate.matching(own, image, support);
        if (image.logMass > own.logMass - 2 * LEAST_MASS && !mirror.parameters().isEmpty()) {
          mirrors.add(mirror);
        }
      }
      return new Basin(own.centre, own.metric, own.logMass, mirrors);
    }

    private static Basin fit(Density density, double[] start) {
      Maximum top =
          new Bfgs(start.length).climb(density, start, TOLERANCE, 500 + 20 * start.length);
      double[] ones = new double[start.length];
      Arrays.fill(ones, 1);
      SimpleMatrix curvature = Curvature.of(density, top.point(), ones);
      // Against the edge the slope, not the curvature, sets the width: an exponential density.
      double[] slope = new double[start.length];
      if (top.ending() == Maximum.Ending.EDGE && Double.isFinite(density.at(top.point(), slope))) {
        SimpleMatrix column = new SimpleMatrix(slope);
        curvature = curvature.plus(column.mult(column.transpose()));
      }
      Metric metric =
          Metric.ofRoot(
              Spectrum.of(curvature)
                  .map(value -> 1 / Math.sqrt(Math.max(Math.abs(value), LEAST_CURVATURE))));
      return new Basin(top.point(), metric, top.value() + metric.logVolume(), List.of());
    }
  }
}
