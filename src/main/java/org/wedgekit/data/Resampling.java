package org.wedgekit.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Takes a series to a coarser frequency. */
final class Resampling {
  /** Fewer lone values than this could be a short series with gaps. */
  private static final int LONE_VALUES_NEEDED = 3;

  /** Weekly and daily data may start or end this many days inside a complete period. */
  private static final int EDGE_DAYS = 6;

  /** The longest run of days without a value in a complete period. */
  private static final int HOLIDAY_DAYS = 10;

  private Resampling() {}

  /** See {@link Series#atOwnFrequency}. */
  static Series inferred(Series series) {
    for (Frequency coarse : List.of(Frequency.ANNUAL, Frequency.QUARTERLY)) {
      if (series.frequency().dividesYear() && series.frequency().isFinerThan(coarse)) {
        List<double[]> blocks = blocks(series, coarse);
        if (lone(blocks) >= LONE_VALUES_NEEDED || repeated(blocks, coarse)) {
          return collapse(series, coarse, (block, period) -> firstValue(block));
        }
      }
    }
    return series;
  }

  /**
   * The mean over each complete period. A series that never has two values in one period was
   * observed at that frequency, and keeps its values.
   */
  static Series average(Series series, Frequency coarse) {
    if (series.frequency() == coarse) {
      return series;
    }
    if (series.frequency().dividesYear()) {
      boolean single = blocks(series, coarse).stream().allMatch(block -> count(block) <= 1);
      return collapse(series, coarse, (block, period) -> single ? firstValue(block) : mean(block));
    }
    List<Period> days = List.copyOf(series.observations().keySet());
    return collapse(
        series,
        coarse,
        (block, period) ->
            covers(days, period) && !hasLongGap(block) ? meanOfDays(block) : Double.NaN);
  }

  private static Series collapse(
      Series series, Frequency coarse, BiFunction<double[], Period, Double> summary) {
    Period start = series.start().start(coarse);
    List<double[]> blocks = blocks(series, coarse);
    double[] values = new double[blocks.size()];
    int[] lines = new int[blocks.size()];
    for (int t = 0; t < values.length; t++) {
      double[] block = blocks.get(t);
      values[t] = summary.apply(block, start.plus(t));
      int first = start.plus(t).start(series.frequency()).index();
      lines[t] = series.location(first + Math.max(0, firstPosition(block))).line();
    }
    return new Series(series.name(), start, values, series.file(), lines);
  }

  /** The values inside each coarse period that the series touches. */
  private static List<double[]> blocks(Series series, Frequency coarse) {
    List<double[]> blocks = new ArrayList<>();
    int last = series.end().end(coarse).index();
    for (Period p = series.start().start(coarse); p.index() <= last; p = p.plus(1)) {
      int from = p.start(series.frequency()).index();
      int to = p.end(series.frequency()).index();
      blocks.add(IntStream.rangeClosed(from, to).mapToDouble(series::at).toArray());
    }
    return blocks;
  }

  /** The number of values, if all stand alone at the start of their blocks or all at the end. */
  private static int lone(List<double[]> blocks) {
    List<double[]> used = blocks.stream().filter(block -> count(block) > 0).toList();
    boolean alone = used.stream().allMatch(block -> count(block) == 1);
    boolean atStart = used.stream().allMatch(block -> firstPosition(block) == 0);
    boolean atEnd = used.stream().allMatch(block -> firstPosition(block) == block.length - 1);
    return alone && (atStart || atEnd) ? used.size() : 0;
  }

  /** Whether the values change between complete blocks, and never inside a block. */
  private static boolean repeated(List<double[]> blocks, Frequency coarse) {
    boolean flat = blocks.stream().allMatch(block -> present(block).distinct().count() <= 1);
    long levels =
        blocks.stream().filter(b -> count(b) == b.length).map(b -> b[0]).distinct().count();
    return flat && levels >= (coarse == Frequency.ANNUAL ? 2 : LONE_VALUES_NEEDED);
  }

  private static boolean covers(List<Period> days, Period period) {
    return !days.isEmpty()
        && days.get(0).index() <= period.firstDay().toEpochDay() + EDGE_DAYS
        && days.get(days.size() - 1).index() >= period.lastDay().toEpochDay() - EDGE_DAYS;
  }

  private static boolean hasLongGap(double[] days) {
    int run = 0;
    for (double value : days) {
      run = Double.isNaN(value) ? run + 1 : 0;
      if (run > HOLIDAY_DAYS) {
        return true;
      }
    }
    return false;
  }

  private static double mean(double[] block) {
    return Arrays.stream(block).sum() / block.length;
  }

  private static double meanOfDays(double[] block) {
    return present(block).average().orElse(Double.NaN);
  }

  private static double firstValue(double[] block) {
    return present(block).findFirst().orElse(Double.NaN);
  }

  private static int firstPosition(double[] block) {
    return IntStream.range(0, block.length)
        .filter(i -> !Double.isNaN(block[i]))
        .findFirst()
        .orElse(-1);
  }

  private static long count(double[] block) {
    return present(block).count();
  }

  private static DoubleStream present(double[] block) {
    return Arrays.stream(block).filter(value -> !Double.isNaN(value));
  }
}
