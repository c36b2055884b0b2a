package org.wedgekit.analysis.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wedgekit.analysis.draws.Formulas;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.analysis.draws.ParameterMap;
import org.wedgekit.analysis.fiscal.Multipliers;
import org.wedgekit.analysis.fiscal.PresentValues;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Program;
import org.wedgekit.model.Model;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.sampling.Objective;
import org.wedgekit.solution.Linearization;
import org.wedgekit.solution.ModelValues;
import org.wedgekit.solution.steady.SteadyStateSolver;

/**
 * A number that depends on the estimated parameters.
 *
 * @param workspaces each for one thread; it gives the value and its exact gradient
 */
public record Quantity(String name, Supplier<Objective> workspaces) {
  private static final Pattern MULTIPLIER =
      Pattern.compile("multiplier(?::([^:]+)(?::(\\d{1,3}))?)?");

  /**
   * Reads an estimated parameter, a formula in parameters and steady states, or {@code
   * multiplier[:VARIABLE[:PERIODS_AFTER_IMPACT]]}.
   */
  public static Quantity parse(String text, Posterior posterior) {
    int index = posterior.names().indexOf(text);
    if (index >= 0) {
      return new Quantity(
          text,
          () ->
              (point, gradient) -> {
                Arrays.setAll(gradient, i -> i == index ? 1 : 0);
                return point[index];
              });
    }
    Matcher multiplier = MULTIPLIER.matcher(text);
    if (multiplier.matches()) {
      MultiplierSpec spec = Multipliers.declaredIn(posterior.model());
      List<String> names = List.copyOf(spec.shares().keySet());
      int variable =
          multiplier.group(1) == null
              ? 0
              : Names.indexOf("variable with a multiplier", multiplier.group(1), names);
      int period = multiplier.group(2) == null ? 0 : Integer.parseInt(multiplier.group(2));
      return new Quantity(
          "multiplier:" + names.get(variable) + ":" + period,
          () -> multiplier(posterior, spec, variable, period));
    }
    if (text.startsWith("multiplier:")) {
      throw new InputException(
          "'" + text + "' is not of the form multiplier:VARIABLE:PERIOD, as in multiplier:Y:4.");
    }
    Expr formula = Formulas.parse(text, posterior.model());
    return new Quantity(text, () -> formula(posterior, formula));
  }

  /** The first variable's multiplier on impact, if the model declares one. */
  public static Optional<Quantity> impactMultiplier(Posterior posterior) {
    return posterior
        .model()
        .wedges()
        .multiplier()
        .map(spec -> parse("multiplier:" + spec.shares().keySet().iterator().next(), posterior));
  }

  /** The value at each point; negative infinity where there is none. */
  public double[] at(List<double[]> points) {
    return Parallel.map(points, workspaces, (workspace, point) -> workspace.at(point)).stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static Objective multiplier(
      Posterior posterior, MultiplierSpec spec, int variable, int period) {
    PresentValues values = new PresentValues(posterior.model(), spec, period + 1);
    ParameterMap parameterMap = new ParameterMap(posterior.model(), posterior.names());
    return new Objective() {
      @Override
      public double at(double[] point) {
        return values
            .at(parameterMap.values(point))
            .map(all -> all[variable][period])
            .filter(Double::isFinite)
            .orElse(NOWHERE);
      }

      @Override
      public double at(double[] point, double[] gradient) {
        double value = at(point);
        if (!Double.isFinite(value) || !values.pullBack(variable, parameterMap.slopes())) {
          return NOWHERE;
        }
        parameterMap.gather(gradient);
        return value;
      }
    };
  }

  private static Objective formula(Posterior posterior, Expr formula) {
    Model model = posterior.model();
    Program program =
        Program.differentiable(Linearization.inputs(model), List.of(formula), symbol -> true);
    ModelValues values = new ModelValues(model, SteadyStateSolver.of(model), program);
    ParameterMap parameterMap = new ParameterMap(model, posterior.names());
    return (point, gradient) -> {
      if (!values.evaluate(parameterMap.values(point)) || !Double.isFinite(values.values()[0])) {
        return Objective.NOWHERE;
      }
      values.pullBack(new double[] {1}, parameterMap.slopes());
      parameterMap.gather(gradient);
      return values.values()[0];
    };
  }
}
