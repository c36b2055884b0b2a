package org.wedgekit.solution.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;

/**
 * The equations with time removed and the shocks at their steady states. A <em>point</em> is an
 * array of the parameters followed by the variables.
 */
final class StaticModel {
  final Model model;
  final List<Equation> equations = new ArrayList<>();
  final List<Expr> residuals = new ArrayList<>();
  final List<Symbol> symbols = new ArrayList<>();
  final int parameterCount;

  /** The equations that static ones replace. They too must hold at the steady state. */
  final List<Equation> replaced = new ArrayList<>();

  /** The model's own parameters and its guesses. */
  final double[] guess;

  private final Map<Symbol, Integer> positions = new HashMap<>();

  StaticModel(Model model) {
    this.model = model;
    parameterCount = model.parameters().size();
    model.parameterNames().forEach(name -> symbols.add(Symbol.parameter(name)));
    model.variables().forEach(name -> symbols.add(Symbol.variable(name, 0)));
    guess = Arrays.copyOf(model.parameterValues(), symbols.size());
    for (int i = 0; i < symbols.size(); i++) {
      positions.put(symbols.get(i), i);
      if (i >= parameterCount) {
        guess[i] = guessOf(symbols.get(i).name());
      }
    }
    for (int i = 0; i < model.equations().size(); i++) {
      Equation equation =
          model.steadyState().staticEquations().getOrDefault(i, model.equations().get(i));
      equations.add(equation);
      if (model.steadyState().staticEquations().containsKey(i)) {
        replaced.add(model.equations().get(i));
      }
      residuals.add(timeless(equation.residual()));
    }
  }

  List<Expr> residualsOf(List<Equation> chosen) {
    return chosen.stream().map(equation -> timeless(equation.residual())).toList();
  }

  double guessOf(String name) {
    return model.steadyState().guesses().getOrDefault(name, 0.0);
  }

  private Expr timeless(Expr expression) {
    return expression.substitute(
        symbol -> {
          if (symbol.kind() == Symbol.Kind.PARAMETER) {
            return Expr.of(symbol);
          }
          Symbol variable = Symbol.variable(symbol.name(), 0);
          return positions.containsKey(variable)
              ? Expr.of(variable)
              : Expr.constant(guessOf(symbol.name()));
        });
  }

  /** Where a parameter or a current variable stands in a point. */
  int position(Symbol symbol) {
    return Objects.requireNonNull(positions.get(symbol), symbol::toString);
  }
}
