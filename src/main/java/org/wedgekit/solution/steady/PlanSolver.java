package org.wedgekit.solution.steady;

/** Carries out a plan in one thread, in place in a point, and remembers how for the gradient. */
final class PlanSolver {
  private final Plan plan;
  private final int parameterCount;
  private final boolean closedForm;
  private final BlockSolver[] blocks;
  private final BlockSolver checks;
  private final Lazy<BlockSolver> whole;
  private boolean solvedWhole;

  PlanSolver(StaticModel model, Plan plan) {
    this.plan = plan;
    parameterCount = model.parameterCount;
    closedForm = !model.model.steadyState().assignments().isEmpty();
    blocks = plan.blocks.stream().map(BlockSolver::new).toArray(BlockSolver[]::new);
    checks = new BlockSolver(plan.checks);
    whole = new Lazy<>(() -> new BlockSolver(plan.whole.get()));
  }

  /** Solves the blocks in order. */
  boolean solveBlocks(double[] point, boolean withHomotopy) {
    solvedWhole = false;
    for (int zero : plan.zeros) {
      point[zero] = 0;
    }
    for (BlockSolver block : blocks) {
      if (!block.solve(point, withHomotopy)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the equations that no block solves hold. A file's formulas may be rounded. */
  boolean check(double[] point) {
    return plan.checks.size == 0 || checks.holds(point, closedForm ? unit(point) : 0);
  }

  boolean solveWhole(double[] point, boolean withHomotopy) {
    solvedWhole = true;
    return whole.get().solve(point, withHomotopy);
  }

  /** Whether every equation holds at the point as it is, if only to a few digits. */
  boolean nearlyHolds(double[] point) {
    solvedWhole = true;
    return whole.get().holds(point, 1e-6 * unit(point));
  }

  boolean solvedWhole() {
    return solvedWhole;
  }

  boolean isLinear() {
    return plan.whole.get().linear;
  }

  /** The largest level, but at most 1. */
  double unit(double[] point) {
    double largest = 0;
    for (int i = parameterCount; i < point.length; i++) {
      largest = Math.max(largest, Math.abs(point[i]));
    }
    return Math.min(1, largest);
  }

  void pullBack(double[] point, double[] adjoints) {
    if (solvedWhole) {
      whole.get().pullBack(point, adjoints);
      return;
    }
    for (int i = blocks.length - 1; i >= 0; i--) {
      blocks[i].pullBack(point, adjoints);
    }
  }
}
