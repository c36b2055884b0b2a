package org.wedgekit.modfile.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Printer;

/** Names the terms that several expressions share, so that their text stays short. */
final class SharedTerms {
  /** A shared term with fewer nodes than this is written out at each use. */
  private static final int WORTH_NAMING = 16;

  private final List<Expr> nodes;
  private final Map<Expr, Integer> uses = new HashMap<>();
  private final Map<Expr, String> names = new HashMap<>();

  SharedTerms(List<Expr> roots) {
    nodes = Expr.nodes(roots);
    roots.forEach(root -> uses.merge(root, 1, Integer::sum));
    nodes.forEach(
        node -> node.arguments().forEach(argument -> uses.merge(argument, 1, Integer::sum)));
  }

  /** Writes steady-state values as plain names, as {@code steady_state_model} has them. */
  SharedTerms withBareLevels() {
    for (Expr node : nodes) {
      if (node.operator() == Operator.SYMBOL) {
        names.put(node, node.symbol().name());
      }
    }
    return this;
  }

  /**
   * The definitions, as {@code name = formula}, each after those that it uses.
   *
   * @param preferred terms that are to be defined in any case, with their names
   * @param fresh gives a new name for any other
   */
  List<String> definitions(Map<Expr, String> preferred, Supplier<String> fresh) {
    List<String> definitions = new ArrayList<>();
    Map<Expr, Integer> sizes = new HashMap<>();
    for (Expr node : nodes) {
      int size =
          1 + node.arguments().stream().mapToInt(argument -> sizes.getOrDefault(argument, 1)).sum();
      String name = size == 1 ? null : preferred.get(node);
      if (name == null && size >= WORTH_NAMING && uses.getOrDefault(node, 0) > 1) {
        name = fresh.get();
      }
      if (name != null) {
        definitions.add(name + " = " + print(node));
        names.put(node, name);
      }
      sizes.put(node, name == null ? size : 1);
    }
    return definitions;
  }

  String print(Expr expression) {
    return Printer.print(expression, names);
  }
}
