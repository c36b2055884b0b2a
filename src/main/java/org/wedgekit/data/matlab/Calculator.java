package org.wedgekit.data.matlab;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Printer;
import org.wedgekit.linalg.Vectors;

/** The evaluator of data scripts, for the matrices in model files. Its work is bounded in all. */
public final class Calculator {
  /** The largest matrix that is handed back. A calibration needs none larger. */
  private static final int MOST_ELEMENTS = 10_000;

  /** A caller keeps far more memory for each element than the evaluator does. */
  private static final int COST_OF_RESULT = 20;

  private static final int MOST_LOADED = 100_000;

  private final Location place;
  private final Variables variables;

  public Calculator(Location place) {
    this.place = place;
    variables = new Variables(place);
  }

  /** The names in an expression. */
  public static List<String> names(String expression) {
    return Assignment.names(expression);
  }

  /** The value of an expression by rows, unless it is empty, too large, or not plain arithmetic. */
  public Optional<double[][]> evaluate(String expression, Map<String, double[][]> inputs) {
    return compute(inputs, () -> new Evaluator(expression, variables).value());
  }

  /** The matrix {@code name} after {@code name(subscripts) = expression}; it need not exist yet. */
  public Optional<double[][]> assign(
      String name, String subscripts, String expression, Map<String, double[][]> inputs) {
    return compute(
        inputs,
        () -> {
          Array target = variables.get(name).orElse(Array.EMPTY);
          Array part = new Evaluator(expression, variables).value();
          return Indexing.set(
              target, new Evaluator(subscripts, variables).subscriptsOf(target), part);
        });
  }

  private Optional<double[][]> compute(Map<String, double[][]> inputs, Supplier<Array> result) {
    try {
      variables.clear(name -> true);
      inputs.forEach(
          (name, rows) ->
              variables.set(
                  name, Array.of(rows.length, rows[0].length, (r, c) -> rows[r][c]), place));
      Array value = result.get();
      variables.charge((long) COST_OF_RESULT * value.size());
      return value.size() == 0 || value.size() > MOST_ELEMENTS
          ? Optional.empty()
          : Optional.of(rows(value));
    } catch (NotEvaluated | InputException e) {
      return Optional.empty();
    }
  }

  static double[][] rows(Array matrix) {
    double[][] rows = new double[matrix.rows()][];
    Arrays.setAll(rows, r -> Vectors.of(matrix.columns(), c -> matrix.at(r, c)));
    return rows;
  }

  /** A .mat file as one assignment a line, in which a matrix that is too large is left empty. */
  public static String asScript(Path file) {
    StringBuilder script = new StringBuilder();
    int left = MOST_LOADED;
    try {
      for (Map.Entry<String, Array> variable : MatFiles.read(file).entrySet()) {
        Array value =
            variable.getValue().size() > Math.min(left, MOST_ELEMENTS)
                ? Array.EMPTY
                : variable.getValue();
        left -= value.size();
        StringJoiner text = new StringJoiner(";", variable.getKey() + " = [", "];\n");
        for (double[] row : value.size() == 0 ? new double[0][] : rows(value)) {
          text.add(Arrays.stream(row).mapToObj(Printer::number).collect(Collectors.joining(",")));
        }
        script.append(text);
      }
    } catch (NotEvaluated e) {
      throw new InputException(new Location(file.toString(), 0), e.getMessage() + ".", e);
    }
    return script.toString();
  }
}
