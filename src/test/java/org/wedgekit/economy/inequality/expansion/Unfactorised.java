package org.wedgekit.economy.inequality.expansion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;

/**
 * The expansion by brute force: every variable of every point at every date in one linear system,
 * with derivatives of its own. It takes only the point of rest from the code under test.
 */
final class Unfactorised {
  private static final int DATES = 90;

  private final Economy economy;
  private final Stack stack;
  private final List<Symbol> inputs;
  private final double[] rest;
  private final List<Map<Symbol, Double>> slopes = new ArrayList<>();
  private final List<Bend> bends = new ArrayList<>();

  private record Bend(int row, int left, int right, double value) {}

  /** Deviations of the variables at dates from -1 on, and the shocks of date 0. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Deviation(double[][] path, Map<String, Double> shocks) {}

  Unfactorised(Economy economy, List<Point> points, Expansion expansion) {
    this.economy = economy;
    stack = new Stack(economy, points);
    rest = stack.rest(expansion);
    inputs = stack.equations.stream().flatMap(row -> row.symbols().stream()).distinct().toList();
    for (int row = 0; row < rest.length; row++) {
      Map<Symbol, Double> values = new HashMap<>();
      for (var slope : Derivatives.gradient(stack.equations.get(row), any -> true).entrySet()) {
        values.put(slope.getKey(), atRest(slope.getValue()));
        for (var bend : Derivatives.gradient(slope.getValue(), any -> true).entrySet()) {
          bends.add(
              new Bend(
                  row,
                  inputs.indexOf(slope.getKey()),
                  inputs.indexOf(bend.getKey()),
                  atRest(bend.getValue())));
        }
      }
      slopes.add(values);
    }
  }

  private double atRest(Expr expression) {
    return expression.evaluate(
        x -> x.kind() == Symbol.Kind.VARIABLE ? rest[stack.names.indexOf(x.name())] : 0);
  }

  /**
   * All variables at date 0: the aggregates, and at each point those of a household that starts so
   * far from it in every state and draws so much of every shock.
   */
  double[] period(Map<String, Double> shocks, double distance, double draw, int order) {
    Deviation common = respond(shocks, 0, false);
    Map<String, Double> draws = new HashMap<>();
    stack.ownShocks.keySet().forEach(name -> draws.put(name, draw));
    Deviation own = respond(draws, distance, true);
    double[][] everyone = new double[DATES][rest.length];
    double[][] single = new double[DATES][rest.length];
    for (double[] terms : everyone) {
      Arrays.setAll(terms, row -> atRest(stack.equations.get(row)));
      Arrays.setAll(
          terms,
          row ->
              terms[row] + (order - 1) * slopes.get(row).getOrDefault(Block.NOISE.symbol(), 0.0));
    }
    if (order == 2) {
      addSquare(common, common, 0.5, 0, everyone);
      addSquare(own, own, 0.5, 0, single);
      addSquare(own, common, 1, 0, single);
      for (Block.Shock shock : economy.markets().shocks()) {
        addRisk(respond(Map.of(shock.name(), shock.sd()), 0, false), 1, everyone);
      }
      stack.ownShocks.forEach(
          (name, sd) -> {
            Deviation risk = respond(Map.of(name, sd), 0, true);
            addRisk(risk, 0, everyone);
            addSquare(risk, risk, -0.5, 0, single);
          });
    }
    double[] sum = rest.clone();
    for (double[][] path :
        List.of(common.path(), own.path(), solve(everyone, false), solve(single, true))) {
      Arrays.setAll(sum, i -> sum[i] + path[1][i]);
    }
    return sum;
  }

  private void addRisk(Deviation risk, int first, double[][] forcing) {
    for (int date = first; date <= DATES; date++) {
      addSquare(risk, risk, 0.5, date, forcing);
    }
  }

  private void addSquare(Deviation u, Deviation v, double scale, int start, double[][] forcing) {
    for (int t = Math.max(0, start - 1); t < DATES; t++) {
      double[] left = at(u, t - start);
      double[] right = at(v, t - start);
      for (Bend bend : bends) {
        forcing[t][bend.row()] += scale * bend.value() * left[bend.left()] * right[bend.right()];
      }
    }
  }

  private double[] at(Deviation deviation, int date) {
    double[] values = new double[inputs.size()];
    for (int i = 0; i < values.length; i++) {
      Symbol x = inputs.get(i);
      if (x.kind() != Symbol.Kind.VARIABLE) {
        values[i] = date == 0 ? deviation.shocks().getOrDefault(x.name(), 0.0) : 0;
      } else if (date + x.shift() >= -1) {
        values[i] = deviation.path()[date + x.shift() + 1][stack.names.indexOf(x.name())];
      }
    }
    return values;
  }

  private Deviation respond(Map<String, Double> shocks, double distance, boolean fixedPrices) {
    double[][] start = new double[DATES + 2][rest.length];
    stack.states.forEach(name -> start[0][stack.names.indexOf(name)] = distance);
    double[] impulse = at(new Deviation(start, shocks), 0);
    double[][] forcing = new double[DATES][rest.length];
    for (int row = 0; row < rest.length; row++) {
      for (var slope : slopes.get(row).entrySet()) {
        forcing[0][row] += slope.getValue() * impulse[inputs.indexOf(slope.getKey())];
      }
    }
    double[][] path = solve(forcing, fixedPrices);
    path[0] = start[0];
    return new Deviation(path, shocks);
  }

  private double[][] solve(double[][] forcing, boolean fixedPrices) {
    int size = rest.length;
    DMatrixSparseTriplet matrix =
        new DMatrixSparseTriplet((DATES + 1) * size, (DATES + 1) * size, 0);
    DMatrixRMaj terms = new DMatrixRMaj(matrix.numRows, 1);
    for (int row = 0; row < size; row++) {
      boolean aggregate = row >= size - economy.aggregates().size();
      // States and aggregates end in a straight line; choices follow from their own equations.
      boolean straight = aggregate || stack.states.contains(stack.names.get(row));
      for (int t = 0; t < DATES + (straight ? 0 : 1); t++) {
        if (fixedPrices && aggregate) {
          matrix.addItem(t * size + row, t * size + row, 1);
          continue;
        }
        terms.set(
            t * size + row,
            t < DATES ? -forcing[t][row] : forcing[t - 2][row] - 2 * forcing[t - 1][row]);
        for (var slope : slopes.get(row).entrySet()) {
          Symbol x = slope.getKey();
          if (x.kind() == Symbol.Kind.VARIABLE && t + x.shift() >= 0) {
            matrix.addItem(
                t * size + row,
                (t + x.shift()) * size + stack.names.indexOf(x.name()),
                slope.getValue());
          }
        }
      }
      for (int back = 0; straight && back <= 2; back++) {
        matrix.addItem(DATES * size + row, (DATES - back) * size + row, back == 1 ? -2 : 1);
      }
    }
    DMatrixRMaj solution = terms.createLike();
    assertThat(
            CommonOps_DSCC.solve(
                DConvertMatrixStruct.convert(matrix, (DMatrixSparseCSC) null), terms, solution))
        .isTrue();
    double[][] path = new double[DATES + 2][size];
    for (int t = 0; t <= DATES; t++) {
      System.arraycopy(solution.data, t * size, path[t + 1], 0, size);
    }
    return path;
  }
}
