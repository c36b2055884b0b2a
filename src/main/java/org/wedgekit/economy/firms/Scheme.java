package org.wedgekit.economy.firms;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wedgekit.expression.Expr;

/** A way to turn the conditions in continuous time into equations at dates. */
public enum Scheme {
  /**
   * Second order. A date is an instant, and the first is the one after the surprise. At the last,
   * the forward-looking quantities have stopped moving, which also suits a permanent shock.
   */
  TRAPEZOID {
    @Override
    Expr state(Equilibrium.State state) {
      Expr law = change(state.level()).minus(mean(state.drift()));
      return either(Expr.shock(Dates.FIRST, 0), state.level().minus(state.start()), law);
    }

    @Override
    Expr jump(Equilibrium.Jump jump) {
      Expr law = change(jump.level()).minus(mean(jump.drift())).shifted(1);
      return either(Expr.shock(Dates.LAST, 0), jump.drift(), law);
    }
  },

  /**
   * First order, and an economy in discrete time in its own right. A date is a period, with the
   * discount factor 1 - rho step. States are dated at its end and the rest at its start.
   */
  BACKWARD_EULER {
    @Override
    Expr state(Equilibrium.State state) {
      return change(state.level()).minus(state.drift());
    }

    @Override
    Expr jump(Equilibrium.Jump jump) {
      Expr next = jump.level().shifted(1);
      return next.minus(jump.level())
          .over(Expr.shock(Dates.STEP, 0))
          .minus(jump.discount().times(next))
          .plus(jump.flow());
    }
  };

  abstract Expr state(Equilibrium.State state);

  abstract Expr jump(Equilibrium.Jump jump);

  /** The weight of a step's end in the change over it. */
  double implicitness() {
    return this == TRAPEZOID ? 0.5 : 1;
  }

  /** The equations of one date, by name. Those of motion are rates a year. */
  public Map<String, Expr> equations(Equilibrium equilibrium) {
    Map<String, Expr> equations = new LinkedHashMap<>();
    equilibrium.states().forEach(state -> equations.put(state.name(), state(state)));
    equations.putAll(equilibrium.statics());
    equilibrium.jumps().forEach(jump -> equations.put(jump.name(), jump(jump)));
    return equations;
  }

  private static Expr change(Expr level) {
    return level.minus(level.shifted(-1)).over(Expr.shock(Dates.STEP, 0));
  }

  private static Expr mean(Expr drift) {
    return drift.plus(drift.shifted(-1)).over(2);
  }

  private static Expr either(Expr flag, Expr raised, Expr otherwise) {
    return flag.times(raised).plus(Expr.ONE.minus(flag).times(otherwise));
  }
}
