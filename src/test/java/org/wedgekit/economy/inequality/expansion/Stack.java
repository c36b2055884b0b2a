package org.wedgekit.economy.inequality.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;

/** An economy of a few points written out as one ordinary model, with the aggregates last. */
final class Stack {
  final List<String> names = new ArrayList<>();
  final List<String> states = new ArrayList<>();
  final List<Expr> equations = new ArrayList<>();

  /** The equations of a last date, at which the states stand still. */
  final List<Expr> atRest = new ArrayList<>();

  final Map<String, Double> ownShocks = new LinkedHashMap<>();

  Stack(Economy economy, List<Point> points) {
    List<Expr> sums = new ArrayList<>(economy.markets().rows(economy.equations()));
    for (int k = 0; k < points.size(); k++) {
      Block block = economy.households().get(points.get(k).type());
      String suffix = "_" + k;
      block.variables().forEach(name -> names.add(name + suffix));
      block.states().forEach(name -> states.add(name + suffix));
      block.shocks().forEach(shock -> ownShocks.put(shock.name() + suffix, shock.sd()));
      List<Expr> rows = block.rows(economy.equations());
      rows.replaceAll(
          row ->
              row.substitute(
                  x ->
                      Expr.of(
                          x.kind() == Symbol.Kind.SHOCK || block.variables().contains(x.name())
                              ? new Symbol(x.kind(), x.name() + suffix, x.shift())
                              : x)));
      int own = block.variables().size();
      equations.addAll(rows.subList(0, own));
      for (int i = 0; i < sums.size(); i++) {
        sums.set(i, sums.get(i).plus(rows.get(own + i).times(points.get(k).weight())));
      }
    }
    names.addAll(economy.aggregates());
    atRest.addAll(equations);
    states.forEach(
        name ->
            atRest.set(names.indexOf(name), Expr.variable(name, 0).minus(Expr.variable(name, -1))));
    for (int i = 0; i < sums.size(); i++) {
      atRest.add(economy.atRest().getOrDefault(economy.equations().get(i), sums.get(i)));
    }
    equations.addAll(sums);
  }

  double[] rest(Expansion expansion) {
    return DoubleStream.concat(
            expansion.points.stream().flatMapToDouble(point -> Arrays.stream(point.level)),
            Arrays.stream(expansion.rest()))
        .toArray();
  }

  /** All variables, for a household at each point that starts off it and draws shocks. */
  static double[] values(
      Expansion.Outcome outcome, List<Point> points, double distance, double draw) {
    DoubleStream households =
        IntStream.range(0, points.size())
            .mapToObj(
                k ->
                    outcome
                        .rules()
                        .get(k)
                        .apply(
                            Arrays.stream(points.get(k).state()).map(z -> z + distance).toArray(),
                            draw,
                            draw))
            .flatMapToDouble(Arrays::stream);
    return DoubleStream.concat(households, Arrays.stream(outcome.aggregates())).toArray();
  }
}
