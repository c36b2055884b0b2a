package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wedgekit.data.Sample;

/**
 * What the filter does in each period. The state is the core's, and one running total for each
 * observation whose window is open, so an annual series costs one state and only in the years in
 * which it is observed. Periods of the same shape share a {@link Shape}.
 *
 * <p>A running total is the cumulator variable of Harvey (1989), "Forecasting, Structural Time
 * Series Models and the Kalman Filter".
 */
final class Schedule {
  /**
   * One period's map from the state before it to its observations and the state after it.
   *
   * @param series the series observed; their rows come first
   * @param rows for each row, the row of the loadings that it takes
   * @param carried for each row, the running total of the earlier state that it adds to, or -1
   * @param inputs the size of the earlier state
   * @param wide for the first period of a wide start, a label for each row that is equal where two
   *     are the same variable; otherwise empty
   */
  record Shape(
      List<Integer> series,
      List<Integer> rows,
      List<Integer> carried,
      int inputs,
      List<Integer> wide) {
    int observed() {
      return series.size();
    }

    int outputs() {
      return rows.size() - series.size();
    }
  }

  /** An observation that is so many periods ahead. */
  private record Pending(int series, int ahead) {}

  final List<Shape> shapes = new ArrayList<>();

  /** The periods before the sample that a window can reach into. */
  final int lead;

  /** The shape of each period, from the first of those before the sample. */
  final int[] periods;

  private final Map<Shape, Integer> known = new HashMap<>();
  private final Sample sample;
  private final int states;
  private final int[] firstRows;
  private final int[] windows;

  /**
   * Plans the periods.
   *
   * @param wideLabels for a wide start, the state that each series is, or -1; otherwise empty
   */
  Schedule(Sample sample, Loadings loadings, int leastLead, int[] wideLabels) {
    this.sample = sample;
    states = loadings.states();
    firstRows = IntStream.range(0, loadings.sums()).map(loadings::firstRow).toArray();
    windows = IntStream.range(0, loadings.sums()).map(loadings::window).toArray();
    lead = Math.max(leastLead, loadings.reach());
    periods = new int[lead + sample.length()];
    for (int t = -lead; t < sample.length(); t++) {
      int period = t;
      List<Integer> series = all().filter(i -> observed(period, i)).boxed().toList();
      Shape shape = shape(series, pending(t - 1), pending(t));
      periods[lead + t] = index(t == 0 && wideLabels.length > 0 ? wide(shape, wideLabels) : shape);
    }
  }

  /** Adds the shape of a period in which every series is observed, none through a window. */
  int addFullShape() {
    return index(shape(all().boxed().toList(), List.of(), List.of()));
  }

  private IntStream all() {
    return IntStream.range(0, windows.length);
  }

  private int index(Shape shape) {
    if (known.putIfAbsent(shape, shapes.size()) == null) {
      shapes.add(shape);
    }
    return known.getOrDefault(shape, -1);
  }

  /** A series seen in the last two periods is taken to go on, which keeps the last shapes alike. */
  private boolean observed(int period, int series) {
    int length = sample.length();
    if (period >= length) {
      return observed(length - 1, series) && observed(length - 2, series);
    }
    return period >= 0 && !Double.isNaN(sample.values()[period][series]);
  }

  private List<Pending> pending(int period) {
    List<Pending> open = new ArrayList<>();
    for (int series = 0; series < windows.length; series++) {
      for (int ahead = 1; ahead < windows[series]; ahead++) {
        if (observed(period + ahead, series)) {
          open.add(new Pending(series, ahead));
        }
      }
    }
    return open;
  }

  private Shape shape(List<Integer> series, List<Pending> before, List<Pending> after) {
    List<Integer> rows = new ArrayList<>();
    List<Integer> carried = new ArrayList<>();
    Consumer<Pending> add =
        total -> {
          int earlier = before.indexOf(new Pending(total.series, total.ahead + 1));
          rows.add(firstRows[total.series] + total.ahead);
          carried.add(earlier < 0 ? -1 : states + earlier);
        };
    series.forEach(i -> add.accept(new Pending(i, 0)));
    for (int state = 0; state < states; state++) {
      rows.add(state);
      carried.add(-1);
    }
    after.forEach(add);
    return new Shape(series, rows, carried, states + before.size(), List.of());
  }

  private Shape wide(Shape shape, int[] stateOfSeries) {
    List<Integer> labels = new ArrayList<>();
    shape.series.forEach(i -> labels.add(stateOfSeries[i] < 0 ? states + i : stateOfSeries[i]));
    IntStream.range(0, states).forEach(labels::add);
    return new Shape(shape.series, shape.rows, shape.carried, 0, labels);
  }
}
