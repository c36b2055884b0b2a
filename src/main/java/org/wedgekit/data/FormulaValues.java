package org.wedgekit.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wedgekit.data.SeriesFormula.Apply;
import org.wedgekit.data.SeriesFormula.Column;
import org.wedgekit.data.SeriesFormula.Constant;
import org.wedgekit.data.SeriesFormula.Shift;
import org.wedgekit.data.SeriesFormula.Transform;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Operator;

/**
 * Evaluates a formula on columns of one frequency. Means and trends are those of the sample, while
 * lags may reach outside it. Only the periods that are needed are computed, so a bad value
 * elsewhere does no harm.
 *
 * @param start the sample's first period
 * @param count its number of periods
 * @param stride the periods to one lag: 3 for a survey held every third year
 */
record FormulaValues(
    Map<String, Series> inputs, Period start, int count, int stride, Location location) {
  private static final int FURTHEST_SHIFT = 100_000;

  /** The names of the columns in a formula. */
  static Set<String> columns(SeriesFormula formula) {
    Set<String> names = new LinkedHashSet<>();
    visit(formula, 0, (name, shift) -> names.add(name));
    return names;
  }

  private static void visit(SeriesFormula formula, int shift, BiConsumer<String, Integer> action) {
    if (formula instanceof Column column) {
      action.accept(column.name(), shift);
    } else if (formula instanceof Apply apply) {
      apply.arguments().forEach(argument -> visit(argument, shift, action));
    } else if (formula instanceof Shift shifted) {
      visit(shifted.series(), shift + shifted.periods(), action);
    } else if (formula instanceof Transform transform) {
      visit(transform.series(), shift, action);
    }
  }

  /** The values over the sample. */
  double[] of(SeriesFormula formula) {
    return count == 0 ? new double[0] : over(formula, 0, count);
  }

  /** The values from one offset in the sample up to another. */
  private double[] over(SeriesFormula formula, long from, long to) {
    if (from < -FURTHEST_SHIFT || to > count + FURTHEST_SHIFT) {
      throw new InputException(
          location,
          "the data are shifted by more than the limit of " + FURTHEST_SHIFT + " periods.");
    }
    IntStream offsets = IntStream.range((int) from, (int) to);
    if (formula instanceof Column column) {
      Series series = input(column.name());
      return offsets.mapToDouble(t -> series.at(start.index() + t)).toArray();
    }
    if (formula instanceof Constant constant) {
      return offsets.mapToDouble(t -> constant.value()).toArray();
    }
    if (formula instanceof Shift shift) {
      long periods = (long) shift.periods() * stride;
      return over(shift.series(), from + periods, to + periods);
    }
    if (formula instanceof Apply apply) {
      return apply(apply, (int) from, (int) to);
    }
    Transform transform = (Transform) formula;
    if (transform.kind() == SeriesFormula.Kind.DIFF) {
      double[] x = over(transform.series(), from - stride, to);
      return IntStream.range(stride, x.length).mapToDouble(t -> x[t] - x[t - stride]).toArray();
    }
    int base = (int) Math.min(from, 0);
    double[] x = over(transform.series(), base, Math.max(to, count));
    int[] seen = IntStream.range(0, count).filter(t -> !Double.isNaN(x[t - base])).toArray();
    double mean = Arrays.stream(seen).mapToDouble(t -> x[t - base]).average().orElse(Double.NaN);
    if (transform.kind() == SeriesFormula.Kind.DETREND) {
      SimpleRegression line = new SimpleRegression();
      Arrays.stream(seen).forEach(t -> line.addData(t, x[t - base]));
      return offsets.mapToDouble(t -> x[t - base] - line.predict(t)).toArray();
    }
    boolean average = transform.kind() == SeriesFormula.Kind.AVERAGE;
    return offsets.mapToDouble(t -> average ? mean : x[t - base] - mean).toArray();
  }

  private double[] apply(Apply apply, int from, int to) {
    List<SeriesFormula> arguments = apply.arguments();
    double[] x = over(arguments.get(0), from, to);
    double[] y = arguments.size() > 1 ? over(arguments.get(1), from, to) : x;
    double[] result = new double[x.length];
    for (int t = 0; t < x.length; t++) {
      boolean missing = Double.isNaN(x[t]) || Double.isNaN(y[t]);
      result[t] = missing ? Double.NaN : apply.operator().apply(x[t], y[t]);
      if (!missing && !Double.isFinite(result[t])) {
        throw undefined(apply, x[t], y[t], start.plus(from + t));
      }
    }
    return result;
  }

  private InputException undefined(Apply apply, double x, double y, Period period) {
    Operator operator = apply.operator();
    String operation =
        operator.arity() == 1
            ? operator.spelling() + "(" + x + ")"
            : x + " " + operator.spelling() + " " + y;
    List<Map.Entry<Series, Integer>> cells = new ArrayList<>();
    visit(
        apply,
        0,
        (name, shift) -> cells.add(Map.entry(input(name), period.index() + shift * stride)));
    // The smallest value is the likeliest cause: a zero or a negative number.
    Optional<Map.Entry<Series, Integer>> suspect =
        cells.stream().min(Comparator.comparingDouble(cell -> cell.getKey().at(cell.getValue())));
    if (suspect.isEmpty()) {
      return new InputException(location, operation + " is not a number.");
    }
    Series series = suspect.get().getKey();
    int index = suspect.get().getValue();
    return new InputException(
        series.location(index),
        "'%s' is %s in %s, and the formula at %s then needs %s, which is not a number. Correct the"
                .formatted(
                    series.name(),
                    series.at(index),
                    new Period(period.frequency(), index),
                    location,
                    operation)
            + " value, leave its cell empty, or change the formula or the sample.");
  }

  private Series input(String name) {
    return Objects.requireNonNull(inputs.get(name));
  }
}
