package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.SteadyStateSpec.Assignment;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.structure.SteadyStateBlock;
import org.wedgekit.modfile.structure.Structure;

/**
 * A file's own account of its steady state.
 *
 * @param exact whether the assignments are the steady state, and not only guesses because they need
 *     MATLAB
 */
record ClosedForm(List<Assignment> assignments, boolean exact) {
  /** The guess for what a MATLAB function returns: inside the range of most shares and hours. */
  private static final Expr GUESS = Expr.constant(0.5);

  static ClosedForm of(Structure structure, List<String> instruments, Consumer<String> warnings) {
    SteadyStateBlock block = structure.steadyState();
    block
        .usedEarly()
        .forEach(
            (name, at) -> {
              if (!instruments.contains(name)) {
                throw new InputException(
                    at, "'" + name + "' is used before steady_state_model has set it.");
              }
            });
    List<Assignment> assignments = new ArrayList<>(block.assignments());
    if (assignments.stream()
        .noneMatch(each -> each.value().symbols().contains(SteadyStateBlock.UNKNOWN))) {
      return exact(assignments, structure);
    }
    Map.Entry<String, Location> call = block.functions().entrySet().iterator().next();
    String cause =
        "steady_state_model calls the MATLAB function '" + call.getKey() + "', which is never run";
    if (assignments.stream().anyMatch(each -> each.target().kind() == Symbol.Kind.PARAMETER)) {
      throw new InputException(
          call.getValue(), cause + ", and sets parameters. Write the function's formula out.");
    }
    warnings.accept(
        call.getValue()
            + ": "
            + cause
            + ". The steady state is found numerically; if there are several, it may not be Dynare's.");
    return guesses(assignments);
  }

  /** Assignments that hold unknown results, and so can only start a numerical search. */
  static ClosedForm guesses(List<Assignment> partial) {
    Function<Symbol, Expr> guessed =
        leaf -> leaf.equals(SteadyStateBlock.UNKNOWN) ? GUESS : Expr.of(leaf);
    return new ClosedForm(
        partial.stream()
            .map(
                each ->
                    new Assignment(
                        each.target(), each.value().substitute(guessed), each.location()))
            .toList(),
        false);
  }

  /** Adds the wedges, trends and auxiliary variables, of which the user's block need not know. */
  static ClosedForm exact(List<Assignment> given, Structure structure) {
    List<Assignment> all = new ArrayList<>(given);
    Map<String, Expr> values = new HashMap<>();
    given.forEach(each -> values.put(each.target().name(), each.value()));
    Declarations names = structure.names();
    structure
        .impliedLevels()
        .forEach(
            (name, level) -> {
              if (!given.isEmpty() && !values.containsKey(name)) {
                Expr value =
                    level.substitute(
                        leaf ->
                            values.getOrDefault(
                                leaf.name(),
                                names.is(leaf.name(), Kind.VARIABLE)
                                    ? Expr.ZERO
                                    : names.is(leaf.name(), Kind.SHOCK)
                                        ? Expr.of(leaf).atSteadyState()
                                        : Expr.of(leaf)));
                values.put(name, value);
                all.add(new Assignment(Symbol.variable(name, 0), value, names.location(name)));
              }
            });
    return new ClosedForm(List.copyOf(all), true);
  }

  boolean sets(String name) {
    return exact && assignments.stream().anyMatch(each -> each.target().name().equals(name));
  }
}
