package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;

/**
 * A model's equations in every period of a path. Unknowns and equations are ordered by period. At
 * share s, what is given lies that share of the way from the terminal values to its own, and 1 − s
 * of the terminal values' own residuals is forgiven, so that they solve share 0 exactly.
 */
final class StackedModel implements NonlinearSystem {
  private final Model model;
  private final GivenValues givens;
  private final TimeGrid grid;
  private final PeriodEquations equations;
  private final StackedJacobian jacobian;
  private final Program.Frame residualFrame;
  private final Program.Frame slopeFrame;
  private final int size;
  private final int lags;

  /** Variables and then shocks: one of each for the width of a period in {@link #values}. */
  private final List<Symbol> columns = new ArrayList<>();

  /** By period, from the longest lag to the longest lead, and then by column. */
  private final double[] given;

  private final double[] values;
  private final double[] terminal;

  /** Which inputs are dated, and where each lies in {@link #values} in the first period. */
  private final int[] datedInputs;

  private final int[] offsets;
  private final double[] inputs;
  private final double[] forgiven;
  private final double[][] slopes;
  private final double[] scales;
  private double share;

  StackedModel(Model model, GivenValues givens, TimeGrid grid) {
    this.model = model;
    this.givens = givens;
    this.grid = grid;
    equations = new PeriodEquations(model);
    size = model.variables().size();
    lags = equations.reach(-1);
    jacobian = new StackedJacobian(equations.entries(), size, givens.periods());
    residualFrame = equations.residuals().newFrame();
    slopeFrame = equations.derivatives().newFrame();
    model.variables().forEach(name -> columns.add(Symbol.variable(name, 0)));
    model.shocks().forEach(name -> columns.add(Symbol.shock(name, 0)));
    int width = columns.size();
    terminal = columns.stream().mapToDouble(this::constant).toArray();
    given = new double[(lags + givens.periods() + equations.reach(1)) * width];
    Arrays.setAll(given, k -> givens.value(columns.get(k % width).shifted(k / width + 1 - lags)));
    values = given.clone();
    List<Symbol> symbols = equations.inputs();
    inputs = symbols.stream().mapToDouble(this::constant).toArray();
    datedInputs =
        IntStream.range(0, inputs.length).filter(k -> symbols.get(k).isDynamic()).toArray();
    offsets =
        Arrays.stream(datedInputs)
            .mapToObj(symbols::get)
            .mapToInt(s -> (lags + s.shift()) * width + columns.indexOf(s.shifted(-s.shift())))
            .toArray();
    forgiven = equations.residuals().evaluate(inputs);
    Arrays.setAll(forgiven, i -> Double.isFinite(forgiven[i]) ? forgiven[i] : 0);
    slopes = new double[givens.periods()][equations.entries().size()];
    scales = new double[size * givens.periods()];
  }

  private double constant(Symbol symbol) {
    Map<String, Double> source =
        symbol.kind() == Symbol.Kind.PARAMETER ? model.parameters() : givens.terminal();
    return source.getOrDefault(symbol.name(), 0.0);
  }

  /** The terminal values in every period. */
  double[] guess() {
    double[] guess = new double[scales.length];
    Arrays.setAll(guess, k -> terminal[k % size]);
    return guess;
  }

  /** Moves this problem to a share of the shock. */
  StackedModel atShare(double newShare) {
    share = newShare;
    for (int j = 0; j < terminal.length; j++) {
      double weight = grid.mesh().contains(columns.get(j).name()) ? 1 : share;
      for (int k = j; k < values.length; k += terminal.length) {
        values[k] = weight * given[k] + (1 - weight) * terminal[j];
      }
    }
    differentiate();
    return this;
  }

  private void load(double[] path) {
    for (int t = 0; t < givens.periods(); t++) {
      System.arraycopy(path, t * size, values, (lags + t) * columns.size(), size);
    }
  }

  private void gather(int t) {
    for (int k = 0; k < offsets.length; k++) {
      inputs[datedInputs[k]] = values[t * columns.size() + offsets[k]];
    }
  }

  @Override
  public void residuals(double[] path, double[] residuals) {
    load(path);
    double[] period = new double[size];
    for (int t = 0; t < givens.periods(); t++) {
      gather(t);
      residualFrame.evaluate(inputs, period);
      for (int i = 0; i < size; i++) {
        residuals[t * size + i] = period[i] - (1 - share) * forgiven[i];
      }
    }
  }

  /**
   * Sets the slopes, and each row's scale: how far it moves when every variable moves by its own
   * size, or by 1 if that is more.
   */
  private void differentiate() {
    Arrays.fill(scales, 0);
    List<PeriodEquations.Entry> entries = equations.entries();
    for (int t = 0; t < givens.periods(); t++) {
      gather(t);
      slopeFrame.evaluate(inputs, slopes[t]);
      for (int e = 0; e < entries.size(); e++) {
        PeriodEquations.Entry entry = entries.get(e);
        double level = values[(lags + t + entry.shift()) * columns.size() + entry.variable()];
        scales[t * size + entry.equation()] +=
            Math.abs(slopes[t][e]) * Math.max(1, Math.abs(level));
      }
    }
    Arrays.setAll(scales, row -> scales[row] > 0 && Double.isFinite(scales[row]) ? scales[row] : 1);
  }

  @Override
  public boolean solve(double[] path, double[] residuals, double[] step) {
    differentiate();
    return jacobian.solve(slopes, residuals, step);
  }

  @Override
  public double scale(int row) {
    return scales[row];
  }

  @Override
  public String describe(int row) {
    int equation = row % size;
    String label = model.equations().get(equation).label();
    return "equation " + (equation + 1) + " (" + label + ") " + grid.dates().apply(row / size + 1);
  }

  /** A solution with what was given around it. */
  Trajectory trajectory(DampedNewton.Result result) {
    load(result.path());
    Map<String, double[]> variables = new LinkedHashMap<>();
    Map<String, double[]> shocks = new LinkedHashMap<>();
    for (int j = 0; j < columns.size(); j++) {
      double[] series = new double[values.length / columns.size()];
      for (int t = 0; t < series.length; t++) {
        series[t] = values[t * columns.size() + j];
      }
      (j < size ? variables : shocks).put(columns.get(j).name(), series);
    }
    return new Trajectory(
        1 - lags, givens.periods(), variables, shocks, result.residual(), result.iterations());
  }
}
