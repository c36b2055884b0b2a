package org.wedgekit.economy.inequality.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;

/**
 * A block ready for evaluation. Its rows are the household's equations and then the aggregate ones.
 * Its inputs are the household's variables a period ago, now and a period ahead, the aggregates at
 * the same three dates, the shocks and the noise.
 */
final class CompiledBlock {
  final int states;
  final int size;
  final int aggregates;
  final int rows;
  final int inputs;
  final double[] shockSds;
  final Slopes slopes;
  final Curvature curvature;

  /** The rows at rest, whose inputs are the household's variables and then the aggregates. */
  final Slopes rest;

  CompiledBlock(Block block, Economy economy, Map<String, Expr> restTerms) {
    states = block.states().size();
    size = block.variables().size();
    aggregates = economy.aggregates().size();
    rows = size + aggregates;
    shockSds = block.shocks().stream().mapToDouble(Block.Shock::sd).toArray();
    List<Symbol> dated = new ArrayList<>();
    List<Symbol> undated = new ArrayList<>();
    for (List<String> names : List.of(block.variables(), economy.aggregates())) {
      names.forEach(name -> undated.add(Symbol.variable(name, 0)));
      for (int shift = -1; shift <= 1; shift++) {
        for (String name : names) {
          dated.add(Symbol.variable(name, shift));
        }
      }
    }
    block.shocks().forEach(shock -> dated.add(Symbol.shock(shock.name(), 0)));
    dated.add(Block.NOISE.symbol());
    inputs = dated.size();
    List<Expr> equations = block.rows(economy.equations());
    checkTiming(equations, dated);
    slopes = new Slopes(dated, equations);
    curvature = new Curvature(dated, equations);
    List<Expr> resting = new ArrayList<>(equations);
    restTerms.forEach((name, term) -> resting.set(size + economy.equations().indexOf(name), term));
    resting.replaceAll(row -> row.substitute(CompiledBlock::atRest));
    rest = new Slopes(undated, resting);
  }

  private static Expr atRest(Symbol symbol) {
    return symbol.kind() == Symbol.Kind.VARIABLE ? Expr.variable(symbol.name(), 0) : Expr.ZERO;
  }

  private void checkTiming(List<Expr> equations, List<Symbol> dated) {
    for (int row = 0; row < rows; row++) {
      for (Symbol symbol : equations.get(row).symbols()) {
        int input = dated.indexOf(symbol);
        boolean pastChoice = input >= states && input < own(0);
        boolean pastAggregate = input >= aggregate(-1) && input < aggregate(0);
        boolean ownFuture = input >= own(1) && input < aggregate(-1);
        if (pastChoice || (row < size ? pastAggregate : ownFuture)) {
          throw new IllegalArgumentException(symbol + " may not occur in " + equations.get(row));
        }
      }
    }
  }

  /** The first input that holds the household's variables at a shift. */
  int own(int shift) {
    return (shift + 1) * size;
  }

  /** The first input that holds the aggregates at a shift. */
  int aggregate(int shift) {
    return 3 * size + (shift + 1) * aggregates;
  }

  int shock(int index) {
    return 3 * rows + index;
  }

  int noise() {
    return inputs - 1;
  }
}
