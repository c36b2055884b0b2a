package org.wedgekit.analysis.history;

import java.util.Arrays;
import java.util.List;
import org.wedgekit.analysis.draws.Band;

/**
 * What is known about one series over time.
 *
 * @param expected its expectation given the data, at the ensemble's centre
 * @param band the central 90% of simulated paths, with the parameters' uncertainty if there are
 *     draws
 * @param inner their central 50%
 * @param open whether the data leave its level open in some periods. Those have no bands, and the
 *     expected path's level is arbitrary
 */
public record Trace(double[] expected, Band band, Band inner, boolean open) {
  private static final double QUARTILE = 0.25;

  /** The trace of one row of each draw. */
  static Trace of(double[] expected, List<double[][]> draws, int row, boolean[] open) {
    List<double[]> paths = draws.stream().map(draw -> draw[row].clone()).toList();
    for (double[] path : paths) {
      Arrays.setAll(path, t -> open[t] ? Double.NaN : path[t]);
    }
    return new Trace(
        expected,
        Band.of(paths, expected.length),
        Band.of(paths, expected.length, QUARTILE),
        OpenLevels.any(open));
  }

  /** The entries from one period on. */
  public Trace from(int first) {
    return new Trace(
        Arrays.copyOfRange(expected, first, expected.length),
        band.from(first),
        inner.from(first),
        open);
  }
}
