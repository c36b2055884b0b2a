package org.wedgekit.economy.inequality.expansion;

import java.util.Arrays;
import org.wedgekit.linalg.Vectors;

/**
 * The variables of a household near a point, as a polynomial in its news: the distance of its
 * states from the point's, followed by its own shocks.
 */
public final class Rule {
  private final double[] centre;
  final double[] constant;

  /** By piece of news and then variable. */
  final double[][] linear;

  /** The coefficients of the products of two pieces of news, the second no later than the first. */
  final double[][][] quadratic;

  Rule(double[] centre, double[] level, int shocks) {
    this.centre = centre;
    constant = level.clone();
    linear = new double[centre.length + shocks][level.length];
    quadratic = new double[linear.length][][];
    Arrays.setAll(quadratic, i -> new double[i + 1][level.length]);
  }

  /** The states and choices of a household that enters with these states and draws these shocks. */
  public double[] apply(double[] state, double... shocks) {
    double[] news = new double[linear.length];
    Arrays.setAll(news, i -> i < centre.length ? state[i] - centre[i] : shocks[i - centre.length]);
    double[] variables = constant.clone();
    for (int i = 0; i < news.length; i++) {
      Vectors.addTo(variables, news[i], linear[i]);
      for (int j = 0; j <= i; j++) {
        Vectors.addTo(variables, news[i] * news[j], quadratic[i][j]);
      }
    }
    return variables;
  }
}
