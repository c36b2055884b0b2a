package org.wedgekit.data.matlab;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wedgekit.expression.Operator;
import org.wedgekit.linalg.Vectors;

/** The MATLAB functions that data scripts commonly call. */
final class Functions {
  private static final Set<String> ELEMENTWISE =
      Set.of("log", "log10", "exp", "sqrt", "abs", "sign", "sin", "cos");

  private Functions() {}

  static Array call(String name, List<Array> arguments) {
    Array x = arguments.isEmpty() ? Array.EMPTY : arguments.get(0);
    if (ELEMENTWISE.contains(name) && arguments.size() == 1) {
      Operator operator = Operator.function(name).orElseThrow();
      return x.map(value -> operator.apply(value, 0));
    }
    return switch (name + "/" + arguments.size()) {
      case "pi/0" -> Array.of(Math.PI);
      case "Inf/0", "inf/0" -> Array.of(Double.POSITIVE_INFINITY);
      case "NaN/0", "nan/0", "NA/0", "NaN/1", "nan/1", "NaN/2", "nan/2" ->
          filled(arguments, Double.NaN);
      case "zeros/1", "zeros/2" -> filled(arguments, 0);
      case "ones/1", "ones/2" -> filled(arguments, 1);
      case "eye/1", "eye/2" -> Algebra.identity(filled(arguments, 0));
      case "diag/1" -> Algebra.diagonal(x);
      case "inv/1" -> Algebra.inverse(x);
      case "chol/1" -> Algebra.cholesky(x);
      case "max/1" -> reduce(arguments, StatUtils::max);
      case "min/1" -> reduce(arguments, StatUtils::min);
      case "floor/1" -> x.map(Math::floor);
      case "ceil/1" -> x.map(Math::ceil);
      case "isnan/1" -> x.map(value -> Double.isNaN(value) ? 1 : 0).asLogical(true);
      case "transpose/1" -> x.transpose();
      case "double/1" -> x.asLogical(false);
      case "flipud/1" -> Array.of(x.rows(), x.columns(), (r, c) -> x.at(x.rows() - 1 - r, c));
      case "length/1" -> Array.of(x.size() == 0 ? 0 : Math.max(x.rows(), x.columns()));
      case "numel/1" -> Array.of(x.size());
      case "rows/1" -> Array.of(x.rows());
      case "columns/1" -> Array.of(x.columns());
      case "size/1" -> Array.of(1, 2, (r, c) -> c == 0 ? x.rows() : x.columns());
      case "size/2" -> Array.of(dimension(arguments) == 1 ? x.rows() : x.columns());
      case "sum/1", "sum/2" -> reduce(arguments, values -> Arrays.stream(values).sum());
      case "mean/1", "mean/2" -> reduce(arguments, StatUtils::mean);
      case "nanmean/1", "nanmean/2" ->
          reduce(
              arguments,
              values ->
                  StatUtils.mean(Arrays.stream(values).filter(v -> !Double.isNaN(v)).toArray()));
      case "std/1" -> reduce(arguments, values -> Math.sqrt(StatUtils.variance(values)));
      case "cumsum/1", "cumsum/2" -> x.along(dimension(arguments), Functions::cumulate);
      case "diff/1" ->
          x.along(0, v -> IntStream.range(1, v.length).mapToDouble(t -> v[t] - v[t - 1]).toArray());
      case "demean/1" -> demean(x);
      case "detrend/1" -> x.along(0, Functions::detrend);
      case "detrend/2" -> {
        double degree = arguments.get(1).scalar();
        if (degree != 0 && degree != 1) {
          throw new NotEvaluated("only a constant or a line is detrended");
        }
        yield degree == 0 ? demean(x) : x.along(0, Functions::detrend);
      }
      case "repmat/3" ->
          Array.of(
              (long) x.rows() * count(arguments.get(1).scalar()),
              (long) x.columns() * count(arguments.get(2).scalar()),
              (r, c) -> x.at(r % x.rows(), c % x.columns()));
      case "reshape/3" -> reshape(x, arguments.get(1), arguments.get(2));
      default ->
          throw new NotEvaluated(
              "'"
                  + name
                  + "' is neither a variable nor a function that is evaluated with these arguments");
    };
  }

  private static Array filled(List<Array> arguments, double value) {
    double[] sizes = arguments.isEmpty() ? new double[] {1} : Array.join(arguments, false).values();
    if (sizes.length < 1 || sizes.length > 2) {
      throw new NotEvaluated("a matrix has two dimensions");
    }
    return Array.of(count(sizes[0]), count(sizes[sizes.length - 1]), (r, c) -> value);
  }

  private static Array reshape(Array x, Array rows, Array columns) {
    int height =
        rows.size() == 0 ? x.size() / Math.max(1, count(columns.scalar())) : count(rows.scalar());
    int width = columns.size() == 0 ? x.size() / Math.max(1, height) : count(columns.scalar());
    if ((long) height * width != x.size()) {
      throw new NotEvaluated("reshape would change the number of elements");
    }
    return new Array(height, width, x.values(), false);
  }

  private static int count(double value) {
    if (value != Math.rint(value) || value < 0) {
      throw new NotEvaluated(value + " is not a size");
    }
    return (int) value;
  }

  /** The dimension named by a second argument; 0 if there is none. */
  private static int dimension(List<Array> arguments) {
    int dimension = arguments.size() < 2 ? 0 : count(arguments.get(1).scalar());
    if (arguments.size() == 2 && dimension != 1 && dimension != 2) {
      throw new NotEvaluated("a matrix has two dimensions");
    }
    return dimension;
  }

  private static Array reduce(List<Array> arguments, ToDoubleFunction<double[]> summary) {
    return arguments
        .get(0)
        .along(dimension(arguments), values -> new double[] {summary.applyAsDouble(values)});
  }

  private static Array demean(Array x) {
    return x.combine(reduce(List.of(x), StatUtils::mean), (value, mean) -> value - mean);
  }

  private static double[] cumulate(double[] values) {
    for (int t = 1; t < values.length; t++) {
      values[t] += values[t - 1];
    }
    return values;
  }

  private static double[] detrend(double[] values) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, values.length).forEach(t -> line.addData(t, values[t]));
    return Vectors.of(values.length, t -> values[t] - line.predict(t));
  }
}
