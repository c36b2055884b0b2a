package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Forcing;
import org.wedgekit.model.Model;
import org.wedgekit.solution.Linearization;

/**
 * Writes a model's {@link Forcing} into its linear equations, as further shocks whose values are
 * known: the number 1 for the drifts, and each lead of a known path. Immutable.
 */
final class ForcingTerms {
  private static final String ONE = "1";

  /** The coefficients of each equation. */
  final List<Map<Symbol, Expr>> rows;

  /** The model's shocks, then the further ones. */
  final List<String> shocks;

  final Forcing forcing;

  /** What each of the shocks is, as seen from its own period. */
  private final List<Symbol> meanings = new ArrayList<>();

  ForcingTerms(Model model, Forcing forcing) {
    this.forcing = forcing;
    rows = Linearization.equations(model);
    model.shocks().forEach(name -> meanings.add(Symbol.shock(name, 0)));
    for (int row = 0; row < rows.size() && !forcing.isEmpty(); row++) {
      Expr residual = model.equations().get(row).residual();
      Map<Symbol, Expr> terms =
          Derivatives.gradient(
              residual, at -> at.shift() > 0 && forcing.paths().containsKey(at.name()));
      if (forcing.drifting().contains(row)) {
        terms.put(Symbol.shock(ONE, 0), residual);
      }
      for (Map.Entry<Symbol, Expr> term : terms.entrySet()) {
        if (!meanings.contains(term.getKey())) {
          meanings.add(term.getKey());
        }
        rows.get(row)
            .put(Symbol.shock(term.getKey().toString(), 0), term.getValue().atSteadyState());
      }
    }
    shocks = meanings.stream().map(Symbol::toString).toList();
  }

  /** The position of the number 1 among the shocks, or -1 if nothing drifts. */
  int constant() {
    return shocks.indexOf(ONE);
  }

  /** The model's shock whose path one of the shocks follows. */
  String source(int shock) {
    return meanings.get(shock).name();
  }

  /** Its value in a period of the data. Nothing is known of the paths before period 1. */
  double known(int shock, int period) {
    return period < 1 ? 0 : forcing.at(source(shock), period + meanings.get(shock).shift());
  }
}
