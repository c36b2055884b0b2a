package org.wedgekit.solution.steady;

import org.wedgekit.linalg.Vectors;

/**
 * Solves one block, in place in a point: by Newton's method with Armijo's line search, by the
 * damped steps of Levenberg (1944) and Marquardt (1963), or along the homotopy F(x) = (1 - t)
 * F(start). A start that already solves the block is kept, so a level that a unit root leaves free
 * stays at its guess. It runs inside the likelihood, so it has loops of its own where a library's
 * would allocate.
 */
final class BlockSolver {
  private static final int NEWTON_STEPS = 60;
  private static final int TRUST_REGION_STEPS = 300;

  /** A residual this small beside its equation's terms is rounding error. */
  private static final double SOLVED_AT_START = 1e-13;

  /** Newton's error is about its last step squared, so a relative step this small is the last. */
  private static final double SMALL_STEP = 1e-9;

  /** Beside the block's largest terms, this share counts as zero. */
  private static final double FLOOR = 1e-6;

  /** The fall in the merit that a whole step must give, and the shortest share of one to try. */
  private static final double SUFFICIENT_FALL = 1e-4;

  private static final double SHORTEST = 1e-6;

  /** For a balanced Jacobian, these give nearly Newton's step, and one too short to matter. */
  private static final double FIRST_DAMPING = 1e-4;

  private static final double MOST_DAMPING = 1e6;

  /** Damped steps give up if REVIEW of them leave this share of the merit, so failure is quick. */
  private static final int REVIEW = 20;

  private static final double STALLED = 0.98;

  /** The homotopy gives up after so many attempts, or when its stride in t is this short. */
  private static final int HOMOTOPY_STEPS = 100;

  private static final double LEAST_STRIDE = 1e-4;

  private final Block block;
  private final Formulas.Evaluator residualFormulas;
  private final Formulas.Evaluator magnitudeFormulas;
  private final Jacobian jacobian;

  /** These three are by equation, and the next three by unknown. */
  private final double[] residuals;

  private final double[] magnitudes;
  private final double[] startResiduals;
  private final double[] start;
  private final double[] base;
  private final double[] step;

  /** The share of the starting residuals that the homotopy still allows. */
  private double allowance;

  BlockSolver(Block block) {
    this.block = block;
    residualFormulas = block.residuals.newEvaluator();
    magnitudeFormulas = block.magnitudes.newEvaluator();
    jacobian = new Jacobian(block);
    residuals = new double[block.size];
    magnitudes = new double[block.size];
    startResiduals = new double[block.size];
    start = new double[block.unknowns.length];
    base = new double[start.length];
    step = new double[start.length];
  }

  /** On failure the point is the best that the trust region found. */
  boolean solve(double[] point, boolean withHomotopy) {
    allowance = 0;
    read(point, start);
    if (!evaluate(point)) {
      return false;
    }
    magnitudeFormulas.evaluate(point, magnitudes);
    if (isWithin(residuals, SOLVED_AT_START)) {
      return true;
    }
    System.arraycopy(residuals, 0, startResiduals, 0, block.size);
    if (newton(point) && isGenuine(point)) {
      return true;
    }
    if (withHomotopy && !block.linear && homotopy(point) && isGenuine(point)) {
      return true;
    }
    allowance = 0;
    write(start, point);
    return trustRegion(point) && isGenuine(point);
  }

  /** Whether the equations hold at the point as it is; see {@link Tolerance#holds}. */
  boolean holds(double[] point, double floor) {
    allowance = 0;
    return evaluate(point) && residualsHold(point, floor);
  }

  private boolean residualsHold(double[] point, double floor) {
    magnitudeFormulas.evaluate(point, magnitudes);
    for (int i = 0; i < block.size; i++) {
      if (!Tolerance.holds(residuals[i], magnitudes[i], floor)) {
        return false;
      }
    }
    return true;
  }

  /** A unit root with drift seems solved at a level so large that the drift is lost in rounding. */
  private boolean isGenuine(double[] point) {
    magnitudeFormulas.evaluate(point, magnitudes);
    return !isWithin(startResiduals, SOLVED_AT_START / 10);
  }

  /** Needs the residuals and magnitudes at the point. */
  private boolean newton(double[] point) {
    double floor = floor();
    for (int iteration = 0; iteration < NEWTON_STEPS; iteration++) {
      if (!jacobian.evaluate(point) || !jacobian.newtonStep(residuals, step)) {
        return false;
      }
      read(point, base);
      if (block.linear) {
        return move(point, 1);
      }
      if (isSmallStep()) {
        return move(point, 1) && residualsHold(point, floor);
      }
      if (iteration == 0) {
        jacobian.balance(point, magnitudes);
      }
      double before = merit();
      double length = 1;
      while (!(move(point, length) && merit() <= (1 - SUFFICIENT_FALL * length) * before)) {
        length /= 2;
        if (length < SHORTEST) {
          return move(point, 0) && isAtRoundingLevel(point);
        }
      }
    }
    return false;
  }

