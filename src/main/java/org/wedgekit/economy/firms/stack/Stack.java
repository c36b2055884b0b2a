package org.wedgekit.economy.firms.stack;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Vectors;

/**
 * Expressions repeated at every date. A path holds the unknowns date by date. An expression may use
 * the unknowns one date either side as variables, and given series as shocks.
 */
public final class Stack {
  private final List<String> unknowns;
  private final List<Expr> expressions;
  private final List<Symbol> inputs;
  private final int[] columns;
  private final Program values;

  /**
   * What a stack needs besides the path.
   *
   * @param before the unknowns at the date before the first
   * @param after the unknowns at the date after the last
   * @param series by name and date; their ends extend beyond the dates
   */
  public record Setting(double[] before, double[] after, Map<String, double[]> series) {
    /** With more series, or with new values for some. */
    public Setting with(Map<String, double[]> more) {
      Map<String, double[]> all = new HashMap<>(series);
      all.putAll(more);
      return new Setting(before, after, all);
    }

    public double[] get(String name) {
      return Objects.requireNonNull(series.get(name), name);
    }
  }

  public Stack(List<String> unknowns, Collection<Expr> expressions) {
    this.unknowns = List.copyOf(unknowns);
    this.expressions = List.copyOf(expressions);
    inputs =
        Expr.nodes(expressions).stream()
            .filter(node -> node.operator() == Operator.SYMBOL)
            .map(Expr::symbol)
            .toList();
    columns =
        inputs.stream()
            .mapToInt(symbol -> isUnknown(symbol) ? unknowns.indexOf(symbol.name()) : -1)
            .toArray();
    values = Program.compile(inputs, this.expressions);
  }

  static boolean isUnknown(Symbol symbol) {
    return symbol.kind() == Symbol.Kind.VARIABLE;
  }

  /** The value of every expression, date by date. */
  public double[] evaluate(double[] path, Setting setting) {
    int width = unknowns.size();
    int dates = path.length / width;
    int count = expressions.size();
    double[][] series = new double[inputs.size()][];
    for (int i = 0; i < series.length; i++) {
      if (columns[i] < 0) {
        series[i] = setting.get(inputs.get(i).name());
      }
    }
    Program.Frame frame = values.newFrame();
    double[] in = new double[inputs.size()];
    double[] out = new double[count];
    double[] all = new double[dates * count];
    for (int t = 0; t < dates; t++) {
      for (int i = 0; i < in.length; i++) {
        int date = t + inputs.get(i).shift();
        int column = columns[i];
        if (column < 0) {
          in[i] = series[i][Math.max(0, Math.min(dates - 1, date))];
        } else if (date < 0 || date >= dates) {
          in[i] = (date < 0 ? setting.before() : setting.after())[column];
        } else {
          in[i] = path[date * width + column];
        }
      }
      frame.evaluate(in, out);
      System.arraycopy(out, 0, all, t * count, count);
    }
    return all;
  }

  /** The path of each named expression, for use now and then. */
  public static Map<String, double[]> paths(
      List<String> unknowns, Map<String, Expr> named, double[] path, Setting setting) {
    double[] all = new Stack(unknowns, named.values()).evaluate(path, setting);
    Map<String, double[]> paths = new LinkedHashMap<>();
    for (String name : named.keySet()) {
      int row = paths.size();
      double[] own = Vectors.of(all.length / named.size(), t -> all[t * named.size() + row]);
      paths.put(name, own);
    }
    return paths;
  }
}
