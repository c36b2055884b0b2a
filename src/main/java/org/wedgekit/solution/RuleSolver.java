package org.wedgekit.solution;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.Powers;
import org.wedgekit.linalg.Stein;

/**
 * Solves a {@link LinearSystem} for x(t) = P s(t-1) + Q e(t), and differentiates the solution. One
 * thread's workspace.
 *
 * <p>With E f(t+1) = H s(t) put in, the coefficients on x(t) are M, and the model's roots are those
 * of the states' transition and the inverses of those of the forward rows of -inverse(M) lead. A
 * rule from doubling is accepted or refused only where its residual is small and the powers of
 * these two matrices prove the verdict. QZ decides every other case. All of this is done in the
 * units of its {@link Scales}.
 */
public final class RuleSolver {
  /** The error allowed in H, as shares of its row's largest entry and of its own largest. */
  private static final double RESIDUAL = 1e-10;

  private static final double ROUNDING = 1e-14;

  private enum Verdict {
    UNIQUE,
    NOT_UNIQUE,
    UNDECIDED
  }

  private final LinearSystem shape;
  private final Coefficients system;
  private final Doubling doubling;

  /** H, forward x states, and M, which is square. */
  private final Matrix rule;

  private final Matrix substituted;
  private final Lu lu;

  /** -inverse(M) [lag shock lead], of which the next four are views. */
  private final Matrix solved;

  private final Matrix loadings;
  private final Matrix stateLoading;
  private final Matrix shockLoading;
  private final Matrix leadLoading;
  private final Matrix transition;
  private final Matrix feedback;
  private final Powers statePowers;
  private final Powers forwardPowers;
  private @Nullable Adjoint adjoint;

  public RuleSolver(LinearSystem shape) {
    this.shape = shape;
    system = new Coefficients(shape);
    int states = system.states.length;
    int forward = system.forward.length;
    int shocks = shape.shocks().size();
    doubling = new Doubling(system);
    rule = new Matrix(forward, states);
    substituted = new Matrix(shape.size(), shape.size());
    lu = new Lu(shape.size());
    solved = new Matrix(shape.size(), states + shocks + forward);
    loadings = solved.columns(0, states + shocks);
    stateLoading = solved.columns(0, states);
    shockLoading = solved.columns(states, shocks);
    leadLoading = solved.columns(states + shocks, forward);
    transition = new Matrix(states, states);
    feedback = new Matrix(forward, forward);
    statePowers = new Powers(states);
    forwardPowers = new Powers(forward);
  }

  /** [P Q], after a solve: a row for each entry of x, and a column for each state and shock. */
  public Matrix loadings() {
    return loadings;
  }

  /** P, after a solve. */
  public Matrix stateLoading() {
    return stateLoading;
  }

  Matrix shockLoading() {
    return shockLoading;
  }

  /** The sizes of things, after a solve. */
  public Scales scales() {
    return system.scales;
  }

  /** The states' rows of P, after a solve. */
  public Matrix transition() {
    return transition;
  }

  /**
   * Solves at the coefficients' values, which stand at the start of the array; false if there is no
   * unique stable solution.
   */
  public boolean solve(double[] values) {
    if (!system.load(values, false)) {
      return false;
    }
    Verdict verdict = tryDoubling(false);
    if (verdict == Verdict.UNDECIDED) {
      verdict = tryDoubling(true);
    }
    if (verdict == Verdict.UNDECIDED) {
      return solveByQz(values);
    }
    convert(true);
    return verdict == Verdict.UNIQUE;
  }

  /** As {@link #solve}, without the fast path. */
  boolean solveByQz(double[] values) {
    Optional<DMatrixRMaj> found = roots(values).flatMap(Roots::rule);
    found.ifPresent(matrix -> rule.set(Matrix.of(matrix)));
    boolean exists = found.isPresent() && complete();
    convert(true);
    return exists;
  }

  /** Takes [P Q] and the transition to the model's units, or back. */
  private void convert(boolean toModel) {
    if (system.scales.isRescaled()) {
      scale(loadings, toModel);
      Coefficients.gather(stateLoading, system.states, transition);
    }
  }

  /** Multiplies or divides each entry by the unit of its entry of x over that of its state. */
  private void scale(Matrix matrix, boolean multiply) {
    for (int i = 0; i < matrix.rows(); i++) {
      double unit = system.scales.unit(shape.quantity(i));
      for (int j = 0; j < matrix.columns(); j++) {
        double ratio = j < system.states.length ? unit / system.scales.unitOfState(j) : unit;
        matrix.set(i, j, multiply ? matrix.get(i, j) * ratio : matrix.get(i, j) / ratio);
      }
    }
  }

