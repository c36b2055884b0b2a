package org.wedgekit.economy.inequality.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.economy.inequality.expansion.PointExpansion.Impulse;
import org.wedgekit.linalg.Vectors;

/**
 * The small-noise expansion of an economy around one distribution (Bhandari, Evans, Golosov and
 * Sargent 2018). Households feel the distribution only through the path of the aggregates, so the
 * large linear system of each order factorises into a {@link PointSystem} for each point and one
 * {@link AggregateSystem}.
 *
 * <p>The last period's aggregates may be away from rest. The distance that aggregate shocks have
 * caused is handed from period to period. The distance that the households' own risk causes in a
 * planner's promises is not: it is large, and its error of third order would act in every period
 * like the start of a new plan. It is found anew, as the distance that an old plan would have.
 */
public final class Expansion {

  private final Expander expander;
  final List<PointSystem> points;
  private final PointSystem markets;
  private final double[] rest;
  private final double[] imbalance;
  private final AggregateSystem system;

  /**
   * One period of the economy.
   *
   * @param aggregates their values in this period
   * @param expected their expected values in the next
   * @param distance how far aggregate shocks leave them from the next period's point of rest
   * @param rules the households' rule at each point
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Outcome(
      double[] aggregates, double[] expected, double[] distance, List<Rule> rules) {}

  Expansion(Expander expander, List<PointSystem> points, double[] rest) {
    this.expander = expander;
    this.points = points;
    this.rest = rest;
    markets = points.get(points.size() - 1);
    imbalance = new double[rest.length];
    points.forEach(at -> Vectors.addTo(imbalance, at.point.weight(), at.contributions()));
    system = AggregateSystem.settled(points, expander.economy().persistence());
  }

  /** The aggregates with which the distribution would stand still without noise. */
  public double[] rest() {
    return rest.clone();
  }

  /** The period after one that no aggregate shock had touched. */
  public Outcome period(double[] shocks, int order) {
    return period(new double[rest.length], shocks, order);
  }

  /**
   * The period that begins with this distribution.
   *
   * @param distance as in the last period's outcome
   * @param shocks the aggregate innovations of this period
   * @param order 1 or 2
   */
  public Outcome period(double[] distance, double[] shocks, int order) {
    List<PointExpansion> terms = points.parallelStream().map(PointExpansion::new).toList();
    List<PointExpansion> households = terms.subList(0, terms.size() - 1);
    double[][] forcing = forcing(shocks);
    if (order == 2) {
      double[][] squares = squares(terms, new Impulse(shocks, system.solve(forcing, distance)));
      IntStream.range(0, forcing.length).forEach(t -> Vectors.addTo(forcing[t], 1, squares[t]));
    }
    Arrays.stream(forcing).forEach(row -> Vectors.addTo(row, 1, imbalance));
    Trajectory prices = system.solve(forcing, distance);
    households.parallelStream().forEach(point -> point.respondTo(prices));
    double[] now = Vectors.plus(rest, 1, prices.at(0));
    double[] expected = Vectors.plus(rest, 1, prices.at(1));
    List<Point> moved = households.stream().map(PointExpansion::moved).toList();
    double[] left = Vectors.plus(now, -1, expander.rest(moved, rest));
    if (order == 2) {
      Trajectory drift = withoutStart(sum(terms, PointExpansion::addOwnRisk));
      households.parallelStream().forEach(point -> point.respondTo(drift));
      Vectors.addTo(now, 1, drift.at(0));
      Vectors.addTo(expected, 1, drift.at(1));
    }
    return new Outcome(now, expected, left, households.stream().map(PointExpansion::rule).toList());
  }

  /**
   * The response to terms that grow in a straight line, with the promises that straighten it too.
   */
  private Trajectory withoutStart(double[][] forcing) {
    Economy economy = expander.economy();
    int[] promises = economy.promises().stream().mapToInt(economy.aggregates()::indexOf).toArray();
    Trajectory unpromised = system.solve(forcing);
    if (promises.length == 0) {
      return unpromised;
    }
    double[][] effects = new double[promises.length][];
    for (int j = 0; j < promises.length; j++) {
      double[] unit = new double[rest.length];
      unit[promises[j]] = 1;
      effects[j] = system.solve(new double[forcing.length][rest.length], unit).bends();
    }
    SimpleMatrix sizes =
        new SimpleMatrix(effects)
            .transpose()
            .pseudoInverse()
            .mult(new SimpleMatrix(unpromised.bends()));
    double[] distance = new double[rest.length];
    IntStream.range(0, promises.length).forEach(j -> distance[promises[j]] = -sizes.get(j));
    return system.solve(forcing, distance);
  }

  private double[][] sum(List<PointExpansion> terms, BiConsumer<PointExpansion, double[][]> add) {
    return Batches.sum(
        terms.size(), system.horizon(), rest.length, (sum, k) -> add.accept(terms.get(k), sum));
  }

  /** The second-order terms that aggregate shocks, past and future, add to the equations. */
  private double[][] squares(List<PointExpansion> terms, Impulse current) {
    double[] sds = markets.block.shockSds;
    List<Impulse> risks = new ArrayList<>();
    for (int i = 0; i < sds.length; i++) {
      if (sds[i] > 0) {
        double[] shocks = new double[sds.length];
        shocks[i] = sds[i];
        risks.add(new Impulse(shocks, system.solve(forcing(shocks))));
      }
    }
    return sum(terms, (point, sum) -> point.addAggregateRisk(current, risks, sum));
  }

  private double[][] forcing(double[] shocks) {
    double[][] forcing = new double[system.horizon()][rest.length];
    for (int i = 0; i < shocks.length; i++) {
      Vectors.addTo(forcing[0], shocks[i], markets.column(markets.block.shock(i)));
    }
    return forcing;
  }
}
