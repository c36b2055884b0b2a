package org.wedgekit.analysis;

import java.util.List;
import org.wedgekit.error.Names;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.solution.Solution;

/** Deviations from the steady state after a shock, from the period of impact on. */
public final class ImpulseResponses {
  private final List<String> shocks;
  private final List<String> variables;
  private final int horizon;
  private final double[][][] paths;

  private ImpulseResponses(Propagation system, int horizon) {
    shocks = system.shocks();
    variables = system.variables();
    this.horizon = horizon;
    double[][][] found = new double[shocks.size()][variables.size()][horizon];
    system.respond(
        horizon,
        (responses, period) -> {
          for (int shock = 0; shock < found.length; shock++) {
            for (int variable = 0; variable < found[shock].length; variable++) {
              found[shock][variable][period] = responses.get(shock, variable);
            }
          }
        });
    paths = found;
  }

  /**
   * The responses to one standard deviation of each shock that has a variance. As in Dynare, a
   * shock also moves the later-declared ones with which it is correlated.
   *
   * @param horizon the number of periods
   */
  public static ImpulseResponses of(Solution solution, int horizon) {
    return new ImpulseResponses(Propagation.of(solution), horizon);
  }

  /** The responses to a value of 1 in one shock alone, whatever its variance. */
  public static ImpulseResponses toUnitShock(Solution solution, String shock, int horizon) {
    return new ImpulseResponses(alone(solution, shock, 1), horizon);
  }

  /** How far that moves each of the model's variables: exactly 0 for one that it leaves alone. */
  public static double[] movements(Solution solution, String shock) {
    int index = Names.indexOf("shock", shock, solution.model().shocks());
    double variance = solution.shockCovariance().get(index, index);
    double usual = variance > 0 ? Math.sqrt(variance) : 1;
    return Vectors.times(1 / usual, alone(solution, shock, usual).movements());
  }

  private static Propagation alone(Solution solution, String shock, double value) {
    List<String> names = solution.model().shocks();
    Matrix size = new Matrix(1, names.size());
    size.set(0, Names.indexOf("shock", shock, names), value);
    return Propagation.of(solution, List.of(shock), size);
  }

  public List<String> shocks() {
    return shocks;
  }

  public List<String> variables() {
    return variables;
  }

  public int horizon() {
    return horizon;
  }

  /** One path, in a new array. */
  public double[] response(String shock, String variable) {
    return paths[Names.indexOf("shock", shock, shocks)][
        Names.indexOf("variable", variable, variables)]
        .clone();
  }
}
