package org.wedgekit.economy.krusellsmith;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The forecast of aggregate capital in bad or in good times: log K(+1) = intercept + slope log K.
 *
 * @param explained the R-squared of the regression that gave it
 */
public record LawOfMotion(double intercept, double slope, double explained) {
  double next(double logCapital) {
    return intercept + slope * logCapital;
  }

  /** The least-squares law over the periods of a history that have the given times. */
  static LawOfMotion fit(History history, int times) {
    SimpleRegression regression = new SimpleRegression();
    double[] capital = history.capital();
    for (int t = 0; t + 1 < capital.length; t++) {
      if (history.times()[t] == times) {
        regression.addData(Math.log(capital[t]), Math.log(capital[t + 1]));
      }
    }
    return new LawOfMotion(
        regression.getIntercept(), regression.getSlope(), regression.getRSquare());
  }
}
