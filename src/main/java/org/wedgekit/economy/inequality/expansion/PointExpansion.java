package org.wedgekit.economy.inequality.expansion;

import java.util.Arrays;
import java.util.List;
import org.wedgekit.linalg.Vectors;

/**
 * One point's terms. Those of second order solve the same linear equations as those of first order,
 * forced by {@code f(t) = E0 d(t)' H d(t) / 2}, where {@code H} is an equation's Hessian and {@code
 * d(t)} the first-order deviation of its inputs. Every future shock adds its variance times the
 * square of its own response to that expectation.
 */
final class PointExpansion {
  /** Dates enough for a response that is constant from the second on. */
  private static final int SHORT = 3;

  private final PointSystem system;
  private final CompiledBlock block;
  private final Rule rule;

  /** For each piece of a household's news, the inputs' deviations at dates -1, 0 and from 1 on. */
  private final double[][][] news;

  PointExpansion(PointSystem system) {
    this.system = system;
    block = system.block;
    rule = new Rule(system.point.state(), system.level, block.shockSds.length);
    news = new double[block.size == 0 ? 0 : rule.linear.length][SHORT][block.inputs];
    for (int i = 0; i < news.length; i++) {
      double[][] forcing = new double[SHORT][block.rows];
      double[] start = new double[block.states];
      if (i < block.states) {
        start[i] = 1;
      } else {
        forcing[0] = system.column(block.shock(i - block.states));
        news[i][1][block.shock(i - block.states)] = 1;
      }
      Trajectory path = system.respond(forcing, start);
      Vectors.addTo(rule.linear[i], 1, path.at(0));
      for (int t = -1; t <= 1; t++) {
        path.window(t, news[i][t + 1], 0);
      }
    }
  }

  Rule rule() {
    return rule;
  }

  /** Adds the response to a path of the aggregates to the rule. */
  void respondTo(Trajectory prices) {
    Vectors.addTo(rule.constant, 1, system.respond(prices).at(0));
  }

  /** The point at the states that the rule gives so far. */
  Point moved() {
    return Point.of(
        system.point.type(), system.point.weight(), Arrays.copyOf(rule.constant, block.states));
  }

  /**
   * Adds the second-order terms of aggregate shocks, at given aggregates, to the rule and to the
   * aggregate equations.
   *
   * @param current what has happened to the economy
   * @param risks the effects of one standard deviation of each aggregate shock
   */
  void addAggregateRisk(Impulse current, List<Impulse> risks, double[][] sum) {
    int horizon = sum.length;
    double[] hessian = block.curvature.at(system.inputs);
    double[][] forcing = new double[horizon][block.rows];
    for (Impulse risk : risks) {
      double[][] deviations = deviations(risk);
      for (int t = 0; t < horizon; t++) {
        block.curvature.add(hessian, deviations[t], deviations[t], 0.5, forcing[t], block.rows);
      }
    }
    for (int t = 1; t < horizon; t++) {
      Vectors.addTo(forcing[t], 1, forcing[t - 1]);
    }
    double[][] deviations = deviations(current);
    // The economy-wide block's noise stands for aggregate risk, and a household's for its own.
    double[] drift = block.size == 0 ? system.column(block.noise()) : new double[block.rows];
    for (int t = 0; t < horizon; t++) {
      Vectors.addTo(forcing[t], 1, drift);
      block.curvature.add(
          hessian, deviations[t + 1], deviations[t + 1], 0.5, forcing[t], block.rows);
    }
    Trajectory path = respond(forcing);
    Vectors.addTo(rule.constant, 1, path.at(0));
    system.contribute(forcing, path, sum);
    for (int i = 0; i < news.length; i++) {
      double[][] cross = new double[horizon][block.size];
      for (int t = 0; t < horizon; t++) {
        block.curvature.add(
            hessian, news[i][t == 0 ? 1 : 2], deviations[t + 1], 1, cross[t], block.size);
      }
      Vectors.addTo(rule.linear[i], 1, respond(cross).at(0));
    }
  }

  /** The same for the households' own shocks, their spread around the point and their drift. */
  void addOwnRisk(double[][] sum) {
    if (block.size == 0) {
      return;
    }
    double[] hessian = block.curvature.at(system.inputs);
    double[][] steps = new double[SHORT][block.rows];
    steps[0] = system.column(block.noise());
    for (int i = block.states; i < news.length; i++) {
      for (int t = 0; t < SHORT; t++) {
        block.curvature.add(
            hessian, news[i][t], news[i][t], covariance(i, i) / 2, steps[t], block.rows);
      }
    }
    double[][] forcing = new double[sum.length][];
    for (int t = 0; t < forcing.length; t++) {
      forcing[t] = t == 0 ? new double[block.rows] : forcing[t - 1].clone();
      Vectors.addTo(forcing[t], 1, steps[Math.min(t, SHORT - 1)]);
    }
    Vectors.addTo(rule.constant, 1, respond(forcing).at(0));
    double[][] dispersion = addSquares(hessian);
    for (int t = 0; t < forcing.length; t++) {
      Vectors.addTo(forcing[t], 1, dispersion[Math.min(t, 1)]);
    }
    system.contribute(forcing, respond(forcing), sum);
  }

  private Trajectory respond(double[][] forcing) {
    return system.respond(forcing, new double[block.states]);
  }

  /** Fills in the rule's squares, and gives their mean forcing at date 0 and from date 1 on. */
  private double[][] addSquares(double[] hessian) {
    double[][] mean = new double[2][block.rows];
    for (int i = 0; i < news.length; i++) {
      for (int j = 0; j <= i; j++) {
        double[][] square = new double[2][block.rows];
        for (int t = 0; t <= 1; t++) {
          block.curvature.add(
              hessian, news[i][t + 1], news[j][t + 1], i == j ? 0.5 : 1, square[t], block.rows);
          Vectors.addTo(mean[t], covariance(i, j), square[t]);
        }
        rule.quadratic[i][j] = respond(new double[][] {square[0], square[1], square[1]}).at(0);
      }
    }
    return mean;
  }

  private double covariance(int i, int j) {
    if (i < block.states) {
      return system.point.spread()[i * block.states + j];
    }
    return i == j ? Math.pow(block.shockSds[i - block.states], 2) : 0;
  }

  /** The inputs' first-order deviations at each date from -1 on. */
  private double[][] deviations(Impulse impulse) {
    Trajectory prices = impulse.prices();
    Trajectory own = system.respond(prices);
    double[][] deviations = new double[prices.horizon() + 1][block.inputs];
    for (int t = -1; t < prices.horizon(); t++) {
      own.window(t, deviations[t + 1], block.own(-1));
      prices.window(t, deviations[t + 1], block.aggregate(-1));
    }
    if (block.size == 0) {
      System.arraycopy(impulse.shocks(), 0, deviations[1], block.shock(0), block.shockSds.length);
    }
    return deviations;
  }

  /** Aggregate shocks at date 0 and the first-order path of the aggregates. */
  @SuppressWarnings("ArrayRecordComponent")
  record Impulse(double[] shocks, Trajectory prices) {}
}
