package org.wedgekit.economy.inequality.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wedgekit.expression.Expr;

/** An economy's equations and derivatives, compiled once to be expanded around any distribution. */
public final class Expander {
  private final Economy economy;
  private final List<CompiledBlock> blocks = new ArrayList<>();

  public Expander(Economy economy) {
    this.economy = economy;
    Map<String, Expr> dropped = new HashMap<>();
    economy.atRest().keySet().forEach(name -> dropped.put(name, Expr.ZERO));
    economy.households().forEach(block -> blocks.add(new CompiledBlock(block, economy, dropped)));
    blocks.add(new CompiledBlock(economy.markets(), economy, economy.atRest()));
  }

  public Economy economy() {
    return economy;
  }

  /** The aggregates with which the distribution would stand still without noise. */
  public double[] rest(List<Point> distribution) {
    return rest(distribution, guess());
  }

  double[] rest(List<Point> distribution, double[] guess) {
    return RestPoint.solve(blocks, withMarkets(distribution), guess).aggregates();
  }

  /** The expansion around a distribution, whose weights sum to one. */
  public Expansion around(List<Point> distribution) {
    return around(distribution, guess());
  }

  /** The same, with a guess of the aggregates at rest. */
  public Expansion around(List<Point> distribution, double[] guess) {
    List<Point> points = withMarkets(distribution);
    RestPoint rest = RestPoint.solve(blocks, points, guess);
    List<PointSystem> systems =
        IntStream.range(0, points.size())
            .parallel()
            .mapToObj(
                k -> new PointSystem(blocks.get(points.get(k).type()), points.get(k), rest, k))
            .toList();
    return new Expansion(this, systems, rest.aggregates());
  }

  private double[] guess() {
    return economy.guess().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private List<Point> withMarkets(List<Point> distribution) {
    List<Point> points = new ArrayList<>(distribution);
    points.add(Point.of(blocks.size() - 1, 1));
    return points;
  }
}
