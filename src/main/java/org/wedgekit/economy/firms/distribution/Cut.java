package org.wedgekit.economy.firms.distribution;

import java.util.function.DoubleUnaryOperator;

/**
 * Integrals over the active firms, those with z above the cutoff z*. The cell that holds the cutoff
 * is split there, so every integral has a continuous derivative in z*.
 */
public final class Cut {
  private final Grid grid;
  private final double cutoff;
  private final double logCutoff;
  private final int cell;
  private final boolean inside;

  /** The weights of the two nodes of the split cell. */
  private final double[] splitActive = new double[2];

  private final double[] splitOutput = new double[2];

  Cut(Grid grid, double cutoff) {
    this.grid = grid;
    this.cutoff = cutoff;
    logCutoff = cutoff > 0 ? Math.log(cutoff) : Double.NEGATIVE_INFINITY;
    cell = grid.nodeBelow(logCutoff);
    inside = cell >= 0 && cell + 1 < grid.size();
    if (cell < 0) {
      splitActive[1] = grid.mass(0);
      splitOutput[1] = grid.output(0);
    } else if (inside) {
      split(splitActive, x -> 1);
      split(splitOutput, Math::exp);
    }
  }

  private void split(double[] weights, DoubleUnaryOperator f) {
    weights[0] = grid.tentIntegral(cell, cell, logCutoff, f);
    weights[1] = grid.tentIntegral(cell + 1, cell, logCutoff, f);
    if (cell + 2 < grid.size()) {
      weights[1] += grid.tentIntegral(cell + 1, cell + 1, grid.node(cell + 1), f);
    }
  }

  public double cutoff() {
    return cutoff;
  }

  /** A node's weight in {@link #active}. */
  public double activeWeight(int node) {
    return node > cell + 1 ? grid.mass(node) : node < cell ? 0 : splitActive[node - cell];
  }

  /** A node's weight in {@link #output}. */
  public double outputWeight(int node) {
    return node > cell + 1 ? grid.output(node) : node < cell ? 0 : splitOutput[node - cell];
  }

  /** A node's weight in the integral of (z - z*) W over the active firms. */
  public double profitWeight(int node) {
    return outputWeight(node) - cutoff * activeWeight(node);
  }

  /** Adds a multiple of every node's {@link #profitWeight}. */
  void addProfitWeights(double factor, double[] sum) {
    int whole = Math.min(cell + 2, sum.length);
    for (int j = Math.max(cell, 0); j < whole; j++) {
      sum[j] += factor * profitWeight(j);
    }
    for (int j = whole; j < sum.length; j++) {
      sum[j] += factor * (grid.output(j) - cutoff * grid.mass(j));
    }
  }

  /** The integral of W over the active firms. */
  public double active(double[] density) {
    double sum = splitSum(density, splitActive);
    for (int j = cell + 2; j < density.length; j++) {
      sum += grid.mass(j) * density[j];
    }
    return sum;
  }

  /** The integral of z W over the active firms. */
  public double output(double[] density) {
    double sum = splitSum(density, splitOutput);
    for (int j = cell + 2; j < density.length; j++) {
      sum += grid.output(j) * density[j];
    }
    return sum;
  }

  /** The mean of z over the active firms. */
  public double meanProductivity(double[] density) {
    return output(density) / active(density);
  }

  /** The standard deviation of log z over the active firms. */
  public double dispersion(double[] density) {
    double active = active(density);
    double mean = integral(density, x -> x) / active;
    return Math.sqrt(integral(density, x -> (x - mean) * (x - mean)) / active);
  }

  /** The density at the cutoff. */
  public double densityAt(double[] density) {
    return inside ? density[cell] + slopeAt(density) * (logCutoff - grid.node(cell)) : 0;
  }

  /** The density's derivative in log z at the cutoff. */
  public double slopeAt(double[] density) {
    return inside
        ? (density[cell + 1] - density[cell]) / (grid.node(cell + 1) - grid.node(cell))
        : 0;
  }

  private double splitSum(double[] density, double[] weights) {
    double sum = 0;
    for (int j = Math.max(cell, 0); j < Math.min(cell + 2, density.length); j++) {
      sum += weights[j - cell] * density[j];
    }
    return sum;
  }

  private double integral(double[] density, DoubleUnaryOperator f) {
    double sum = 0;
    for (int c = Math.max(cell, 0); c + 1 < density.length; c++) {
      double from = Math.max(grid.node(c), logCutoff);
      sum += density[c] * grid.tentIntegral(c, c, from, f);
      sum += density[c + 1] * grid.tentIntegral(c + 1, c, from, f);
    }
    return sum;
  }
}
