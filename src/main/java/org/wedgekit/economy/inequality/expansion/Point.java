package org.wedgekit.economy.inequality.expansion;

/**
 * A point of the distribution, which stands for the households around it.
 *
 * @param type the position of their block in {@link Economy#households}
 * @param weight their share of all households
 * @param state the mean of their states at the end of the last period
 * @param spread the covariance of those states, by rows
 */
@SuppressWarnings("ArrayRecordComponent")
public record Point(int type, double weight, double[] state, double[] spread) {
  /** Households that are all alike. */
  public static Point of(int type, double weight, double... state) {
    return new Point(type, weight, state, new double[state.length * state.length]);
  }
}
