package org.wedgekit.analysis.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Spectrum;

/** The mean and covariance of points, as the map {@code x = mean + root z} from standard ones. */
public record NormalFit(
    double[] mean, SimpleMatrix root, SimpleMatrix inverseRoot, double logDeterminant) {
  private static final double SINGULAR = 1e-12;

  /**
   * The fit; empty if the points do not vary in every direction.
   *
   * @param shrinkage what is added to the diagonal of the correlation matrix
   */
  public static Optional<NormalFit> of(List<double[]> points, double shrinkage) {
    if (points.size() < 2) {
      return Optional.empty();
    }
    int size = points.get(0).length;
    double[] mean = new double[size];
    points.forEach(point -> Vectors.addTo(mean, 1.0 / points.size(), point));
    SimpleMatrix centred =
        new SimpleMatrix(
            points.stream().map(point -> Vectors.plus(point, -1, mean)).toArray(double[][]::new));
    SimpleMatrix covariance = centred.transpose().mult(centred).divide(points.size() - 1.0);
    double[] spread = new double[size];
    Arrays.setAll(spread, i -> Math.sqrt(covariance.get(i, i)));
    if (IntStream.range(0, size).anyMatch(i -> !(spread[i] > SINGULAR * Math.abs(mean[i])))) {
      return Optional.empty();
    }
    SimpleMatrix unit = SimpleMatrix.diag(Arrays.stream(spread).map(value -> 1 / value).toArray());
    Spectrum correlation =
        Spectrum.of(unit.mult(covariance).mult(unit).plus(shrinkage, SimpleMatrix.identity(size)));
    if (Arrays.stream(correlation.values()).anyMatch(value -> value < SINGULAR)) {
      return Optional.empty();
    }
    return Optional.of(
        new NormalFit(
            mean,
            SimpleMatrix.diag(spread).mult(correlation.map(Math::sqrt)),
            correlation.map(value -> 1 / Math.sqrt(value)).mult(unit),
            Arrays.stream(correlation.values()).map(Math::log).sum()
                + 2 * Arrays.stream(spread).map(Math::log).sum()));
  }

  /** The point at standard coordinates. */
  double[] point(double[] standard) {
    return Vectors.plus(mean, 1, root.mult(new SimpleMatrix(standard)).getDDRM().getData());
  }

  /** The squared length of a point's standard coordinates. */
  double squaredDistance(double[] point) {
    return Math.pow(inverseRoot.mult(new SimpleMatrix(Vectors.plus(point, -1, mean))).normF(), 2);
  }
}
