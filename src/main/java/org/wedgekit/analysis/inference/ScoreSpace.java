package org.wedgekit.analysis.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/**
 * The directions in which parameters do and do not move the likelihood: the singular values of a
 * matrix of scores whose columns have been scaled to unit length.
 */
public final class ScoreSpace {
  /** A singular value that is zero but for rounding in the solution and its derivatives. */
  private static final double ZERO = 1e-7;

  private final double[] units;
  private final SimpleMatrix scaled;
  private final SimpleSVD<SimpleMatrix> svd;

  /**
   * Decomposes scores by sample and parameter, with at least as many rows as columns.
   *
   * @param scale a large but plausible change in each parameter. One that does not move the
   *     likelihood over such a change has no effect at all
   */
  public ScoreSpace(SimpleMatrix scores, double[] scale) {
    units = new double[scale.length];
    scaled = new SimpleMatrix(scores.getNumRows(), scale.length);
    for (int i = 0; i < scale.length; i++) {
      double length = scores.getColumn(i).normF();
      boolean matters = length * scale[i] > ZERO;
      units[i] = matters ? 1 / length : scale[i];
      scaled.setColumn(i, scores.getColumn(i).scale(matters ? units[i] : 0));
    }
    svd = scaled.svd(true);
  }

  /** The number of independent directions that move the likelihood. */
  public int rank() {
    return (int) Arrays.stream(svd.getSingularValues()).filter(value -> value > ZERO).count();
  }

  /** The orthogonal projection, in scaled parameters, on the directions that do not. */
  SimpleMatrix flatProjection() {
    SimpleMatrix moving = svd.getV().cols(0, rank());
    SimpleMatrix identity = SimpleMatrix.identity(units.length);
    return rank() == 0 ? identity : identity.minus(moving.mult(moving.transpose()));
  }

  /**
   * The way that raises a function fastest and leaves the likelihood alone; empty if the function
   * is identified, so that there is none.
   */
  public Optional<double[]> flatAscent(double[] gradient) {
    SimpleMatrix slope = new SimpleMatrix(gradient).elementMult(new SimpleMatrix(units));
    SimpleMatrix flat = flatProjection().mult(slope);
    return flat.normF() <= 1e-4 * slope.normF() ? Optional.empty() : Optional.of(unscaled(flat));
  }

  /** The shortest change in the parameters that moves the likelihoods by a given column. */
  public double[] solve(SimpleMatrix change) {
    SimpleMatrix step = new SimpleMatrix(units.length, 1);
    for (int k = 0; k < rank(); k++) {
      step =
          step.plus(
              svd.getU().getColumn(k).dot(change) / svd.getSingleValue(k), svd.getV().getColumn(k));
    }
    return unscaled(step);
  }

  private double[] unscaled(SimpleMatrix direction) {
    return direction.elementMult(new SimpleMatrix(units)).getDDRM().getData();
  }

  /** How many times less precise an identified parameter is than if the others were known. */
  double inflation(int parameter) {
    return Math.sqrt(
        IntStream.range(0, rank())
            .mapToDouble(k -> Math.pow(svd.getV().get(parameter, k) / svd.getSingleValue(k), 2))
            .sum());
  }

  /** An identified parameter's standard error if the others were known. */
  double unit(int parameter) {
    return units[parameter];
  }

  /** The correlation of two parameters' scores. */
  double correlation(int first, int second) {
    return scaled.getColumn(first).dot(scaled.getColumn(second));
  }
}
