package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.consistency.Economy.Role;
import org.wedgekit.consistency.Economy.Source;
import org.wedgekit.consistency.Economy.Term;

/**
 * The solution s(t) = T s(t-1) + R e(t) + f(t) of s(t) = A s(t-1) + B s(t) + C E s(t+1) + D e(t) +
 * c(t), by iterating T = (I - B - C T)^-1 A from zero. The state is the variables, and then the
 * past variables and shocks that equations need.
 */
final class Rule {
  final SimpleMatrix transition;
  final SimpleMatrix impact;

  /** Columns that span the unit roots' subspace. */
  final SimpleMatrix levels;

  /** The projection on the stable subspace, along the unit roots'. */
  final SimpleMatrix stable;

  private final Economy economy;
  private final List<Slot> slots = new ArrayList<>();
  private final SimpleMatrix lead;
  private final SimpleMatrix inverse;
  private final SimpleMatrix identity;

  private record Slot(Source source, int index, int shift) {}

  Rule(Economy economy) {
    this.economy = economy;
    int variables = economy.variables().size();
    for (int i = 0; i < variables; i++) {
      slots.add(new Slot(Source.VARIABLE, i, 0));
    }
    economy.variables().forEach(variable -> variable.terms().forEach(this::remember));
    int size = slots.size();
    identity = SimpleMatrix.identity(size);
    SimpleMatrix lag = new SimpleMatrix(size, size);
    SimpleMatrix current = new SimpleMatrix(size, size);
    SimpleMatrix shock = new SimpleMatrix(size, economy.shocks().size());
    lead = new SimpleMatrix(size, size);
    for (int row = 0; row < size; row++) {
      Slot own = slots.get(row);
      for (Term term :
          row < variables
              ? economy.variables().get(row).terms()
              : List.of(new Term(own.source(), own.index(), own.shift(), 1))) {
        if (term.source() == Source.KNOWN) {
          continue;
        }
        SimpleMatrix part = term.source() == Source.SHOCK ? shock : current;
        int column = term.index();
        if (term.shift() < 0) {
          part = lag;
          column = slots.indexOf(new Slot(term.source(), term.index(), term.shift() + 1));
        } else if (term.shift() > 0) {
          part = lead;
        }
        part.set(row, column, part.get(row, column) + term.weight());
      }
    }
    transition = iterate(lag, identity.minus(current));
    inverse = identity.minus(current).minus(lead.mult(transition)).invert();
    impact = inverse.mult(shock);
    List<Integer> trends = economy.all(Role.TREND);
    SimpleMatrix twice = transition.minus(identity).mult(transition.minus(identity));
    levels = kernel(twice, trends);
    SimpleMatrix left = kernel(twice.transpose(), trends).transpose();
    stable =
        trends.isEmpty()
            ? identity
            : identity.minus(levels.mult(left.mult(levels).invert()).mult(left));
  }

  private void remember(Term term) {
    for (int shift = 0; term.source() != Source.KNOWN && shift > term.shift(); shift--) {
      Slot slot = new Slot(term.source(), term.index(), shift);
      if (!slots.contains(slot)) {
        slots.add(slot);
      }
    }
  }

  private SimpleMatrix iterate(SimpleMatrix lag, SimpleMatrix own) {
    SimpleMatrix guess = lag.createLike();
    for (int step = 0; step < 1000; step++) {
      SimpleMatrix next = own.minus(lead.mult(guess)).solve(lag);
      if (next.minus(guess).elementMaxAbs() < 2e-15) {
        return own.minus(lead.mult(next)).solve(lag);
      }
      guess = next;
    }
    throw new IllegalStateException("the oracle's iteration did not converge");
  }

  /** The null space of a matrix, which has one dimension for each trend. */
  private SimpleMatrix kernel(SimpleMatrix matrix, List<Integer> trends) {
    int size = slots.size();
    return trends.isEmpty()
        ? new SimpleMatrix(size, 0)
        : matrix.svd().getV().cols(size - trends.size(), size);
  }

  /** A square root of the covariance of the state's stable part. */
  SimpleMatrix stationaryRoot() {
    SimpleMatrix noise = stable.mult(impact).mult(new SimpleMatrix(economy.shocks().factor()));
    var parts = accumulated(noise).svd();
    return parts.getU().mult(parts.getW().elementPower(0.5));
  }

  /** The covariance that a stable loading of white noise builds up over an infinite past. */
  private SimpleMatrix accumulated(SimpleMatrix loading) {
    SimpleMatrix sum = loading.mult(loading.transpose());
    SimpleMatrix power = stable.mult(transition);
    for (int doubling = 0; doubling < 11; doubling++) {
      sum = sum.plus(power.mult(sum).mult(power.transpose()));
      power = power.mult(power);
    }
    return sum;
  }

  /** The state's response to one unit of a shock, by period from the impact on. */
  double[][] response(int shock, int periods) {
    double[][] path = new double[periods][];
    SimpleMatrix state = impact.getColumn(shock);
    for (int t = 0; t < periods; t++) {
      path[t] = state.getDDRM().data;
      state = transition.mult(state);
    }
    return path;
  }

  /**
   * The balanced path that the drifts of some equations cause. Its unit roots' part is zero in
   * period 0.
   */
  double[][] growth(int from, int to, IntPredicate equations) {
    SimpleMatrix drift = new SimpleMatrix(slots.size(), 1);
    for (int i = 0; i < economy.variables().size(); i++) {
      drift.set(i, equations.test(i) ? economy.variables().get(i).drift() : 0);
    }
    SimpleMatrix push = identity.minus(inverse.mult(lead)).solve(inverse.mult(drift));
    SimpleMatrix start = identity.minus(stable.mult(transition)).solve(stable.mult(push));
    SimpleMatrix speed = push.minus(stable.mult(push));
    SimpleMatrix gain = transition.mult(speed).minus(speed);
    double[][] path = new double[to - from + 1][];
    for (int t = from; t <= to; t++) {
      path[t - from] = start.plus(t, speed).plus(t * (t - 1) / 2.0, gain).getDDRM().data;
    }
    return path;
  }

  /** The effect of the known path, which is learned in period 1. */
  double[][] known(int from, int to) {
    int end = Math.max(to, economy.known().path().length + 3);
    SimpleMatrix[] pushes = new SimpleMatrix[end + 2];
    pushes[end + 1] = new SimpleMatrix(slots.size(), 1);
    for (int t = end; t >= 1; t--) {
      SimpleMatrix force = lead.mult(pushes[t + 1]);
      for (int i = 0; i < economy.variables().size(); i++) {
        for (Term term : economy.variables().get(i).terms()) {
          if (term.source() == Source.KNOWN) {
            force.set(i, force.get(i) + term.weight() * economy.known().at(t + term.shift()));
          }
        }
      }
      pushes[t] = inverse.mult(force);
    }
    double[][] path = new double[to - from + 1][slots.size()];
    SimpleMatrix state = new SimpleMatrix(slots.size(), 1);
    for (int t = 1; t <= to; t++) {
      state = transition.mult(state).plus(pushes[t]);
      path[t - from] = state.getDDRM().data;
    }
    return path;
  }
}
