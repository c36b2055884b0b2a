package org.wedgekit.analysis.distortion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.expression.Symbol;
import org.wedgekit.solution.Solution;

/** What is known in a period, the states s(t-1) and shocks e(t), and expectations given it. */
final class InformationSet {
  /** A row with less than this share of its length outside the span of others depends on them. */
  private static final double DEPENDENT = 1e-9;

  final List<Symbol> symbols;

  InformationSet(Solution solution) {
    symbols = known(solution);
  }

  private static List<Symbol> known(Solution solution) {
    return Stream.concat(
            solution.states().stream(),
            solution.model().shocks().stream().map(name -> Symbol.shock(name, 0)))
        .toList();
  }

  /** The expectation of a dated symbol, as a row, under a solution that has no other states. */
  SimpleMatrix expected(Solution solution, Symbol symbol) {
    SimpleMatrix row = new SimpleMatrix(1, symbols.size());
    if (symbols.contains(symbol)) {
      row.set(symbols.indexOf(symbol), 1);
      return row;
    }
    int variable = solution.model().variables().indexOf(symbol.name());
    SimpleMatrix onStates = SimpleMatrix.wrap(solution.stateLoading()).getRow(variable);
    SimpleMatrix onShocks = SimpleMatrix.wrap(solution.shockLoading()).getRow(variable);
    for (int lead = 0; lead < symbol.shift(); lead++) {
      onShocks = onStates.mult(SimpleMatrix.wrap(solution.stateShockLoading()));
      onStates = onStates.mult(SimpleMatrix.wrap(solution.transition()));
    }
    List<Symbol> own = known(solution);
    int states = solution.states().size();
    for (int j = 0; j < own.size(); j++) {
      row.set(symbols.indexOf(own.get(j)), j < states ? onStates.get(j) : onShocks.get(j - states));
    }
    return row;
  }

  /** Those of the candidates that the ones before them do not determine, with their rows. */
  Map<Symbol, SimpleMatrix> basis(Solution solution, Collection<Symbol> candidates) {
    Map<Symbol, SimpleMatrix> basis = new LinkedHashMap<>();
    List<SimpleMatrix> directions = new ArrayList<>();
    for (Symbol candidate : candidates) {
      SimpleMatrix row = expected(solution, candidate);
      SimpleMatrix rest = row;
      for (int pass = 0; pass < 2; pass++) {
        for (SimpleMatrix direction : directions) {
          rest = rest.plus(-rest.dot(direction), direction);
        }
      }
      if (rest.normF() > DEPENDENT * row.normF()) {
        directions.add(rest.divide(rest.normF()));
        basis.put(candidate, row);
      }
    }
    return basis;
  }
}
