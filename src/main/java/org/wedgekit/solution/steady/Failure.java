package org.wedgekit.solution.steady;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Equation;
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
    if (closedForm.assignments.isEmpty()) {
      return new NoAnswerException(
          "no steady state was found."
              + worst(model, model.equations, point)
              + "\nCheck these equations and their parameters, or give closer values in initval. A unit root with a drift has no steady state: give it any starting level in steady_state_model, and estimate with diffuse_filter.");
    }
    return new NoAnswerException(
        "no steady state: steady_state_model does not solve the model."
            + worst(model, model.equations, point)
            + "\nCorrect the block. If a level grows for ever, so that no steady state exists, use steady(nocheck), or diffuse_filter in an estimation.");
  }

  static NoAnswerException ofReplaced(StaticModel model, double[] point) {
    return new NoAnswerException(
        "no steady state: the solution of the [static] equations does not solve the [dynamic] ones."
            + worst(model, model.replaced, point));
  }

  private static String worst(StaticModel model, List<Equation> equations, double[] point) {
    List<Expr> formulas = model.residualsOf(equations);
    double[] residuals = new double[formulas.size()];
    double[] magnitudes = new double[formulas.size()];
    new Formulas(model, formulas).newEvaluator().evaluate(point, residuals);
    new Formulas(model, Tolerance.magnitudes(formulas)).newEvaluator().evaluate(point, magnitudes);
    Predicate<Integer> holds = i -> Tolerance.holds(residuals[i], magnitudes[i], 0);
    // NaN sorts above every number, so equations that cannot be evaluated come first.
    List<Integer> worst =
        IntStream.range(0, residuals.length)
            .boxed()
            .sorted(
                Comparator.comparing(holds::test)
                    .thenComparing(i -> Math.abs(residuals[i]), Comparator.reverseOrder()))
            .limit(SHOWN)
            .toList();
    StringBuilder text = new StringBuilder(" The worst equations, with their residuals:");
    for (int i : worst) {
      if (i == worst.get(0) || !holds.test(i)) {
        text.append(
            String.format(Locale.ROOT, "\n  %s: %.4g", equations.get(i).label(), residuals[i]));
      }
    }
    if (Arrays.stream(residuals).anyMatch(residual -> !Double.isFinite(residual))) {
      text.append(
          "\nAn equation divides by zero, or takes the log or power of a negative number. A variable with no value starts at 0.");
    }
    return text.toString();
  }
}
