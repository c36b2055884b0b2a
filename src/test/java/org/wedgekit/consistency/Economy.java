package org.wedgekit.consistency;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A linear model in unit scale, apart from any way of writing it. Each variable's distance from its
 * level is the sum of its terms and its drift.
 *
 * @param shocks the shocks' sizes and correlations. The first is the spending shock, and moves the
 *     first variable
 */
record Economy(List<Variable> variables, Noise shocks, KnownPath known) {
  /** What a term multiplies. */
  enum Source {
    VARIABLE,
    SHOCK,
    KNOWN
  }

  /** A variable's part in the model. There is one unit root for each trend. */
  enum Role {
    CYCLE,
    WEDGE,
    TREND,
    FOLLOWER,
    COMBINATION
  }

  /** A weight on something that lies {@code shift} periods ahead. */
  record Term(Source source, int index, int shift, double weight) {
    static Term on(int variable, int shift, double weight) {
      return new Term(Source.VARIABLE, variable, shift, weight);
    }

    Term times(double factor) {
      return new Term(source, index, shift, factor * weight);
    }
  }

  /** A variable and its equation. */
  record Variable(String name, Role role, double level, double drift, List<Term> terms) {}

  /** Normal noises, independent over time. */
  record Noise(double[] deviations, double[][] correlations) {
    int size() {
      return deviations.length;
    }

    /** Cholesky's factor when the noises are taken in this order, with rows and columns unmoved. */
    double[][] factor(List<Integer> order) {
      double[][] factor = new double[size()][size()];
      for (int a = 0; a < size(); a++) {
        int i = order.get(a);
        for (int j : order.subList(0, a + 1)) {
          double rest = correlations[i][j] - Rows.dot(factor[i], factor[j]);
          factor[i][j] = i == j ? Math.sqrt(rest) : rest / factor[j][j];
        }
      }
      for (int i = 0; i < size(); i++) {
        factor[i] = Rows.times(deviations[i], factor[i]);
      }
      return factor;
    }

    double[][] factor() {
      return factor(IntStream.range(0, size()).boxed().toList());
    }
  }

  /** A deterministic variable: its level, and its distance from that in periods 1, 2 and so on. */
  record KnownPath(double level, double[] path) {
    boolean exists() {
      return path.length > 0;
    }

    double at(int clock) {
      return clock >= 1 && clock <= path.length ? path[clock - 1] : 0;
    }
  }

  /**
   * Factors that estimation or a counterfactual moves.
   *
   * @param persistence on the first term of the first variable
   * @param size on the first shock
   * @param growth on every drift
   * @param tilt on every observation trend
   * @param wedge on the wedge's loadings
   */
  record Point(double persistence, double size, double growth, double tilt, double wedge) {
    static final Point START = new Point(1, 1, 1, 1, 1);

    Point withoutWedge() {
      return new Point(persistence, size, growth, tilt, 0);
    }
  }

  Economy at(Point point) {
    double[] deviations = shocks.deviations().clone();
    deviations[0] *= point.size();
    return new Economy(
        IntStream.range(0, variables.size()).mapToObj(i -> moved(i, point)).toList(),
        new Noise(deviations, shocks.correlations()),
        known);
  }

  private Variable moved(int index, Point point) {
    Variable old = variables.get(index);
    double all = old.role() == Role.WEDGE ? point.wedge() : 1;
    List<Term> terms =
        IntStream.range(0, old.terms().size())
            .mapToObj(j -> old.terms().get(j).times(index + j == 0 ? point.persistence() : all))
            .toList();
    return new Variable(old.name(), old.role(), old.level(), old.drift() * point.growth(), terms);
  }

  List<Integer> all(Role role) {
    return IntStream.range(0, variables.size())
        .filter(i -> variables.get(i).role() == role)
        .boxed()
        .toList();
  }

  static String shockName(int shock) {
    return "e" + (shock + 1);
  }
}
