package org.wedgekit.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wedgekit.error.Location;

/**
 * One named series over consecutive periods, as it stands in a file.
 *
 * @param values from {@code start} on; NaN where there is none. Nobody changes them
 * @param lines the line of each period in the file; 0 where the file has no row for it
 */
public record Series(String name, Period start, double[] values, String file, int[] lines) {
  /** A series that is a vector in a file, with its rows for periods. */
  public static Series undated(String name, double[] values, Location location) {
    int[] lines = new int[values.length];
    Arrays.fill(lines, location.line());
    return new Series(name, new Period(Frequency.UNDATED, 1), values, location.file(), lines);
  }

  public Frequency frequency() {
    return start.frequency();
  }

  /** The last period, whether or not it has a value. */
  public Period end() {
    return start.plus(values.length - 1);
  }

  /** The value in the period with this {@link Period#index}; NaN outside the series. */
  public double at(int index) {
    int offset = index - start.index();
    return offset >= 0 && offset < values.length ? values[offset] : Double.NaN;
  }

  /** Where the period with this {@link Period#index} stands in the file. */
  public Location location(int index) {
    int offset = index - start.index();
    return new Location(file, offset >= 0 && offset < lines.length ? lines[offset] : 0);
  }

  /** The periods that have a value, in order. */
  public Map<Period, Double> observations() {
    Map<Period, Double> observations = new LinkedHashMap<>();
    for (int t = 0; t < values.length; t++) {
      if (!Double.isNaN(values[t])) {
        observations.put(start.plus(t), values[t]);
      }
    }
    return observations;
  }

  public Series named(String other) {
    return new Series(other, start, values, file, lines);
  }

  public Series withValues(double[] others) {
    return new Series(name, start, others, file, lines);
  }

  /**
   * The series at its own frequency. That is coarser than its table's if it has one value a year or
   * a quarter, in the first or last row, or the same value in all the rows of each.
   */
  public Series atOwnFrequency() {
    return Resampling.inferred(this);
  }
}
