package org.wedgekit.modfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.model.SteadyStateSpec.Assignment;
import org.wedgekit.modfile.matlab.Formulas;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.modfile.structure.Declarations;
import org.wedgekit.modfile.structure.Declarations.Kind;
import org.wedgekit.modfile.structure.SteadyStateBlock;
import org.wedgekit.modfile.structure.Structure;

/** What can be learnt, without running it, from the {@code _steadystate.m} beside a model. */
final class SteadyStateFile {
  private SteadyStateFile() {}

  static Optional<ClosedForm> read(
      String model,
      Sources sources,
      Structure structure,
      Set<String> overridden,
      Consumer<String> warnings) {
    int dot = model.lastIndexOf('.');
    String file =
        (dot > model.lastIndexOf('/') ? model.substring(0, dot) : model) + "_steadystate.m";
    if (!sources.exists(file)) {
      return Optional.empty();
    }
    Declarations names = structure.names();
    Formulas formulas = Formulas.read(file, sources.read(file), names);
    List<Assignment> assignments = new ArrayList<>(formulas.assignments());
    assignments.removeIf(each -> overridden.contains(each.target().name()));
    Predicate<Assignment> unknown =
        each -> each.value().symbols().contains(SteadyStateBlock.UNKNOWN);
    Location whole = new Location(file, 0);
    if (assignments.stream().noneMatch(unknown)
        && assignments.stream().anyMatch(each -> names.is(each.target().name(), Kind.VARIABLE))) {
      warnings.accept(
          whole
              + ": this file is never run. Its plain assignments are taken as the steady state, and checked against the equations.");
      return Optional.of(ClosedForm.exact(assignments, structure));
    }
    List<String> parameters =
        assignments.stream()
            .map(each -> each.target().name())
            .filter(name -> names.is(name, Kind.PARAMETER))
            .toList();
    if (!parameters.isEmpty()) {
      throw new InputException(
          whole,
          "this file needs MATLAB, which is never run, and it sets the parameters "
              + String.join(", ", parameters)
              + ". Move its formulas into steady_state_model, or give those parameters with --set.");
    }
    warnings.accept(
        whole
            + ": this file is never run. The steady state is found numerically; if there are several, it may not be Dynare's.");
    return Optional.of(ClosedForm.guesses(assignments));
  }
}
