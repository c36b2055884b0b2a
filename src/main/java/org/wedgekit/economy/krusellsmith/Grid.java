package org.wedgekit.economy.krusellsmith;

import org.wedgekit.economy.Interpolation;
import org.wedgekit.linalg.Vectors;

/** Nodes of a household's wealth, dense near zero, and Chebyshev nodes of log aggregate capital. */
record Grid(double[] wealth, double[] logCapital) {
  private static final int CAPITAL_NODES = 4;

  /** Most nodes lie below this multiple of mean wealth, and the others thin out to the richest. */
  private static final double CROWDED = 2.5;

  private static final double RICHEST = 30;
  private static final double THINNING = 30;

  /** A grid for log capital between two values. */
  static Grid of(int wealthNodes, double lowest, double highest) {
    double middle = (lowest + highest) / 2;
    double[] wealth = new double[wealthNodes];
    for (int i = 0; i < wealthNodes; i++) {
      double u = i / (wealthNodes - 1.0);
      wealth[i] =
          Math.exp(middle) * (CROWDED * u * u + (RICHEST - CROWDED) * Math.pow(u, THINNING));
    }
    double[] logCapital =
        Vectors.of(
            CAPITAL_NODES,
            k -> middle - (highest - middle) * Math.cos(Math.PI * k / (CAPITAL_NODES - 1)));
    return new Grid(wealth, logCapital);
  }

  double lowest() {
    return logCapital[0];
  }

  double highest() {
    return logCapital[CAPITAL_NODES - 1];
  }

  /** The nodes' weights in the polynomial through them, which is held level beyond the ends. */
  double[] weights(double at) {
    double inside = Math.max(lowest(), Math.min(highest(), at));
    return Interpolation.weights(logCapital, 0, CAPITAL_NODES, inside);
  }

  /** Adds to a function of wealth a multiple of the weighted sum of others, one for each node. */
  static void accumulate(double[][] byCapital, double[] weights, double factor, double[] sum) {
    for (int k = 0; k < weights.length; k++) {
      Vectors.addTo(sum, factor * weights[k], byCapital[k]);
    }
  }
}
