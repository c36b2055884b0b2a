package org.wedgekit.solution;

import java.util.Arrays;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Program;
import org.wedgekit.model.Model;
import org.wedgekit.solution.steady.SteadyStateSolver;

/**
 * Evaluates expressions in a model's parameters and steady state, which it finds anew each time.
 * One thread's workspace.
 */
public final class ModelValues {
  private final SteadyStateSolver.Workspace steadyState;
  private final Program.Frame frame;
  private final double[] parameters;
  private final double[] levels;
  private final double[] inputs;
  private final double[] values;
  private final double[] inputAdjoints;
  private final double[] levelAdjoints;

  /** A workspace for a program whose inputs are {@link Linearization#inputs}. */
  public ModelValues(Model model, SteadyStateSolver solver, Program program) {
    steadyState = solver.newWorkspace();
    frame = program.newFrame();
    parameters = new double[model.parameters().size()];
    levels = new double[model.variables().size() + model.shocks().size()];
    inputs = new double[parameters.length + levels.length];
    values = new double[program.outputCount()];
    inputAdjoints = new double[inputs.length];
    levelAdjoints = new double[levels.length];
  }

  /** Evaluates at values of all the parameters; false if there is no steady state. */
  public boolean evaluate(double[] point) {
    System.arraycopy(point, 0, parameters, 0, parameters.length);
    if (!steadyState.solve(parameters, levels)) {
      return false;
    }
    System.arraycopy(parameters, 0, inputs, 0, parameters.length);
    System.arraycopy(levels, 0, inputs, parameters.length, levels.length);
    frame.evaluate(inputs, values);
    return true;
  }

  /** Why the last evaluation failed. */
  public NoAnswerException failure() {
    return steadyState.failure();
  }

  /** The program's outputs, until the next evaluation. */
  public double[] values() {
    return values;
  }

  /** The parameters, with what the steady state changed in them, until the next evaluation. */
  double[] parameters() {
    return parameters;
  }

  /** The steady state of the variables and then the shocks, until the next evaluation. */
  double[] levels() {
    return levels;
  }

  /** Writes the gradient in the parameters of the outputs' weighted sum, at the last evaluation. */
  public void pullBack(double[] weights, double[] gradient) {
    Arrays.fill(inputAdjoints, 0);
    frame.pullBack(weights, inputAdjoints);
    System.arraycopy(inputAdjoints, 0, gradient, 0, parameters.length);
    System.arraycopy(inputAdjoints, parameters.length, levelAdjoints, 0, levels.length);
    steadyState.pullBack(levelAdjoints, gradient);
  }
}
