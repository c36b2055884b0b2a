package org.wedgekit.economy.firms;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wedgekit.economy.firms.distribution.Grid;
import org.wedgekit.economy.firms.distribution.Stationary;

/**
 * The steady distribution of the marginal revenue product of capital, varphi z, weighted by
 * capital. It runs from the rental rate to the product of the most productive firm.
 *
 * @param cumulative the share of capital whose marginal product is at most each value
 */
public record MarginalProducts(double[] values, double[] density, double[] cumulative) {

  /** At the cutoff and at each node above it. */
  public static MarginalProducts of(SteadyState steady) {
    Stationary distribution = steady.distribution().orElseThrow();
    Grid grid = distribution.grid();
    double[] shape = distribution.shape();
    double cutoff = steady.get("zstar");
    double share = steady.get("share");
    double[] productivity =
        DoubleStream.concat(
                DoubleStream.of(cutoff),
                IntStream.range(0, grid.size())
                    .mapToDouble(j -> Math.exp(grid.node(j)))
                    .filter(z -> z > cutoff))
            .toArray();
    int count = productivity.length;
    double[] values = new double[count];
    double[] density = new double[count];
    double[] cumulative = new double[count];
    for (int n = 0; n < count; n++) {
      values[n] = steady.get("varphi") * productivity[n];
      double held = n == 0 ? distribution.cut().densityAt(shape) : shape[grid.size() - count + n];
      density[n] = held / (share * values[n]);
      cumulative[n] = 1 - grid.cut(productivity[n]).active(shape) / share;
    }
    return new MarginalProducts(values, density, cumulative);
  }

  /** The marginal product below which a share of capital lies. */
  public double quantile(double share) {
    int n = 1;
    while (n + 1 < values.length && cumulative[n] < share) {
      n++;
    }
    double along = (share - cumulative[n - 1]) / (cumulative[n] - cumulative[n - 1]);
    return values[n - 1] + along * (values[n] - values[n - 1]);
  }
}
