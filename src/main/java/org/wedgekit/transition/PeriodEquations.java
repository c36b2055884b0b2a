package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Equation;
import org.wedgekit.model.Model;

/** A model's residuals in one period and their derivatives, compiled. */
final class PeriodEquations {
  /** A derivative of an equation with respect to a variable at a lead or lag. */
  record Entry(int equation, int variable, int shift) {}

  private final List<Symbol> inputs;
  private final List<Entry> entries = new ArrayList<>();
  private final Program residuals;
  private final Program derivatives;

  PeriodEquations(Model model) {
    Map<String, Integer> index = new HashMap<>();
    model.variables().forEach(name -> index.put(name, index.size()));
    Set<Symbol> used = new LinkedHashSet<>();
    List<Expr> sides = new ArrayList<>();
    List<Expr> slopes = new ArrayList<>();
    for (Equation equation : model.equations()) {
      Expr residual = equation.residual();

      used.addAll(residual.symbols());
      Derivatives.gradient(residual, symbol -> symbol.kind() == Symbol.Kind.VARIABLE)
          .forEach(
              (symbol, slope) -> {
                int variable = Objects.requireNonNull(index.get(symbol.name()));
                entries.add(new Entry(sides.size(), variable, symbol.shift()));
                slopes.add(slope);
              });
      sides.add(residual);
    }
    inputs = List.copyOf(used);
    residuals = Program.compile(inputs, sides);
    derivatives = Program.compile(inputs, slopes);
  }

  /** Refuses an expression that uses a parameter without a value. */
  static void requireValues(Model model, Expr expression, Location location) {
    for (Symbol symbol : expression.symbols()) {
      if (symbol.kind() == Symbol.Kind.PARAMETER
          && model.parameters().getOrDefault(symbol.name(), Double.NaN).isNaN()) {
        throw new InputException(
            location, "the parameter " + symbol + " has no value. Give it one, or use --set.");
      }
    }
  }

  /** The symbols that both programs read, in order. */
  List<Symbol> inputs() {
    return inputs;
  }

  /** What each output of {@link #derivatives} is. */
  List<Entry> entries() {
    return entries;
  }

  Program residuals() {
    return residuals;
  }

  Program derivatives() {
    return derivatives;
  }

  /** The most periods back (direction -1) or ahead (direction 1) that an equation looks. */
  int reach(int direction) {
    return Math.max(0, inputs.stream().mapToInt(s -> direction * s.shift()).max().orElse(0));
  }
}
