package org.wedgekit;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.analysis.VarianceDecomposition;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.error.Names;
import org.wedgekit.model.Model;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import tech.tablesaw.api.Table;

/** A model's first-order solution at one set of parameter values. Results are found by name. */
public final class SolvedModel {
  private final Solution solution;
  private final Model model;
  private @Nullable VarianceDecomposition decomposition;

  SolvedModel(Model model) {
    this.model = model;
    solution = Solver.of(model).solve();
  }

  /** The variables, in order of declaration. */
  public List<String> variables() {
    return model.reportedVariables();
  }

  /** The shocks, in order of declaration. */
  public List<String> shocks() {
    return List.copyOf(model.shocks());
  }

  /** A parameter's value. */
  public double parameter(String name) {
    return solution.model()
        .parameterValues()[Names.indexOf("parameter", name, model.parameterNames())];
  }

  /** A variable's steady state. */
  public double steadyState(String variable) {
    return solution.steadyState()[Names.indexOf("variable", variable, variables())];
  }

  /** A variable's deviations after one standard deviation of a shock, from impact on. */
  public double[] response(String shock, String variable, int periods) {
    return ImpulseResponses.of(solution, Multiplier.periods(periods)).response(shock, variable);
  }

  /** A stationary variable's variance. */
  public double variance(String variable) {
    return decomposition().variance(variable);
  }

  /** The percentage of a stationary variable's variance that is due to a shock. */
  public double varianceShare(String variable, String shock) {
    return decomposition().share(variable, shock);
  }

  /**
   * A variable's present-value multiplier.
   *
   * @param without channels to shut, each {@code CHANNEL} or {@code CHANNEL:SHOCK}
   */
  public Multiplier multiplier(String variable, int periods, String... without) {
    return new Multiplier(Ensemble.of(model), variable, periods, List.of(without));
  }

  private synchronized VarianceDecomposition decomposition() {
    if (decomposition == null) {
      decomposition = VarianceDecomposition.of(solution);
    }
    return decomposition;
  }

  /**
   * The responses to one standard deviation of each shock: {@code shock}, {@code variable}, {@code
   * period} from 0, {@code median}, {@code lower} and {@code upper}.
   */
  public Table responses(int periods) {
    return Tables.responses(Ensemble.of(model), periods);
  }

  /**
   * The stationary variables' variances by shock: {@code variable}, {@code variance}, {@code
   * shock}, {@code percent}, and that share's {@code lower} and {@code upper}.
   */
  public Table variances() {
    return Tables.variances(Ensemble.of(model), OptionalInt.empty());
  }

  /**
   * The same for the errors of forecasts so many periods ahead, where 1 is the period of impact.
   */
  public Table variances(int horizon) {
    return Tables.variances(Ensemble.of(model), OptionalInt.of(horizon));
  }
}