  private boolean trustRegion(double[] point) {
    evaluate(point);
    magnitudeFormulas.evaluate(point, magnitudes);
    double floor = floor();
    double damping = block.linear ? Jacobian.LEAST_DAMPING : FIRST_DAMPING;
    double earlier = Double.POSITIVE_INFINITY;
    for (int iteration = 0;
        iteration < TRUST_REGION_STEPS && jacobian.evaluate(point);
        iteration++) {
      if (iteration % REVIEW == 0) {
        if (iteration > 0 && merit() > STALLED * earlier) {
          return holdsAtStandstill(point);
        }
        magnitudeFormulas.evaluate(point, magnitudes);
        jacobian.balance(point, magnitudes);
        earlier = merit();
      }
      read(point, base);
      double before = merit();
      boolean improved = false;
      while (!improved && damping < MOST_DAMPING && jacobian.dampedStep(residuals, damping, step)) {
        boolean settled = isSmallStep();
        improved = move(point, 1) && merit() < before;
        if (!improved) {
          move(point, 0);
        }
        if (settled && (!improved || damping <= Jacobian.LEAST_DAMPING)) {
          return residualsHold(point, floor);
        }
        damping = improved ? Math.max(Jacobian.LEAST_DAMPING, damping / 10) : damping * 5;
      }
      if (!improved) {
        return holdsAtStandstill(point);
      }
    }
    return isAtRoundingLevel(point);
  }

  private boolean homotopy(double[] point) {
    double[] reached = start.clone();
    double left = 1;
    double stride = 0.25;
    for (int attempt = 0;
        attempt < HOMOTOPY_STEPS && left > 0 && stride > LEAST_STRIDE;
        attempt++) {
      allowance = Math.max(0, left - stride);
      write(reached, point);
      evaluate(point);
      magnitudeFormulas.evaluate(point, magnitudes);
      if (newton(point)) {
        read(point, reached);
        left = allowance;
        stride *= 2;
      } else {
        stride /= 4;
      }
    }
    return left == 0;
  }

  /** Passes the adjoints of the unknowns on to all else that the equations hold. */
  void pullBack(double[] point, double[] adjoints) {
    read(adjoints, step);
    if (Vectors.peak(step) == 0) {
      return;
    }
    double[] multipliers = startResiduals;
    jacobian.evaluate(point);
    if (!jacobian.transposedStep(step, multipliers)) {
      magnitudeFormulas.evaluate(point, magnitudes);
      jacobian.balance(point, magnitudes);
      jacobian.transposedDampedStep(step, multipliers);
    }
    residualFormulas.pullBack(point, residuals, multipliers, adjoints);
  }

  private double floor() {
    return FLOOR * Math.min(1, Vectors.peak(magnitudes));
  }

  /** With a unit root and rounded parameters, the least residuals are small but not zero. */
  private boolean holdsAtStandstill(double[] point) {
    magnitudeFormulas.evaluate(point, magnitudes);
    return residualsHold(point, floor());
  }

  private boolean isAtRoundingLevel(double[] point) {
    magnitudeFormulas.evaluate(point, magnitudes);
    double noise = Tolerance.ROUNDING * Math.min(1, Vectors.peak(magnitudes));
    for (int i = 0; i < block.size; i++) {
      if (!(Math.abs(residuals[i]) <= SOLVED_AT_START * magnitudes[i] + noise)) {
        return false;
      }
    }
    return true;
  }

  private boolean isWithin(double[] errors, double share) {
    for (int i = 0; i < block.size; i++) {
      if (!(Math.abs(errors[i]) <= share * magnitudes[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean isSmallStep() {
    double noise = 1e-13 * Math.max(Vectors.peak(base), Vectors.peak(start));
    for (int j = 0; j < step.length; j++) {
      if (!(Math.abs(step[j]) <= SMALL_STEP * Math.abs(base[j]) + noise)) {
        return false;
      }
    }
    return true;
  }

  private double merit() {
    double sum = 0;
    for (int i = 0; i < block.size; i++) {
      double weighted = jacobian.weights[i] * residuals[i];
      sum += weighted * weighted;
    }
    return sum;
  }

  private boolean move(double[] point, double length) {
    for (int j = 0; j < step.length; j++) {
      point[block.unknowns[j]] = length == 0 ? base[j] : base[j] + length * step[j];
    }
    return evaluate(point);
  }

  private boolean evaluate(double[] point) {
    residualFormulas.evaluate(point, residuals);
    for (int i = 0; allowance > 0 && i < block.size; i++) {
      residuals[i] -= allowance * startResiduals[i];
    }
    return Double.isFinite(Vectors.peak(residuals));
  }

  private void read(double[] point, double[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = point[block.unknowns[j]];
    }
  }

  private void write(double[] values, double[] point) {
    for (int j = 0; j < values.length; j++) {
      point[block.unknowns[j]] = values[j];
    }
  }
}
