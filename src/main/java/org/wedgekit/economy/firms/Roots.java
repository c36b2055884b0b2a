package org.wedgekit.economy.firms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.economy.firms.distribution.Cut;
import org.wedgekit.economy.firms.distribution.Grid;
import org.wedgekit.economy.firms.distribution.Stationary;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Qz;

/**
 * The roots of the economy linearised about its steady state, B v' = A v, where v holds the
 * aggregates and the distribution on a coarse grid. Newton's method on a finite horizon finds a
 * path even where there are many or none, so the roots are counted first, as in Blanchard and Kahn
 * (1980).
 */
public final class Roots {
  private static final int FEWEST_POINTS = 48;
  private static final int MOST_POINTS = 192;

  /** The relative error in the steady wedge that the coarse grid may have. */
  private static final double RESEMBLANCE = 0.02;

  /** Static equations give roots that are infinite, but for rounding. */
  private static final double INFINITE = 1e9;

  private static final double NEUTRAL = 1e-9;

  private final Equilibrium equilibrium;
  private final int width;
  private final SimpleMatrix levels;
  private final SimpleMatrix drifts;
  private final Map<String, double[]> series = new HashMap<>();
  private final List<Complex> roots = new ArrayList<>();

  private Roots(SteadyState steady, Regime policy) {
    equilibrium = new Equilibrium(steady, policy);
    width = equilibrium.unknowns().size();
    int size = width + steady.points();
    levels = new SimpleMatrix(size, size);
    drifts = new SimpleMatrix(size, size);
    steady.distribution().ifPresent(this::addDistribution);
    int row = 0;
    for (Equilibrium.State state : equilibrium.states()) {
      addRow(row++, state.level(), state.drift());
    }
    for (Equilibrium.Jump jump : equilibrium.jumps()) {
      addRow(row++, jump.level(), jump.drift());
    }
    for (Expr condition : equilibrium.statics().values()) {
      addRow(row++, Expr.ZERO, condition);
    }
    Qz pencil =
        Qz.of(drifts.getDDRM(), levels.getDDRM())
            .orElseThrow(
                () -> new NoAnswerException("no path: the economy's roots could not be found."));
    IntStream.range(0, size)
        .filter(index -> pencil.modulus(index) < INFINITE)
        .forEach(index -> roots.add(pencil.root(index)));
    roots.sort(Comparator.comparingDouble(root -> -root.getReal()));
  }

  /**
   * The roots of an economy that has one stable path.
   *
   * @throws NoAnswerException if it has many or none
   */
  public static Roots ofDeterminate(SteadyState steady, Regime policy) {
    SteadyState coarse = steady.onGrid(FEWEST_POINTS);
    while (coarse.points() < MOST_POINTS
        && Math.abs(coarse.get("wedge") / steady.get("wedge") - 1) > RESEMBLANCE) {
      coarse = steady.onGrid(2 * coarse.points());
    }
    Roots found = new Roots(coarse, policy);
    found.requireDeterminacy();
    return found;
  }

  /** The rate a year at which the most lasting disturbance fades. */
  public double slowestDecay() {
    return -roots.get(equilibrium.jumps().size()).getReal();
  }

  /** The speed a year of the fastest forward-looking adjustment. */
  public double fastestJump() {
    return roots.get(0).abs();
  }

  private void requireDeterminacy() {
    int wanted = equilibrium.jumps().size();
    long unstable = roots.stream().filter(root -> root.getReal() > NEUTRAL).count();
    if (unstable < wanted || slowestDecay() < NEUTRAL) {
      boolean many = unstable < wanted;
      throw new NoAnswerException(
          String.format(
              Locale.ROOT,
              ("%s: %d roots are unstable for %d forward-looking variables. The root at fault has the"
                  + " real part %.3g a year. The Taylor rule needs phi_pi above 1, and"
                  + " with capital it must not be too quick: try a lower upsilon."),
              many ? "no unique equilibrium" : "no stable equilibrium",
              unstable,
              wanted,
              roots.get(many ? wanted - 1 : wanted).getReal()));
    }
  }

  private void addRow(int row, Expr level, Expr drift) {
    levels.setRow(row, 0, gradient(level));
    drifts.setRow(row, 0, gradient(drift));
  }

  private void addDistribution(Stationary distribution) {
    Aggregates aggregates = equilibrium.aggregates();
    Grid grid = distribution.grid();
    Cut cut = distribution.cut();
    double[] shape = distribution.shape();
    Dates dates = Dates.stretched(1, 1, 1);
    series.putAll(
        new FirmSector(aggregates, equilibrium.unknowns(), dates)
            .series(new double[][] {shape}, new double[1]));
    double[] common = gradient(aggregates.idleGrowth());
    double[] slope = gradient(aggregates.growthSlope());
    double[] cutoff = gradient(aggregates.get("zstar").times(distribution.growth().slope()));
    for (int j = 0; j < grid.size(); j++) {
      levels.set(width + j, width + j, grid.mass(j));
      for (int c = 0; c < width; c++) {
        double growth =
            grid.mass(j) * common[c]
                + cut.profitWeight(j) * slope[c]
                - cut.activeWeight(j) * cutoff[c];
        drifts.set(width + j, c, growth * shape[j]);
      }
      double[] tent = new double[grid.size()];
      tent[j] = 1;
      double[] change = distribution.law().change(distribution.growth(), tent);
      for (int n = 0; n < grid.size(); n++) {
        // Only the shape matters. The second term moves the total's root from 0 to -1.
        drifts.set(width + n, width + j, change[n] - grid.mass(n) * shape[n] * grid.mass(j));
      }
    }
  }

  /** The derivatives at the steady state, in the aggregates and then the distribution. */
  private double[] gradient(Expr expression) {
    double[] gradient = new double[drifts.getNumCols()];
    Optional<Stationary> distribution = equilibrium.aggregates().steady().distribution();
    for (Map.Entry<Symbol, Expr> entry :
        Derivatives.gradient(expression, symbol -> true).entrySet()) {
      String name = entry.getKey().name();
      double derivative = entry.getValue().evaluate(this::steadyValue);
      boolean active = name.equals(FirmSector.ACTIVE);
      if (entry.getKey().kind() == Symbol.Kind.VARIABLE) {
        gradient[equilibrium.unknowns().indexOf(name)] = derivative;
      } else if (active || name.equals(FirmSector.OUTPUT)) {
        Cut cut = distribution.orElseThrow().cut();
        Grid grid = distribution.orElseThrow().grid();
        for (int j = 0; j < grid.size(); j++) {
          double weight = active ? cut.activeWeight(j) : cut.outputWeight(j);
          gradient[width + j] += derivative * (weight - steadyValue(entry.getKey()) * grid.mass(j));
        }
      }
    }
    return gradient;
  }

  private double steadyValue(Symbol symbol) {
    return series.getOrDefault(symbol.name(), new double[1])[0];
  }
}
