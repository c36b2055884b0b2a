package org.wedgekit.modfile.matlab;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wedgekit.data.matlab.Calculator;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.calibration.Calibration;
import org.wedgekit.modfile.calibration.Value;
import org.wedgekit.modfile.calibration.ValueScope;
import org.wedgekit.modfile.structure.Declarations;

/** Evaluates the right side of a MATLAB assignment, and keeps track of what its value rests on. */
final class Matrices {
  private final Calibration calibration;
  private @Nullable Calculator calculator;

  Matrices(Calibration calibration) {
    this.calibration = calibration;
  }

  /** The rows of the value; a single unknown element if it cannot be computed. */
  List<List<Value>> evaluate(String text, Location at) {
    Value scalar = ValueScope.matlab(text, calibration, at);
    return scalar.isKnown()
        ? List.of(List.of(scalar))
        : compute(text, scalar, (calculator, inputs) -> calculator.evaluate(text, inputs));
  }

  /** The whole of a matrix after an assignment to a part of it. */
  List<List<Value>> assign(String name, String subscripts, String right, Location at) {
    Value unknown = Value.needingMatlab(at);
    if (!calibration.workspace().contains(name) && calibration.workspace().isOpen()) {
      return List.of(List.of(unknown));
    }
    return compute(
        name + " " + subscripts + " " + right,
        unknown,
        (calculator, inputs) -> calculator.assign(name, subscripts, right, inputs));
  }

  private List<List<Value>> compute(
      String text,
      Value unknown,
      BiFunction<Calculator, Map<String, double[][]>, Optional<double[][]>> operation) {
    Location at = unknown.location();
    Map<String, double[][]> inputs = new HashMap<>();
    Set<String> sources = new TreeSet<>();
    Optional<String> doubt = Optional.empty();
    for (String name : new LinkedHashSet<>(Calculator.names(text))) {
      if (calibration.workspace().contains(name)) {
        Value first = calibration.workspace().get(name, List.of(1.0), at);
        if (!first.isKnown()) {
          return List.of(List.of(first.doubt().map(why -> Value.unknown(why, at)).orElse(unknown)));
        }
        inputs.put(name, calibration.workspace().numbers(name));
        sources.addAll(first.sources());

        doubt = doubt.isPresent() ? doubt : first.doubt();
      } else if (name.equals("M_.exo_nbr")) {
        inputs.put(
            name, new double[][] {{calibration.names().all(Declarations.Kind.SHOCK).size()}});
      }
    }
    Value origin = new Value(0, sources, doubt, at);
    if (calculator == null) {
      calculator = new Calculator(at);
    }
    return operation
        .apply(calculator, inputs)
        .map(
            rows ->
                Arrays.stream(rows)
                    .map(row -> Arrays.stream(row).mapToObj(origin::withNumber).toList())
                    .toList())
        .orElse(List.of(List.of(unknown)));
  }
}
