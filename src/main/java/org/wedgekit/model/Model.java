package org.wedgekit.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;

/**
 * A model with every shorthand expanded: as many equations as variables, with any leads and lags,
 * in end-of-period timing. Each equation holds in expectation at its own date. The maps iterate in
 * a fixed order and nobody changes them.
 *
 * @param variables the endogenous variables in order of declaration, then the auxiliary ones
 * @param auxiliary variables that the reader added, as for {@code expectation()}; never reported
 * @param shocks the exogenous variables, stochastic or not, in order of declaration
 * @param parameters the values in order of declaration; NaN where none was set
 * @param logLinear whether results are in logs of the variables
 */
public record Model(
    List<String> variables,
    Set<String> auxiliary,
    List<String> shocks,
    Map<String, Double> parameters,
    List<Equation> equations,
    Covariance shockCovariance,
    SteadyStateSpec steadyState,
    boolean logLinear,
    Wedges wedges) {

  /** A model with no wedges, whose steady state is sought from zero. */
  public static Model of(
      List<String> variables,
      List<String> shocks,
      Map<String, Double> parameters,
      List<Equation> equations,
      Covariance shockCovariance) {
    return new Model(
        variables,
        Set.of(),
        shocks,
        parameters,
        equations,
        shockCovariance,
        SteadyStateSpec.NONE,
        false,
        Wedges.NONE);
  }

  /** The variables that the user declared. */
  public List<String> reportedVariables() {
    return variables.stream().filter(name -> !auxiliary.contains(name)).toList();
  }

  public List<String> parameterNames() {
    return List.copyOf(parameters.keySet());
  }

  /** The values in the order of {@link #parameterNames}, in a new array. */
  public double[] parameterValues() {
    return parameters.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The same model with some parameters changed. */
  public Model withParameters(Map<String, Double> changes) {
    Map<String, Double> values = new LinkedHashMap<>(parameters);
    changes.forEach(
        (name, value) -> {
          if (values.replace(name, value) == null) {
            throw new InputException(Names.unknown("parameter", name, parameters.keySet()));
          }
        });
    return with(Collections.unmodifiableMap(values), equations, steadyState, logLinear);
  }

  /** The same model with other equations for the same variables. */
  public Model withEquations(List<Equation> others) {
    return with(parameters, List.copyOf(others), steadyState, logLinear);
  }

  /** The same model with its steady state sought from other guesses. */
  public Model withGuesses(Map<String, Double> guesses) {
    return withSteadyState(steadyState.withGuesses(guesses));
  }

  public Model withSteadyState(SteadyStateSpec other) {
    return with(parameters, equations, other, logLinear);
  }

  /** The same model with results in its variables as they are declared, and not in their logs. */
  public Model inLevels() {
    return with(parameters, equations, steadyState, false);
  }

  private Model with(
      Map<String, Double> values, List<Equation> rows, SteadyStateSpec spec, boolean inLogs) {
    return new Model(
        variables, auxiliary, shocks, values, rows, shockCovariance, spec, inLogs, wedges);
  }
}
