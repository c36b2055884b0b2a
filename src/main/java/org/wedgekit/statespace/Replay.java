package org.wedgekit.statespace;

import java.util.Set;
import org.wedgekit.data.Sample;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Model;
import org.wedgekit.solution.Solution;

/**
 * Follows a model over the sample from a given state under given shocks, at any parameters, with
 * its drifts and known paths. One thread's workspace.
 */
public final class Replay {
  private final StateSpace space;
  private final SystemMatrices matrices;
  private final ForcedPath forced;
  private final Course course;

  public Replay(Model model, Estimation estimation, Sample sample) {
    space = new StateSpace(model, estimation.exact(), sample, false);
    matrices = new SystemMatrices(space);
    forced = new ForcedPath(matrices);
    course = new Course(space.loadings, sample.length(), 1);
  }

  /**
   * The variables by period, as deviations from the solution's own steady state.
   *
   * @param initialState in the order of {@link Solution#states}
   * @param shocks by period and shock
   * @param silenced the shocks that do not occur, at random or on a known path
   */
  public double[][] at(
      Solution solution, double[] initialState, double[][] shocks, Set<String> silenced) {
    if (!matrices.solve(solution.model().parameterValues())
        || !forced.evaluate(true, shock -> !silenced.contains(shock), null)) {
      throw new NoAnswerException("no unique solution: the equations are nearly dependent.");
    }
    course.inputs.set(forced.course.inputs.rows(forced.offset, shocks.length));
    for (int s = 0; s < space.states; s++) {
      course.inputs.set(0, s, initialState[s]);
    }
    for (int e = 0; e < space.model.shocks().size(); e++) {
      for (int t = 0; t < shocks.length && !silenced.contains(space.model.shocks().get(e)); t++) {
        course.inputs.add(t, space.states + e, shocks[t][e]);
      }
    }
    course.follow(matrices.rows);
    return matrices.variables(course.inputs);
  }
}
