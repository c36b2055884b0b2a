package org.wedgekit.economy.inequality.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wedgekit.economy.inequality.expansion.PointExpansion.Impulse;
import org.wedgekit.error.NoAnswerException;

/**
 * The small-noise expansion of an economy around one distribution. Households feel the distribution
 * only through the path of the aggregates, so the large linear system of each order factorises into
 * a {@link PointSystem} for each point and one {@link AggregateSystem}.
 *
 * <p>The last period's aggregates may be away from rest, and the distribution may leave unbalanced
 * the equations that were replaced at rest. Both enter the linear terms in full. Only what
 * aggregate shocks have caused of them is of first order and enters the squares; the rest is due to
 * risk, and squaring it would add large terms of third and fourth order without their counterparts.
 */
public final class Expansion {
  /** The share of a response's peak by which it may still move at the horizon. */
  private static final double SETTLED = 1e-8;

  private static final int SHORTEST = 16;
  private static final int MOST_UNKNOWNS = 2600;

  private final Expander expander;
  final List<PointSystem> points;
  private final PointSystem markets;
  private final double[] rest;
  private final double[] imbalance;
  private final AggregateSystem system;

  /**
   * One period of the economy.
   *
   * @param past what it leaves to the next period, besides the distribution
   * @param expected the expected aggregates of the next period
   * @param rules the households' rule at each point
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Outcome(Past past, double[] expected, List<Rule> rules) {
    public double[] aggregates() {
      return past.aggregates();
    }
  }

  Expansion(Expander expander, List<PointSystem> points, double[] rest) {
    this.expander = expander;
    this.points = points;
    this.rest = rest;
    markets = points.get(points.size() - 1);
    imbalance = new double[rest.length];
    points.forEach(at -> Batches.addTo(imbalance, at.point.weight(), at.contributions()));
    double persistence = expander.economy().persistence();
    int horizon = SHORTEST / 2 + (int) (Math.log(SETTLED) / Math.log(Math.abs(persistence)));
    system = settledSystem(Math.max(SHORTEST, horizon));
  }

  private AggregateSystem settledSystem(int shortest) {
    for (int horizon = shortest; horizon * rest.length <= MOST_UNKNOWNS; horizon += horizon / 2) {
      AggregateSystem trial = new AggregateSystem(points, horizon);
      if (settles(trial)) {
        return trial;
      }
    }
    throw new NoAnswerException(
        "the economy's responses do not settle within "
            + MOST_UNKNOWNS / rest.length
            + " periods: it has no unique stable solution, or one too persistent to expand."
            + " Lower the persistence of the shocks, or bring the parameters nearer to the defaults.");
  }

  /**
   * Whether a disturbance of every equation at once has died away by the horizon, and one foreseen
   * for late in the horizon does not grow on its way back, as it does if solutions are many.
   */
  private boolean settles(AggregateSystem trial) {
    int horizon = trial.horizon();
    double[][] forcing = new double[horizon][rest.length];
    Arrays.setAll(forcing[0], i -> Math.cos(i));
    Trajectory early = trial.solve(forcing);
    double[] movement = early.at(horizon - 1).clone();
    Batches.addTo(movement, -1, early.at(horizon - 2));
    int late = 3 * horizon / 4;
    Collections.swap(Arrays.asList(forcing), 0, late);
    Trajectory foreseen = trial.solve(forcing);
    return peak(movement) <= SETTLED * peak(early.at(0))
        && peak(foreseen.at(0)) <= 10 * peak(foreseen.at(late));
  }

  private static double peak(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  /** The aggregates with which the distribution would stand still without noise. */
  public double[] rest() {
    return rest.clone();
  }

  /** The period after one in which the aggregates were at rest. */
  public Outcome period(double[] shocks, int order) {
    return period(Past.calm(rest), shocks, order);
  }

  /**
   * The period that begins with this distribution.
   *
   * @param shocks the aggregate innovations of this period
   * @param order 1 or 2
   */
  public Outcome period(Past past, double[] shocks, int order) {
    double[] distance = past.aggregates();
    Batches.addTo(distance, -1, rest);
    double[][] forcing = forcing(shocks);
    Trajectory firstOrder = system.solve(forcing);
    past.addWake(firstOrder);
    Arrays.stream(forcing).forEach(terms -> Batches.addTo(terms, 1, imbalance));
    List<PointExpansion> terms = points.parallelStream().map(PointExpansion::new).toList();
    if (order == 2) {
      double[][] squares = secondOrder(terms, new Impulse(shocks, firstOrder));
      IntStream.range(0, forcing.length).forEach(t -> Batches.addTo(forcing[t], 1, squares[t]));
    }
    Trajectory prices = system.solve(forcing, distance);
    List<PointExpansion> households = terms.subList(0, terms.size() - 1);
    households.parallelStream().forEach(point -> point.respondTo(prices));
    double[] now = level(prices, 0);
    return new Outcome(
        order == 2 ? new Past(now, firstOrder, restChange(firstOrder)) : Past.calm(now),
        level(prices, 1),
        households.stream().map(PointExpansion::rule).toList());
  }

  /** How the aggregates at rest change when the states move by their terms of first order. */
  private double[] restChange(Trajectory firstOrder) {
    List<Point> moved =
        points.subList(0, points.size() - 1).parallelStream()
            .map(at -> at.moved(firstOrder))
            .toList();
    double[] change = expander.rest(moved, rest);
    Batches.addTo(change, -1, rest);
    return change;
  }

  /** The terms of second order in the aggregate equations at each date. */
  private double[][] secondOrder(List<PointExpansion> terms, Impulse current) {
    double[] sds = markets.block.shockSds;
    List<Impulse> risks = new ArrayList<>();
    for (int i = 0; i < sds.length; i++) {
      if (sds[i] > 0) {
        double[] shocks = new double[sds.length];
        shocks[i] = sds[i];
        risks.add(new Impulse(shocks, system.solve(forcing(shocks))));
      }
    }
    return Batches.sum(
        terms.size(),
        system.horizon(),
        rest.length,
        (sum, k) -> terms.get(k).addSecondOrder(current, risks, sum));
  }

  private double[][] forcing(double[] shocks) {
    double[][] forcing = new double[system.horizon()][rest.length];
    for (int i = 0; i < shocks.length; i++) {
      Batches.addTo(forcing[0], shocks[i], markets.column(markets.block.shock(i)));
    }
    return forcing;
  }

  private double[] level(Trajectory prices, int date) {
    double[] level = rest.clone();
    Batches.addTo(level, 1, prices.at(date));
    return level;
  }
}
