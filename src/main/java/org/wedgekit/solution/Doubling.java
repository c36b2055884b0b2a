package org.wedgekit.solution;

import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;

/**
 * Finds the rule f(t) = H s(t-1) with the smallest roots, by doubling the horizon k of
 *
 * <pre>
 * s(k) = A s(0) + G f(k+1),     f(1) = H s(0) + B f(k+1).
 * </pre>
 *
 * <p>Each step solves a system only as large as the number of forward-looking variables. The caller
 * checks the result.
 *
 * <p>This is a structure-preserving doubling algorithm: see Huber, Meyer-Gohde and Saecker (2024),
 * "Solving linear DSGE models with structure preserving doubling methods". With n states and m
 * forward-looking variables, A is n x n, G is n x m, H is m x n and B is m x m.
 */
final class Doubling {
  /** A horizon of 2^32. Roots too close for that to separate are left to QZ. */
  private static final int STEPS = 32;

  /** A change in H is small beside its own entry, or is rounding error beside H's largest. */
  private static final double SETTLED = 1e-10;

  private static final double ROUNDING = 1e-16;

  private final Coefficients system;
  private final int states;
  private final int forward;
  private final Lu wholeLu;
  private final Matrix shifted;
  private final Matrix reduced;
  private final Matrix reducedLag;
  private final Matrix reducedLead;

  /** [A G] and [H B]. */
  private final Matrix upper;

  private final Matrix lower;
  private final Matrix a;
  private final Matrix g;
  private final Matrix h;
  private final Matrix b;
  private final Lu lu;
  private final Matrix pivot;
  private final Matrix middle;
  private final Matrix middleLead;
  private final Matrix halfway;
  private final Matrix halfwayLead;
  private final Matrix nextUpper;
  private final Matrix nextLower;
  private final Matrix guess;

  Doubling(Coefficients system) {
    this.system = system;
    states = system.states.length;
    forward = system.forward.length;
    int size = system.current.rows();
    wholeLu = new Lu(size);
    shifted = new Matrix(size, size);
    reduced = new Matrix(size, states + forward);
    reducedLag = reduced.columns(0, states);
    reducedLead = reduced.columns(states, forward);
    upper = new Matrix(states, states + forward);
    lower = new Matrix(forward, states + forward);
    a = upper.columns(0, states);
    g = upper.columns(states, forward);
    h = lower.columns(0, states);
    b = lower.columns(states, forward);
    lu = new Lu(forward);
    pivot = new Matrix(forward, forward);
    middle = new Matrix(forward, states + forward);
    middleLead = middle.columns(states, forward);
    halfway = new Matrix(states, states + forward);
    halfwayLead = halfway.columns(states, forward);
    nextUpper = new Matrix(states, states + forward);
    nextLower = new Matrix(forward, states + forward);
    guess = new Matrix(forward, states);
    for (int i = 0; i < forward; i++) {
      for (int j = 0; j < states; j++) {
        // Any small numbers serve, if they have no pattern that a model's coefficients could share.
        guess.set(i, j, StrictMath.sin(1.0 + i + 7.0 * j + 3.0 * i * j) / 4);
      }
    }
  }

  /**
   * Writes the rule; false if the iteration breaks down.
   *
   * @param displaced whether to iterate on the distance from a fixed, arbitrary rule, which helps
   *     where the coefficients on current variables are singular
   */
  boolean solve(boolean displaced, Matrix rule) {
    if (!start(displaced)) {
      return false;
    }
    for (int k = 0; k < STEPS; k++) {
      if (!step()) {
        return false;
      }
      if (settled()) {
        rule.set(h);
        if (displaced) {
          rule.add(1, guess);
        }
        return true;
      }
    }
    return false;
  }

  private boolean start(boolean displaced) {
    if (displaced) {
      system.substitute(guess, shifted);
    }
    if (!wholeLu.factor(displaced ? shifted : system.current)) {
      return false;
    }
    reducedLag.set(system.lag);
    reducedLead.set(system.lead);
    wholeLu.solve(reduced);
    Coefficients.gather(reduced, system.states, upper);
    Coefficients.gather(reduced, system.forward, lower);
    upper.scale(-1);
    lower.scale(-1);
    if (displaced) {
      h.add(-1, guess);
    }
    return true;
  }

  private boolean step() {
    // The middle of the doubled horizon, as a function of its ends: (I - H G) f = [H A, B].
    middle.product(h, upper);
    pivot.set(middleLead);
    pivot.scale(-1);
    pivot.addToDiagonal(1);
    if (!lu.factor(pivot)) {
      return false;
    }
    middleLead.set(b);
    lu.solve(middle);
    halfway.set(upper);
    halfwayLead.clear();
    halfway.addProduct(1, g, middle);
    nextLower.product(b, middle);
    nextUpper.product(a, halfway);
    a.clear();
    upper.add(1, nextUpper);
    b.clear();
    lower.add(1, nextLower);
    return true;
  }

  /** Convergence is quadratic, so after a change this small the error is at rounding level. */
  private boolean settled() {
    for (int i = 0; i < forward; i++) {
      double floor = Double.NaN;
      for (int j = 0; j < states; j++) {
        double change = Math.abs(nextLower.get(i, j));
        if (!(change <= SETTLED * Math.abs(h.get(i, j)))) {
          floor = Double.isNaN(floor) ? ROUNDING * h.largest() : floor;
          if (!(change <= floor)) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
