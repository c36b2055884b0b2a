package org.wedgekit.economy.inequality.expansion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.BandedLu;
import org.wedgekit.linalg.Vectors;

/** The nonlinear path of a few households who foresee everything, their skills' reversion too. */
final class ExactPath {
  private static final int DATES = 220;

  /** Skills stop reverting at this date, which changes their present value by under 0.5%. */
  private static final int REVERTING = 190;

  private final Stack stack;
  private final int size;
  private final List<Symbol> inputs;
  private final int[] places;
  private final Slopes slopes;
  private final Slopes last;
  private final double[] start;
  private final Map<String, Double> shocks;

  private ExactPath(Stack stack, double[] start, Map<String, Double> shocks) {
    this.stack = stack;
    this.start = start;
    this.shocks = shocks;
    size = start.length;
    inputs =
        Stream.concat(stack.equations.stream(), stack.atRest.stream())
            .flatMap(row -> row.symbols().stream())
            .distinct()
            .toList();
    places =
        inputs.stream()
            .mapToInt(x -> x.kind() == Symbol.Kind.VARIABLE ? stack.names.indexOf(x.name()) : -1)
            .toArray();
    slopes = new Slopes(inputs, stack.equations);
    last = new Slopes(inputs, stack.atRest);
  }

  /** All variables by date, after a surprise, from their values a year before and a guess. */
  static double[][] solve(
      Stack stack, double[] start, Map<String, Double> shocks, IntFunction<double[]> guess) {
    double[] path =
        IntStream.range(0, DATES).mapToObj(guess).flatMapToDouble(Arrays::stream).toArray();
    ExactPath problem = new ExactPath(stack, start, shocks);
    // Steps are not damped: the first raises the residual, and a line search would refuse it.
    for (int steps = 0; problem.improve(path) > 1e-7; steps++) {
      assertThat(steps).as("Newton steps").isLessThan(30);
    }
    return IntStream.range(0, DATES)
        .mapToObj(t -> Arrays.copyOfRange(path, t * start.length, (t + 1) * start.length))
        .toArray(double[][]::new);
  }

  private Slopes.At at(double[] path, int t) {
    double[] values = new double[places.length];
    for (int i = 0; i < values.length; i++) {
      Symbol x = inputs.get(i);
      int date = Math.min(t + x.shift(), DATES - 1);
      if (places[i] >= 0) {
        values[i] = date < 0 ? start[places[i]] : path[date * size + places[i]];
      } else {
        values[i] =
            x.kind() == Symbol.Kind.PARAMETER
                ? (t < REVERTING ? 1 : 0)
                : t == 0 ? shocks.getOrDefault(x.name(), 0.0) : 0;
      }
    }
    return (t == DATES - 1 ? last : slopes).at(values);
  }

  /** Takes a Newton step, and gives its length. */
  private double improve(double[] path) {
    double[] residuals = new double[path.length];
    BandedLu system = new BandedLu(path.length, 2 * size);
    for (int t = 0; t < DATES; t++) {
      Slopes.At at = at(path, t);
      DMatrixRMaj jacobian = at.jacobian();
      System.arraycopy(at.values(), 0, residuals, t * size, size);
      for (int row = 0, i = t * size; row < size; row++, i++) {

        for (int input = 0; input < places.length; input++) {
          int date = Math.min(t + inputs.get(input).shift(), DATES - 1);
          if (places[input] >= 0 && date >= 0) {
            system.add(i, date * size + places[input], jacobian.get(row, input));
          }
        }
      }
    }
    assertThat(system.factor()).isTrue();
    double[] step = system.solve(residuals);
    Vectors.addTo(path, -1, step);
    return Arrays.stream(step).map(Math::abs).max().orElseThrow();
  }
}
