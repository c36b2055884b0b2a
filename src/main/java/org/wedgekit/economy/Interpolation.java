package org.wedgekit.economy;

import java.util.Arrays;

/** Polynomial interpolation on increasing nodes. */
public final class Interpolation {
  private Interpolation() {}

  /** The first of so many consecutive nodes that lie around a value, or nearest to it. */
  public static int first(double[] nodes, int count, double at) {
    int found = Arrays.binarySearch(nodes, at);
    int above = found >= 0 ? found + 1 : -found - 1;
    return Math.max(0, Math.min(nodes.length - count, above - count / 2));
  }

  /**
   * The weights of so many consecutive nodes in the polynomial through them. Those of two nodes
   * split a histogram's mass so as to keep its mean (Young 2010).
   */
  public static double[] weights(double[] nodes, int first, int count, double at) {
    double[] weights = new double[count];
    for (int k = 0; k < count; k++) {
      double above = 1;
      double below = 1;
      for (int other = 0; other < count; other++) {
        if (other != k) {
          above *= at - nodes[first + other];
          below *= nodes[first + k] - nodes[first + other];
        }
      }
      weights[k] = above / below;
    }
    return weights;
  }

  /** The value of the cubic through the four nodes around a place. */
  public static double cubic(double[] nodes, double[] values, double at) {
    int first = first(nodes, 4, at);
    double[] weights = weights(nodes, first, 4, at);
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * values[first + k];
    }
    return sum;
  }
}
