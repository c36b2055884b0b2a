package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.SteadyStateSpec.Assignment;
import org.wedgekit.modfile.matlab.Formulas;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.structure.SteadyStateBlock;
import org.wedgekit.modfile.structure.Structure;

/**
 * A file's own account of its steady state.
 *
 * @param assignments formulas that hold exactly
 * @param guesses formulas that need MATLAB, and so can only start a numerical search
 */
record ClosedForm(List<Assignment> assignments, List<Assignment> guesses) {
  /** The guess for what a MATLAB function returns: inside the range of most shares and hours. */
  private static final Expr GUESS = Expr.constant(0.5);

  /**
   * From a {@code _steadystate.m} beside the model, as in Dynare, or else from the model's block.
   */
  static ClosedForm of(
      String model,
      Sources sources,
      Structure structure,
      List<String> instruments,
      Set<String> overridden,
      Consumer<String> warnings) {
    int dot = model.lastIndexOf('.');
    String file =
        (dot > model.lastIndexOf('/') ? model.substring(0, dot) : model) + "_steadystate.m";
    if (!sources.exists(file)) {
      return ofBlock(structure, instruments, warnings);
    }
    Formulas formulas = Formulas.read(file, sources.read(file), structure.names(), overridden);
    List<Assignment> assignments = formulas.assignments();
    Location whole = new Location(file, 0);
    if (!formulas.isPlain()
        || assignments.stream().anyMatch(ClosedForm::needsMatlab)
        || assignments.stream().allMatch(ClosedForm::setsParameter)) {
      return searched(assignments, whole, "this file needs MATLAB, which is never run", warnings);
    }
    warnings.accept(
        whole + ": this file is never run. Its plain assignments are taken as the steady state.");
    return exact(assignments, structure);
  }

  private static ClosedForm ofBlock(
      Structure structure, List<String> instruments, Consumer<String> warnings) {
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
    if (block.functions().isEmpty()
        || block.assignments().stream().noneMatch(ClosedForm::needsMatlab)) {
      return exact(block.assignments(), structure);
    }
    Map.Entry<String, Location> call = block.functions().entrySet().iterator().next();
    String cause =
        "steady_state_model calls the MATLAB function '" + call.getKey() + "', which is never run";
    return searched(block.assignments(), call.getValue(), cause, warnings);
  }

  private static boolean needsMatlab(Assignment assignment) {
    return assignment.value().symbols().contains(SteadyStateBlock.UNKNOWN);
  }

  private static boolean setsParameter(Assignment assignment) {
    return assignment.target().kind() == Symbol.Kind.PARAMETER;
  }

  /** Keeps the formulas for parameters, and leaves the variables to a numerical search. */
  private static ClosedForm searched(
      List<Assignment> partial, Location at, String cause, Consumer<String> warnings) {
    List<Assignment> parameters = partial.stream().filter(ClosedForm::setsParameter).toList();
    List<String> unknown =
        parameters.stream()
            .filter(ClosedForm::needsMatlab)
            .map(each -> each.target().name())
            .toList();
    if (!unknown.isEmpty()) {
      throw new InputException(
          at,
          cause
              + ", and the parameters "
              + String.join(", ", unknown)
              + " come from it. Write their formulas out"
              + (at.line() == 0 ? ", or give them with --set." : "."));
    }
    warnings.accept(
        at
            + ": "
            + cause
            + ". The steady state is found numerically; if there are several, it may not be Dynare's.");
    Function<Symbol, Expr> guessed =
        leaf -> leaf.equals(SteadyStateBlock.UNKNOWN) ? GUESS : Expr.of(leaf);
    return new ClosedForm(
        parameters,
        partial.stream()
            .filter(each -> !setsParameter(each))
            .map(
                each ->
                    new Assignment(
                        each.target(), each.value().substitute(guessed), each.location()))
            .toList());
  }

  /**
   * Adds the wedges, trends and auxiliary variables, of which the user's formulas need not know.
   */
  private static ClosedForm exact(List<Assignment> given, Structure structure) {
    List<Assignment> all = new ArrayList<>(given);
    Map<String, Expr> values = new HashMap<>();
    given.forEach(each -> values.put(each.target().name(), each.value()));
    Declarations names = structure.names();
    structure
        .impliedLevels()
        .forEach(
            (name, level) -> {
              boolean closed =
                  level.symbols().stream()
                      .allMatch(
                          leaf ->
                              values.containsKey(leaf.name())
                                  || !names.is(leaf.name(), Kind.VARIABLE));
              if (!given.isEmpty() && !values.containsKey(name) && closed) {
                Expr value =
                    level.substitute(
                        leaf -> values.getOrDefault(leaf.name(), Expr.of(leaf).atSteadyState()));
                values.put(name, value);
                all.add(new Assignment(Symbol.variable(name, 0), value, names.location(name)));
              }
            });
    return new ClosedForm(List.copyOf(all), List.of());
  }

  boolean sets(String name) {
    return assignments.stream().anyMatch(each -> each.target().name().equals(name));
  }
}