  /** The roots at the coefficients' values; empty if one of those is not finite. */
  public Optional<Roots> roots(double[] values) {
    if (!system.load(values, false)) {
      return Optional.empty();
    }
    Roots roots = new Roots(system, shape.names());
    if (roots.isSingular() && !system.scales.isRescaled()) {
      system.load(values, true);
      Roots again = new Roots(system, shape.names());
      return Optional.of(again.isSingular() ? roots : again);
    }
    return Optional.of(roots);
  }

  private Verdict tryDoubling(boolean displaced) {
    boolean trivial = rule.rows() == 0 || rule.columns() == 0;
    if (!(trivial || doubling.solve(displaced, rule)) || !complete() || !reproducesRule()) {
      return Verdict.UNDECIDED;
    }
    Powers.Radius backward = statePowers.compare(transition, Roots.STABLE);
    Powers.Radius forward = forwardPowers.compare(feedback, 1 / Roots.STABLE);
    if (backward == Powers.Radius.UNDECIDED || forward == Powers.Radius.UNDECIDED) {
      return Verdict.UNDECIDED;
    }
    if (backward != forward) {
      return Verdict.NOT_UNIQUE;
    }
    return backward == Powers.Radius.INSIDE ? Verdict.UNIQUE : Verdict.UNDECIDED;
  }

  /** Finds every variable's response, given the rule for expectations. */
  private boolean complete() {
    system.substitute(rule, substituted);
    if (!lu.factor(substituted)) {
      return false;
    }
    solved.set(system.others);
    lu.solve(solved);
    solved.scale(-1);
    Coefficients.gather(stateLoading, system.states, transition);
    Coefficients.gather(leadLoading, system.forward, feedback);
    return solved.isBelow(Double.POSITIVE_INFINITY);
  }

  private boolean reproducesRule() {
    double floor = ROUNDING * rule.largest();
    for (int i = 0; i < rule.rows(); i++) {
      double allowed = RESIDUAL * rule.largestInRow(i) + floor;
      for (int j = 0; j < rule.columns(); j++) {
        if (!(Math.abs(stateLoading.get(system.forward[i], j) - rule.get(i, j)) <= allowed)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Turns the gradient of a function of [P Q] into its gradient in the coefficients, at the last
   * solve. It overwrites its first argument and the start of its second.
   */
  public boolean pullBack(Matrix loadingAdjoints, double[] valueAdjoints) {
    if (adjoint == null) {
      adjoint = new Adjoint();
    }
    if (system.scales.isRescaled()) {
      scale(loadingAdjoints, true);
    }
    convert(false);
    boolean exists = adjoint.pullBack(loadingAdjoints, valueAdjoints);
    convert(true);
    return exists;
  }

  /** Differentiates M [P Q] = -[lag shock], in which M depends on P's own forward rows. */
  private final class Adjoint {
    private final int states = rule.columns();
    private final Matrix stateRows = new Matrix(states, loadings.columns());
    private final Matrix stateColumns = new Matrix(loadings.columns(), states);
    private final Matrix direct = new Matrix(rule.rows(), loadings.columns());
    private final Matrix ruleAdjoint = new Matrix(rule.rows(), states);
    private final Matrix expected = new Matrix(rule.rows(), loadings.columns());
    private final Stein stein = new Stein(rule.rows(), states);

    boolean pullBack(Matrix weights, double[] valueAdjoints) {
      Coefficients.gather(loadings, system.states, stateRows);
      stateColumns.set(stateRows.t());
      direct.product(leadLoading.t(), weights);
      ruleAdjoint.product(direct, stateColumns);
      if (!stein.solve(feedback.t(), ruleAdjoint, transition.t())) {
        return false;
      }
      for (int i = 0; i < rule.rows(); i++) {
        for (int j = 0; j < states; j++) {
          weights.add(system.forward[i], j, ruleAdjoint.get(i, j));
        }
      }
      lu.solveTransposed(weights);
      expected.product(rule, stateRows);
      for (int i = 0; i < system.entries.length; i++) {
        int row = system.entries[i].row();
        int column = system.entries[i].column();
        valueAdjoints[i] =
            system.scales.factor(i)
                * switch (system.entries[i].block()) {
                  case LAG -> -weights.get(row, column);
                  case SHOCK -> -weights.get(row, states + column);
                  case CURRENT -> -weights.dot(row, loadings, column);
                  case LEAD -> -weights.dot(row, expected, column);
                };
      }
      return true;
    }
  }
}
