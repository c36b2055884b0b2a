package org.wedgekit.analysis.distortion;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;

/** Finds the processes that only shocks and their own past move, such as productivity. */
final class Exogenous {
  private Exogenous() {}

  /** Each such variable, in order of declaration, with the index of its equation. */
  static Map<String, Integer> processes(Model model) {
    Map<String, Integer> candidates = new HashMap<>();
    for (int i = 0; i < model.equations().size(); i++) {
      Equation equation = model.equations().get(i);
      List<Symbol> variables = variables(equation.residual());
      List<Symbol> own = variables.stream().filter(symbol -> symbol.shift() == 0).toList();
      if (own.size() > 1) {
        own = variables(equation.left()).stream().filter(symbol -> symbol.shift() == 0).toList();
      }
      boolean backward = variables.stream().allMatch(symbol -> symbol.shift() <= 0);
      if (backward && own.size() == 1 && !model.wedges().equations().containsValue(i)) {
        candidates.putIfAbsent(own.get(0).name(), i);
      }
    }
    candidates.keySet().removeAll(model.wedges().equations().keySet());
    Map<Integer, List<String>> needs = new HashMap<>();
    candidates
        .values()
        .forEach(
            i ->
                needs.put(
                    i,
                    variables(model.equations().get(i).residual()).stream()
                        .map(Symbol::name)
                        .toList()));
    boolean shrunk = true;
    while (shrunk) {
      Set<String> known = Set.copyOf(candidates.keySet());
      shrunk =
          candidates.values().removeIf(i -> !known.containsAll(needs.getOrDefault(i, List.of())));
    }
    Map<String, Integer> ordered = new LinkedHashMap<>();
    model.variables().stream()
        .filter(candidates::containsKey)
        .forEach(name -> ordered.put(name, candidates.get(name)));
    return ordered;
  }

  private static List<Symbol> variables(Expr expression) {
    return expression.symbols().stream()
        .filter(symbol -> symbol.kind() == Symbol.Kind.VARIABLE)
        .toList();
  }
}
