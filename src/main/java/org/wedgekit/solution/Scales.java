package org.wedgekit.solution;

import java.util.Arrays;

/**
 * What counts as large in a {@link LinearSystem}, and what as rounding error, whatever the units of
 * its variables and equations. A <i>quantity</i> is a variable or a shock, at all its dates; the
 * variables come first. {@link RuleSolver} keeps one up to date, and a {@link Solution} holds a
 * copy.
 */
public final class Scales {
  /** A term below this share of the largest in its equation is what a solver leaves of zero. */
  public static final double NEGLIGIBLE = 1e-9;

  /** Coefficients within a factor of 2 to this power of each other need no other units. */
  private static final int HARMLESS_SPREAD = 20;

  private static final int MOST_PASSES = 400;

  /** Units are powers of two, so their exponents need no more precision than this. */
  private static final double SETTLED = 0.01;

  private static final boolean[] NONE = {};

  private final LinearSystem system;
  private final LinearSystem.Entry[] entries;
  private final int[] quantityOfEntry;
  private final int[] quantityOfState;
  private final double[] coefficients;

  /** Base-2 exponents, of each equation's weight and of each quantity's unit. */
  private final double[][] exponents;

  private final double[] sums;
  private final int[] counts;
  private boolean rescaled;

  Scales(LinearSystem system) {
    this.system = system;
    entries = system.entries().toArray(LinearSystem.Entry[]::new);
    int[] states = system.stateColumns();
    int[] forward = system.forwardColumns();
    quantityOfEntry =
        Arrays.stream(entries)
            .mapToInt(
                entry ->
                    switch (entry.block()) {
                      case LAG -> system.quantity(states[entry.column()]);
                      case CURRENT -> system.quantity(entry.column());
                      case LEAD -> system.quantity(forward[entry.column()]);
                      case SHOCK -> system.variableCount() + entry.column();
                    })
            .toArray();
    quantityOfState = Arrays.stream(states).map(system::quantity).toArray();
    coefficients = new double[entries.length];
    int most = Math.max(system.size(), quantities());
    exponents = new double[2][most];
    sums = new double[most];
    counts = new int[most];
  }

  Scales copy() {
    Scales copy = new Scales(system);
    System.arraycopy(coefficients, 0, copy.coefficients, 0, coefficients.length);
    Arrays.setAll(copy.exponents, side -> exponents[side].clone());
    copy.rescaled = rescaled;
    return copy;
  }

  /** The number of variables and shocks. */
  public int quantities() {
    return system.variableCount() + system.shocks().size();
  }

  /** The quantity behind an entry of s. */
  public int quantityOfState(int state) {
    return quantityOfState[state];
  }

  /** Takes the coefficients, and chooses other units if they differ widely or if it is told to. */
  void load(double[] values, boolean always) {
    System.arraycopy(values, 0, coefficients, 0, coefficients.length);
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (int e = 0; e < entries.length; e++) {
      if (counts(e)) {
        least = Math.min(least, Math.getExponent(values[e]));
        most = Math.max(most, Math.getExponent(values[e]));
      }
    }
    rescaled = always || (long) most - least > HARMLESS_SPREAD;
    Arrays.fill(exponents[0], 0);
    Arrays.fill(exponents[1], 0);
    if (rescaled) {
      centre();
    }
  }

  private boolean counts(int entry) {
    return coefficients[entry] != 0 && entries[entry].block() != LinearSystem.Block.SHOCK;
  }

  /**
   * Makes the exponents of the coefficients average zero in each equation and for each quantity.
   */
  private void centre() {
    double change = 1;
    for (int pass = 0; pass < MOST_PASSES && (pass < 2 || change > SETTLED); pass++) {
      int side = pass % 2;
      Arrays.fill(sums, 0);
      Arrays.fill(counts, 0);
      for (int e = 0; e < entries.length; e++) {
        if (counts(e)) {
          int own = side == 0 ? entries[e].row() : quantityOfEntry[e];
          int other = side == 0 ? quantityOfEntry[e] : entries[e].row();
          sums[own] += Math.getExponent(coefficients[e]) + exponents[1 - side][other];
          counts[own]++;
        }
      }
      change = 0;
      for (int k = 0; k < sums.length; k++) {
        double exponent = -sums[k] / Math.max(counts[k], 1);
        change = Math.max(change, Math.abs(exponent - exponents[side][k]));
        exponents[side][k] = exponent;
      }
    }
  }

  /** Whether any unit or weight may differ from 1. */
  boolean isRescaled() {
    return rescaled;
  }

  /** The size of a quantity that counts as 1: a power of two, so that scaling by it is exact. */
  double unit(int quantity) {
    return rescaled ? Math.scalb(1.0, (int) Math.round(exponents[1][quantity])) : 1;
  }

  /** The size of an entry of s that counts as 1. */
  public double unitOfState(int state) {
    return unit(quantityOfState[state]);
  }

  /** What a coefficient is multiplied by, in these units. A current shock keeps its own. */
  double factor(int entry) {
    if (!rescaled) {
      return 1;
    }
    boolean shock = entries[entry].block() == LinearSystem.Block.SHOCK;
    double weight = Math.scalb(1.0, (int) Math.round(exponents[0][entries[entry].row()]));
    return shock ? weight : weight * unit(quantityOfEntry[entry]);
  }

  /** The largest unit of a state over the smallest. */
  public double spread() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int state = 0; rescaled && state < quantityOfState.length; state++) {
      least = Math.min(least, unitOfState(state));
      most = Math.max(most, unitOfState(state));
    }
    return Math.max(1, most / least);
  }

  /**
   * Tells movement from rounding error. A quantity moves if its term is not negligible in an
   * equation in which one that moves is not negligible either.
   *
   * @param sizes how far each quantity seems to move
   * @param moves true for the causes of the movement; the others that move are added
   */
  public void follow(double[] sizes, boolean[] moves) {
    follow(sizes, moves, NONE);
  }

  /** The same through those coefficients alone that cannot be what rounding has left of zero. */
  public void followSurely(double[] sizes, boolean[] moves) {
    follow(sizes, moves, system.mayCancel());
  }

  private void follow(double[] sizes, boolean[] moves, boolean[] doubtful) {
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int from = 0, to = 0; from < entries.length; from = to) {
        double largest = 0;
        double moving = 0;
        for (; to < entries.length && entries[to].row() == entries[from].row(); to++) {
          double term = Math.abs(coefficients[to]) * sizes[quantityOfEntry[to]];
          largest = Math.max(largest, term);
          moving =
              moves[quantityOfEntry[to]] && (doubtful.length == 0 || !doubtful[to])
                  ? Math.max(moving, term)
                  : moving;
        }
        for (int e = from; e < to && moving > NEGLIGIBLE * largest; e++) {
          int quantity = quantityOfEntry[e];
          if (!moves[quantity]
              && Math.abs(coefficients[e]) * sizes[quantity] > NEGLIGIBLE * largest) {
            moves[quantity] = true;
            grown = true;
          }
        }
      }
    }
  }
}
