package org.wedgekit.report.economy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Table;

/** The paths of the same variables in one or more models, as figures and tables. */
public final class PathSet {
  /** A few charts of so many points each take the page's whole width. */
  private static final int LONG_PATH = 400;

  private static final int MOST_STACKED = 3;

  private final String axis;
  private final double[] positions;
  private final Map<String, Function<String, double[]>> models = new LinkedHashMap<>();
  private UnaryOperator<String> titles = variable -> variable;
  private UnaryOperator<String> units = variable -> "%";

  /** Over the given positions. A path that is longer is cut. */
  public PathSet(String axis, double[] positions) {
    this.axis = axis;
    this.positions = positions;
  }

  /** Over so many periods, counted from 0. */
  public PathSet(String axis, int periods) {
    this(axis, IntStream.range(0, periods).asDoubleStream().toArray());
  }

  /** Sets each chart's title and unit, which are otherwise the variable's name and per cent. */
  public PathSet labelled(UnaryOperator<String> title, UnaryOperator<String> unit) {
    titles = title;
    units = unit;
    return this;
  }

  /** Adds a model, which gives each variable's path. */
  public PathSet with(String model, Function<String, double[]> paths) {
    models.put(model, paths.andThen(path -> Arrays.copyOf(path, positions.length)));
    return this;
  }

  /** A chart for each variable, with a solid line for the first model and dashes for the others. */
  public Figure figure(String caption, Collection<String> variables) {
    String first = models.keySet().iterator().next();
    List<Chart> charts = new ArrayList<>();
    for (String variable : variables) {
      Chart chart = Chart.over(titles.apply(variable), positions).axes(axis, units.apply(variable));
      models.forEach(
          (model, paths) -> {
            if (model.equals(first)) {
              chart.line(model, paths.apply(variable));
            } else {
              chart.dashed(model, paths.apply(variable));
            }
          });
      charts.add(chart);
    }
    boolean wide = positions.length >= LONG_PATH && charts.size() <= MOST_STACKED;
    return wide ? new Figure(caption, 1, charts) : Figure.of(caption, charts);
  }

  /** One model's paths side by side, in the years that pass a test of their index. */
  public Table table(String title, String model, Collection<String> variables, IntPredicate shown) {
    List<double[]> paths =
        variables.stream().map(Objects.requireNonNull(models.get(model))).toList();
    Table table = new Table(title, "year", variables);
    for (int row : IntStream.range(0, positions.length).filter(shown).toArray()) {
      String year = String.valueOf(positions[row]).replaceFirst("\\.0$", "");
      table.row(year, paths.stream().mapToDouble(path -> path[row]).toArray());
    }
    return table;
  }

  /** The path with zeros where it is within the solver's rounding of zero. */
  public static double[] denoised(double rounding, double... path) {
    return Arrays.stream(path).map(value -> Math.abs(value) < rounding ? 0 : value).toArray();
  }
}
