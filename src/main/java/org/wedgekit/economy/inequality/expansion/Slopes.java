package org.wedgekit.economy.inequality.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;

/** Expressions compiled together with their first derivatives. */
final class Slopes {
  private final int rows;
  private final int columns;
  private final Program program;
  private final int[] places;

  /** The values of the expressions and their Jacobian. */
  @SuppressWarnings("ArrayRecordComponent")
  record At(double[] values, DMatrixRMaj jacobian) {}

  Slopes(List<Symbol> inputs, List<Expr> expressions) {
    rows = expressions.size();
    columns = inputs.size();
    List<Expr> outputs = new ArrayList<>(expressions);
    IntStream.Builder found = IntStream.builder();
    for (int row = 0; row < rows; row++) {
      for (var slope : Derivatives.gradient(expressions.get(row), inputs::contains).entrySet()) {
        outputs.add(slope.getValue());
        found.add(row * columns + inputs.indexOf(slope.getKey()));
      }
    }
    places = found.build().toArray();
    program = Program.compile(inputs, outputs);
  }

  At at(double[] inputs) {
    double[] outputs = program.evaluate(inputs);
    DMatrixRMaj jacobian = new DMatrixRMaj(rows, columns);
    for (int i = 0; i < places.length; i++) {
      jacobian.data[places[i]] = outputs[rows + i];
    }
    return new At(Arrays.copyOf(outputs, rows), jacobian);
  }
}
