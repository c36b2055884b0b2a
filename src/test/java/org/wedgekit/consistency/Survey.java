package org.wedgekit.consistency;

import java.util.List;
import java.util.stream.IntStream;
import org.wedgekit.consistency.Economy.Noise;
import org.wedgekit.consistency.Economy.Term;

/**
 * What is seen of an economy, in unit scale. Periods are counted on the clock, on which the data's
 * first row is 1.
 *
 * @param first the sample's first period
 * @param quarter the quarter of period 1, from 0 to 3
 * @param data for each series, its value in periods 1 to {@code last}, or not a number
 */
record Survey(
    List<Series> series,
    Noise errors,
    int first,
    int last,
    int presample,
    int quarter,
    double[][] data) {
  /** How a series gathers the four quarters of a year. */
  enum Window {
    NONE,
    MEAN,
    SUM
  }

  /** A window over a weighted sum of variables, with a constant and a slope added. */
  record Series(List<Term> inside, Window window, double constant, double slope) {
    static Series of(int variable) {
      return new Series(List.of(Term.on(variable, 0, 1)), Window.NONE, 0, 0);
    }

    /** The terms with the window written out. */
    List<Term> terms() {
      double weight = window == Window.MEAN ? 0.25 : 1;
      return IntStream.range(0, window == Window.NONE ? 1 : 4)
          .boxed()
          .flatMap(
              lag ->
                  inside.stream()
                      .map(t -> Term.on(t.index(), t.shift() - lag, weight * t.weight())))
          .toList();
    }

    boolean isOneVariable() {
      return constant == 0 && terms().equals(of(inside.get(0).index()).inside());
    }
  }

  double datum(int series, int clock) {
    return clock > last ? Double.NaN : data[series][clock - 1];
  }

  /** The periods of the sample in which a series is seen. */
  IntStream seen(int series) {
    return IntStream.rangeClosed(first, last).filter(t -> !Double.isNaN(datum(series, t)));
  }
}
