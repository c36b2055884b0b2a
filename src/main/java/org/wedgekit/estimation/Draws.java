package org.wedgekit.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.wedgekit.error.Names;

/** Chains of equally weighted draws, all of one length, in memory or read from files on demand. */
public final class Draws {
  /** Passes on columns {@code from} to {@code to - 1} of every {@code step}th draw of a chain. */
  @FunctionalInterface
  interface Source {
    void read(int chain, int step, int from, int to, Consumer<double[]> reader);
  }

  private final List<String> statistics;
  private final List<String> names;
  private final int chains;
  private final int length;
  private final Source source;

  Draws(List<String> statistics, List<String> names, int chains, int length, Source source) {
    this.statistics = statistics;
    this.names = names;
    this.chains = chains;
    this.length = length;
    this.source = source;
  }

  static Draws of(List<String> statistics, List<String> names, List<List<double[]>> rows) {
    Source source =
        (chain, step, from, to, reader) -> {
          for (int i = 0; i < rows.get(chain).size(); i += step) {
            reader.accept(Arrays.copyOfRange(rows.get(chain).get(i), from, to));
          }
        };
    return new Draws(statistics, names, rows.size(), rows.get(0).size(), source);
  }

  /** The parameters' names. */
  public List<String> names() {
    return names;
  }

  /** The names of what the sampler records beside each draw, such as {@code lp__}. */
  public List<String> statistics() {
    return statistics;
  }

  public int chains() {
    return chains;
  }

  /** The number of draws in each chain. */
  public int length() {
    return length;
  }

  /** A parameter's values, by chain and then draw. */
  public double[][] parameter(int index) {
    return parameters(index, index + 1)[0];
  }

  /** A statistic's values, by chain and then draw. */
  public double[][] statistic(String name) {
    int column = Names.indexOf("statistic", name, statistics);
    return columns(column, column + 1)[0];
  }

  /** At most {@code most} points, evenly spaced through all the chains. */
  public List<double[]> points(int most) {
    long total = (long) chains * length;
    long wanted = Math.min(most, total);
    List<double[]> points = new ArrayList<>();
    long[] seen = {0};
    for (int chain = 0; chain < chains && length > 0; chain++) {
      source.read(
          chain,
          1,
          statistics.size(),
          statistics.size() + names.size(),
          point -> {
            if (points.size() < wanted && seen[0]++ == points.size() * total / wanted) {
              points.add(point);
            }
          });
    }
    return points;
  }

  /** Every so many draws of each chain, in memory: about {@code most} in all, or fewer. */
  Draws thinned(int most) {
    int step = (int) Math.max(1, ((long) chains * length + most - 1) / most);
    List<List<double[]>> rows = new ArrayList<>();
    for (int chain = 0; chain < chains; chain++) {
      rows.add(new ArrayList<>());
      if (length > 0) {
        source.read(chain, step, 0, statistics.size() + names.size(), rows.get(chain)::add);
      }
    }
    return of(statistics, names, rows);
  }

  /** Some parameters' values, by parameter, chain and draw, from one pass over the draws. */
  double[][][] parameters(int from, int to) {
    return columns(statistics.size() + from, statistics.size() + to);
  }

  private double[][][] columns(int from, int to) {
    double[][][] columns = new double[to - from][chains][length];
    for (int i = 0; i < chains && length > 0; i++) {
      int chain = i;
      int[] draw = {0};
      source.read(
          chain,
          1,
          from,
          to,
          row -> {
            for (int column = 0; column < row.length; column++) {
              columns[column][chain][draw[0]] = row[column];
            }
            draw[0]++;
          });
    }
    return columns;
  }
}
