package org.wedgekit.economy.inequality.expansion;

/** What one period leaves to the next, besides the distribution. */
public final class Past {
  private final double[] aggregates;
  private final Trajectory firstOrder;
  private final double[] restChange;

  /**
   * Records a period.
   *
   * @param firstOrder the path on which aggregate shocks had put the aggregates, from that period
   *     on
   * @param restChange how far those shocks moved the point of rest during that period
   */
  Past(double[] aggregates, Trajectory firstOrder, double[] restChange) {
    this.aggregates = aggregates.clone();
    this.firstOrder = firstOrder;
    this.restChange = restChange;
  }

  /** A period with these aggregates that no aggregate shock had touched. */
  public static Past calm(double[] aggregates) {
    return new Past(
        aggregates, new Trajectory(0, aggregates.length), new double[aggregates.length]);
  }

  public double[] aggregates() {
    return aggregates.clone();
  }

  /** Adds what remains of earlier shocks to a path of first order that starts a period later. */
  void addWake(Trajectory path) {
    for (int t = -1; t <= path.horizon(); t++) {
      Batches.addTo(path.at(t), 1, firstOrder.at(Math.min(t + 1, firstOrder.horizon())));
      Batches.addTo(path.at(t), -1, restChange);
    }
  }
}
