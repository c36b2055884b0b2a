package org.wedgekit.solution;

import org.wedgekit.linalg.Matrix;

/** The matrices of a {@link LinearSystem} at one parameter point, in the units of its scales. */
final class Coefficients {
  final int[] states;
  final int[] forward;
  final Matrix current;

  /** The lag, lead and shock matrices side by side, so that one solve serves all. */
  final Matrix others;

  final Matrix lag;
  final Matrix lead;
  final Matrix shock;
  final LinearSystem.Entry[] entries;
  final Scales scales;

  Coefficients(LinearSystem system) {
    int size = system.size();
    scales = new Scales(system);
    states = system.stateColumns();
    forward = system.forwardColumns();
    current = new Matrix(size, size);
    others = new Matrix(size, states.length + system.shocks().size() + forward.length);
    lag = others.columns(0, states.length);
    shock = others.columns(states.length, system.shocks().size());
    lead = others.columns(states.length + shock.columns(), forward.length);
    entries = system.entries().toArray(LinearSystem.Entry[]::new);
  }

  /**
   * Takes the coefficients' values from the start of the array; false if one is not finite.
   *
   * @param rescale whether to choose other units even if the coefficients are of like size
   */
  boolean load(double[] values, boolean rescale) {
    for (int i = 0; i < entries.length; i++) {
      if (!Double.isFinite(values[i])) {
        return false;
      }
    }
    scales.load(values, rescale);
    for (int i = 0; i < entries.length; i++) {
      Matrix block =
          switch (entries[i].block()) {
            case LAG -> lag;
            case CURRENT -> current;
            case LEAD -> lead;
            case SHOCK -> shock;
          };
      block.set(entries[i].row(), entries[i].column(), values[i] * scales.factor(i));
    }
    return true;
  }

  /** Writes the coefficients on x(t) once E f(t+1) = rule s(t) is put in. */
  void substitute(Matrix rule, Matrix result) {
    result.set(current);
    for (LinearSystem.Entry entry : entries) {
      if (entry.block() == LinearSystem.Block.LEAD) {
        double value = lead.get(entry.row(), entry.column());
        for (int s = 0; s < states.length; s++) {
          result.add(entry.row(), states[s], value * rule.get(entry.column(), s));
        }
      }
    }
  }

  /** Copies the chosen rows of a matrix. */
  static void gather(Matrix source, int[] rows, Matrix result) {
    for (int i = 0; i < rows.length; i++) {
      result.setRow(i, source, rows[i]);
    }
  }
}
