package org.wedgekit.economy.firms.distribution;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.wedgekit.linalg.Vectors;

/**
 * Nodes of x = log z. A density is given by its values at the nodes and is linear between them, so
 * that each integral is a sum over the nodes' tent functions.
 */
public final class Grid {
  private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  /** The share of the nodes that a fitted grid spreads evenly, so that the tails keep some. */
  private static final double EVEN_SHARE = 0.2;

  private final double[] nodes;
  private final double[] mass;
  private final double[] output;

  private Grid(double[] nodes) {
    this.nodes = nodes;
    mass = new double[nodes.length];
    output = new double[nodes.length];
    for (int cell = 0; cell + 1 < nodes.length; cell++) {
      for (int node = cell; node <= cell + 1; node++) {
        mass[node] += (nodes[cell + 1] - nodes[cell]) / 2;
        output[node] += tentIntegral(node, cell, nodes[cell], Math::exp);
      }
    }
  }

  public static Grid even(double lowest, double highest, int points) {
    double[] nodes = Vectors.of(points, j -> lowest + (highest - lowest) * j / (points - 1));
    return new Grid(nodes);
  }

  /** A grid on the same range, with its nodes crowded where a density holds net worth or output. */
  public Grid fittedTo(double[] density, int points) {
    int last = nodes.length - 1;
    double meanProductivity = cut(0).output(density);
    double[] crowding =
        Vectors.of(
            nodes.length, j -> Math.cbrt(density[j] * (1 + Math.exp(nodes[j]) / meanProductivity)));
    double total = total(crowding);
    double[] rank = new double[nodes.length];
    for (int j = 1; j <= last; j++) {
      double fitted = (crowding[j - 1] + crowding[j]) / (2 * total);
      double share = (1 - EVEN_SHARE) * fitted + EVEN_SHARE / (nodes[last] - nodes[0]);
      rank[j] = rank[j - 1] + share * (nodes[j] - nodes[j - 1]);
    }
    double[] placed = new double[points];
    int cell = 0;
    for (int j = 0; j < points; j++) {
      double wanted = rank[last] * j / (points - 1);
      while (cell + 1 < last && rank[cell + 1] < wanted) {
        cell++;
      }
      double along = (wanted - rank[cell]) / (rank[cell + 1] - rank[cell]);
      placed[j] = nodes[cell] + along * (nodes[cell + 1] - nodes[cell]);
    }
    return new Grid(placed);
  }

  public int size() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  /** The integral of a node's tent function. */
  public double mass(int node) {
    return mass[node];
  }

  /** The integral of z times a node's tent function. */
  double output(int node) {
    return output[node];
  }

  /** The integral of a density. */
  public double total(double[] density) {
    return Vectors.dot(mass, density);
  }

  /** The firms whose productivity z exceeds a cutoff. It may lie outside the grid. */
  public Cut cut(double cutoff) {
    return new Cut(this, cutoff);
  }

  /** The index of the last node at or below x, or -1. */
  int nodeBelow(double x) {
    int found = Arrays.binarySearch(nodes, x);
    return found >= 0 ? found : -found - 2;
  }

  /** The integral of f times a node's tent function, from a point of a cell to the cell's end. */
  double tentIntegral(int node, int cell, double from, DoubleUnaryOperator f) {
    double end = nodes[cell + 1];
    double sum = 0;
    for (int g = 0; g < GAUSS_POINTS.length; g++) {
      double x = from + GAUSS_POINTS[g] * (end - from);
      double falling = (end - x) / (end - nodes[cell]);
      sum += GAUSS_WEIGHTS[g] * f.applyAsDouble(x) * (node == cell ? falling : 1 - falling);
    }
    return sum * (end - from);
  }
}
