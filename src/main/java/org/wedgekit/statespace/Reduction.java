package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Model;
import org.wedgekit.solution.LinearSystem;

/**
 * A model without the variables that nothing else depends on, such as hand-written measurement
 * equations. Those become sums of the remaining variables and their lags, so that neither the
 * solver nor the filter carries them.
 */
final class Reduction {
  /**
   * A sum in the core's variables and the shocks alone.
   *
   * @param bounds each weight with the terms that make it up made positive, by which a weight that
   *     should cancel is told from a small one
   */
  record Expansion(Map<Symbol, Expr> weights, Map<Symbol, Expr> bounds) {}

  private final LinearSystem core;

  /** Each variable that was taken out, in the core's variables and the shocks. */
  private final Map<String, Expansion> definitions = new HashMap<>();

  private final Set<Symbol> wholeStates = new LinkedHashSet<>();

  /** Takes out what it can, or nothing. */
  Reduction(Model model, ForcingTerms forcing, boolean reduce) {
    List<Map<Symbol, Expr>> rows = forcing.rows;
    Map<String, Set<Integer>> uses = new LinkedHashMap<>();
    model.variables().forEach(name -> uses.put(name, new TreeSet<>()));
    for (int row = 0; row < rows.size(); row++) {
      for (Symbol symbol : rows.get(row).keySet()) {
        uses.getOrDefault(symbol.name(), new HashSet<>()).add(row);
        for (int shift = symbol.shift(); shift < 0; shift++) {
          wholeStates.add(new Symbol(symbol.kind(), symbol.name(), shift));
        }
      }
    }
    Map<Integer, String> removed = reduce ? remove(rows, uses) : Map.of();
    List<Map.Entry<Integer, String>> order = new ArrayList<>(removed.entrySet());
    Collections.reverse(order);
    for (Map.Entry<Integer, String> entry : order) {
      Map<Symbol, Expr> others = new LinkedHashMap<>(rows.get(entry.getKey()));
      Expr own = Objects.requireNonNull(others.remove(Symbol.variable(entry.getValue(), 0)));
      others.replaceAll((symbol, slope) -> slope.over(own).negate());
      definitions.put(entry.getValue(), expand(others));
    }
    core =
        new LinearSystem(
            List.copyOf(uses.keySet()),
            forcing.shocks,
            IntStream.range(0, rows.size())
                .filter(row -> !removed.containsKey(row))
                .mapToObj(rows::get)
                .toList(),
            !forcing.forcing.isEmpty());
  }

  /** Removes variables that one equation alone uses, and returns them by equation, in order. */
  private static Map<Integer, String> remove(
      List<Map<Symbol, Expr>> rows, Map<String, Set<Integer>> uses) {
    Map<Integer, String> removed = new LinkedHashMap<>();
    for (int before = -1; before < removed.size(); ) {
      before = removed.size();
      for (String name : List.copyOf(uses.keySet())) {
        Set<Integer> users = uses.getOrDefault(name, Set.of());
        if (users.size() == 1) {
          Integer row = users.iterator().next();
          if (defines(rows.get(row), name)) {
            removed.put(row, name);
            uses.remove(name);
            uses.values().forEach(others -> others.remove(row));
          }
        }
      }
    }
    return removed;
  }

  private static boolean defines(Map<Symbol, Expr> row, String name) {
    return row.keySet().stream()
        .allMatch(symbol -> symbol.name().equals(name) ? symbol.shift() == 0 : symbol.shift() <= 0);
  }

  LinearSystem core() {
    return core;
  }

  /** The states of the whole model, as seen from the period after them. */
  Set<Symbol> wholeStates() {
    return wholeStates;
  }

  /** Expands a sum of current and lagged variables. */
  Expansion expand(Map<Symbol, Expr> terms) {
    Expansion all = new Expansion(new LinkedHashMap<>(), new LinkedHashMap<>());
    terms.forEach(
        (symbol, weight) -> {
          Map<Symbol, Expr> itself = Map.of(symbol.shifted(-symbol.shift()), Expr.ONE);
          Expansion definition =
              definitions.getOrDefault(symbol.name(), new Expansion(itself, itself));
          add(all.weights, weight, definition.weights, symbol.shift());
          add(all.bounds, Expr.apply(Operator.ABS, weight), definition.bounds, symbol.shift());
        });
    all.weights.values().removeIf(Expr::isZero);
    return all;
  }

  private static void add(Map<Symbol, Expr> sum, Expr factor, Map<Symbol, Expr> terms, int shift) {
    terms.forEach(
        (part, weight) -> sum.merge(part.shifted(shift), factor.times(weight), Expr::plus));
  }
}
