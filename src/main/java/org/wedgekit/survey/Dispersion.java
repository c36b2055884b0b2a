package org.wedgekit.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.data.layout.DateColumn;
import org.wedgekit.data.table.RowStream;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * The cross-sectional variance of one column of microdata in each period, read as a stream.
 *
 * @param divisor a column by which the value is divided first, such as capital or a weight
 * @param positive columns that must be positive for a row to count
 */
public record Dispersion(
    String value,
    Optional<String> weight,
    Optional<String> period,
    Optional<String> divisor,
    List<String> positive,
    Measure measure) {

  private static final int MAX_PERIODS = 100_000;

  /** What the variance is taken of. */
  public enum Measure {
    /** The value over its weighted mean in the period. */
    SHARE,
    LOG,
    LEVEL
  }

  /**
   * The moments by period, in order, and the number of rows left out for each reason.
   *
   * @param periods without a column of periods, one undated period
   */
  public record Found(Map<Period, WeightedMoments> periods, Map<String, Long> leftOut) {}

  /** The variance that was asked for. */
  public WeightedMoments.Estimate estimate(WeightedMoments moments) {
    return measure == Measure.SHARE ? moments.varianceOfShares() : moments.variance();
  }

  /** The variance and its standard error, as the series NAME and NAME_se. */
  public List<Series> series(Found found, String name) {
    List<Period> periods = List.copyOf(found.periods().keySet());
    Period first = periods.get(0);
    double[] variances = new double[periods.get(periods.size() - 1).index() - first.index() + 1];
    Arrays.fill(variances, Double.NaN);
    double[] errors = variances.clone();
    for (Map.Entry<Period, WeightedMoments> each : found.periods().entrySet()) {
      int t = each.getKey().index() - first.index();
      variances[t] = estimate(each.getValue()).value();
      errors[t] = estimate(each.getValue()).standardError();
    }
    Series series = new Series(name, first, variances, "", new int[variances.length]);
    return List.of(series, series.named(name + "_se").withValues(errors));
  }

  /**
   * Reads the files as one table.
   *
   * @throws InputException if a cell is wrong, or a period has no variance
   */
  public Found read(List<Path> files, TableOptions options) {
    List<String> names =
        new ArrayList<>(
            List.of(value, weight.orElse(value), divisor.orElse(value), period.orElse(value)));
    names.addAll(positive);
    Map<String, WeightedMoments> groups = new LinkedHashMap<>();
    List<Location> places = new ArrayList<>();
    Map<String, Long> leftOut = new LinkedHashMap<>();
    for (Path file : files) {
      try (RowStream rows = RowStream.open(file, names, options)) {
        while (rows.next()) {
          String label = period.isPresent() ? rows.text(3) : "";
          WeightedMoments moments = groups.computeIfAbsent(label, key -> new WeightedMoments());
          if (groups.size() > places.size()) {
            places.add(rows.location());
          }
          if (groups.size() > MAX_PERIODS) {
            throw new InputException(
                rows.location(),
                "there are more than " + MAX_PERIODS + " periods. Check --period.");
          }
          add(rows, moments).ifPresent(reason -> leftOut.merge(reason, 1L, Long::sum));
        }
      }
    }
    List<WeightedMoments> all = List.copyOf(groups.values());
    if (all.stream().allMatch(moments -> moments.count() == 0)) {
      throw new InputException(
          new Location(files.get(0).toString(), 0),
          "no row is left to compute a variance from. Left out: " + leftOut + ".");
    }
    List<Period> periods =
        period.isPresent()
            ? DateColumn.periods(List.copyOf(groups.keySet()), places::get, options.dateOrder())
            : List.of(new Period(Frequency.UNDATED, 1));
    Map<Period, WeightedMoments> merged = new TreeMap<>(Comparator.comparingInt(Period::index));
    for (int i = 0; i < all.size(); i++) {
      if (periods.get(i).frequency() != periods.get(0).frequency()) {
        throw new InputException(
            places.get(i),
            "the period %s is not %s like the first."
                .formatted(periods.get(i), periods.get(0).frequency()));
      }
      if (all.get(i).count() > 0) {
        merged.computeIfAbsent(periods.get(i), key -> new WeightedMoments()).add(all.get(i));
      }
    }
    merged.forEach((when, moments) -> check(moments, places.get(periods.indexOf(when))));
    return new Found(merged, leftOut);
  }

  /** Adds a row, or gives the reason that it does not count. */
  private Optional<String> add(RowStream rows, WeightedMoments moments) {
    double x = rows.number(0);
    double w = weight.isPresent() ? rows.number(1) : 1;
    double by = divisor.isPresent() ? rows.number(2) : 1;
    if (w < 0) {
      throw new InputException(
          rows.location(),
          "the weight " + w + " is negative. Correct it, or leave the cell empty.");
    }
    for (int i = 0; i < positive.size(); i++) {
      if (!(rows.number(4 + i) > 0)) {
        return Optional.of(positive.get(i) + " is not positive");
      }
    }
    if (Double.isNaN(x) || Double.isNaN(w) || Double.isNaN(by)) {
      return Optional.of("a value is missing");
    }
    if (w == 0 || by == 0) {
      return Optional.of(w == 0 ? "the weight is zero" : "the divisor is zero");
    }
    if (measure == Measure.LOG && x / by <= 0) {
      return Optional.of("the value has no logarithm");
    }
    moments.add(measure == Measure.LOG ? Math.log(x / by) : x / by, w);
    return Optional.empty();
  }

  private void check(WeightedMoments moments, Location start) {
    if (moments.count() < 2) {
      throw new InputException(
          start,
          "the period that starts here has one usable row, and a variance needs two. Check its date.");
    }
    if (measure == Measure.SHARE && !(moments.mean() > 0)) {
      throw new InputException(
          start,
          "the period that starts here has a mean of "
              + moments.mean()
              + ", so it has no shares. Use --of level.");
    }
    if (!Double.isFinite(estimate(moments).standardError())) {
      throw new InputException(
          start,
          "the period that starts here has values too large to raise to the fourth power. Rescale them.");
    }
  }
}
