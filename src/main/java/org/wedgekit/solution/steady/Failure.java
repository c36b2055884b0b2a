package org.wedgekit.solution.steady;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.model.SteadyStateSpec;

/** Says why a point is no steady state. */
final class Failure {
  private static final int SHOWN = 5;

  private Failure() {}

  static NoAnswerException at(StaticModel model, ClosedForm closedForm, double[] point) {
    for (SteadyStateSpec.Assignment assignment : closedForm.assignments.values()) {
      double value = point[model.position(assignment.target())];
      if (!Double.isFinite(value)) {
        return new NoAnswerException(
            "no steady state: at "
                + assignment.location()
                + ", steady_state_model sets "
                + assignment.target()
                + " to "
                + value
                + ". Look for a division by zero, or the log or power of a negative number.");
      }
    }
    int count = model.residuals.size();
    double[] residuals = new double[count];
    double[] magnitudes = new double[count];
    new Formulas(model, model.residuals).newEvaluator().evaluate(point, residuals);
    new Formulas(model, Tolerance.magnitudes(model.residuals))
        .newEvaluator()
        .evaluate(point, magnitudes);
    // NaN sorts above every number, so equations that cannot be evaluated come first.
    List<Integer> worst =
        IntStream.range(0, count)
            .boxed()
            .filter(i -> residuals[i] != 0)
            .sorted(
                Comparator.comparing((Integer i) -> Tolerance.holds(residuals[i], magnitudes[i], 0))
                    .thenComparing(i -> Math.abs(residuals[i]), Comparator.reverseOrder()))
            .toList();
    boolean written = !closedForm.assignments.isEmpty();
    StringBuilder text =
        new StringBuilder(
            written
                ? "no steady state: steady_state_model does not solve the model."
                : "no steady state was found.");
    text.append(" The worst equations, with their residuals:");
    for (int k = 0; k < Math.min(SHOWN, worst.size()); k++) {
      int i = worst.get(k);
      if (k == 0 || !Tolerance.holds(residuals[i], magnitudes[i], 0)) {
        text.append(
            String.format(
                Locale.ROOT, "\n  %s: %.4g", model.equations.get(i).label(), residuals[i]));
      }
    }
    if (Arrays.stream(residuals).anyMatch(residual -> !Double.isFinite(residual))) {
      text.append(
          "\nAn equation divides by zero, or takes the log or power of a negative number. A variable with no value starts at 0.");
    }
    text.append(
        written
            ? "\nCorrect the block. If a level grows for ever, so that no steady state exists, use steady(nocheck)."
            : "\nCheck these equations and their parameters, or give closer values in initval. A unit root with a drift has no steady state.");
    return new NoAnswerException(text.toString());
  }
}
