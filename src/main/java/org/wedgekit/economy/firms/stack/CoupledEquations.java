package org.wedgekit.economy.firms.stack;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.expression.Expr;
import org.wedgekit.linalg.BandedLu;
import org.wedgekit.linalg.Gmres;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.transition.NonlinearSystem;

/**
 * Equations F(u, s(u)) = 0 in a short vector u a date, where the series s(u) sum up a distribution
 * and depend on the whole path. The Jacobian is P + D: P is banded and holds s fixed, and D is
 * dense but smooth. A Newton step solves
 *
 * <pre>
 * (I + D P⁻¹) y = F,   step = P⁻¹ y
 * </pre>
 *
 * <p>by GMRES (Saad and Schultz 1986). Each product with D is a finite difference of one sweep, and
 * their number does not grow with the grid or the dates, so the cost is linear in each.
 */
public final class CoupledEquations {
  /** The finite difference's step: near the square root of the residuals' rounding. */
  private static final double NUDGE = 1e-7;

  /** A step is solved to the relative accuracy of the residual itself, within these limits. */
  private static final double LOOSEST = 1e-2;

  private static final double TIGHTEST = 1e-4;
  private static final int MAX_PRODUCTS = 120;

  /** A residual is a difference over a step, so its rounding grows as steps shrink below this. */
  private static final double SHORT_STEP = 0.1;

  private final List<String> names;
  private final Stack equations;
  private final BandedJacobian jacobian;

  /** The series s. */
  @FunctionalInterface
  public interface Coupling {
    Coupling NONE = (driving, centred) -> Map.of();

    /** The series that one path brings about, for use in the equations at another. */
    Map<String, double[]> series(double[] driving, double[] centred);
  }

  public CoupledEquations(List<String> unknowns, Map<String, Expr> equations) {
    if (unknowns.size() != equations.size()) {
      throw new IllegalArgumentException(unknowns + " do not match " + equations.keySet());
    }
    this.names = List.copyOf(equations.keySet());
    this.equations = new Stack(unknowns, equations.values());
    this.jacobian = new BandedJacobian(unknowns, equations.values());
  }

  /** The problem for Newton's method, at the given increasing years. */
  public NonlinearSystem problem(Stack.Setting setting, Coupling coupling, double[] years) {
    return new Problem(setting, coupling, years);
  }

  private final class Problem implements NonlinearSystem {
    private final Coupling coupling;
    private final double[] years;
    private Stack.Setting latest;

    Problem(Stack.Setting setting, Coupling coupling, double[] years) {
      this.coupling = coupling;
      this.years = years;
      this.latest = setting;
    }

    @Override
    public void residuals(double[] path, double[] residuals) {
      latest = latest.with(coupling.series(path, path));
      System.arraycopy(equations.evaluate(path, latest), 0, residuals, 0, path.length);
    }

    @Override
    public boolean solve(double[] path, double[] residuals, double[] step) {
      Optional<BandedLu> factors = jacobian.factor(path, latest);
      if (factors.isEmpty()) {
        return false;
      }
      BandedLu banded = factors.get();
      double[] y =
          Gmres.solve(
              v -> product(path, residuals, v, banded.solve(v)),
              residuals,
              Math.min(LOOSEST, Math.max(TIGHTEST, Vectors.peak(residuals))),
              MAX_PRODUCTS);
      System.arraycopy(banded.solve(y), 0, step, 0, step.length);
      return true;
    }

    /** v + D direction. */
    private double[] product(double[] path, double[] residuals, double[] v, double[] direction) {
      double length = NUDGE / Vectors.peak(direction);
      double[] nudged = Vectors.plus(path, length, direction);
      double[] moved = equations.evaluate(path, latest.with(coupling.series(nudged, path)));
      Arrays.setAll(moved, i -> v[i] + (moved[i] - residuals[i]) / length);
      return moved;
    }

    @Override
    public String describe(int row) {
      int date = row / names.size();
      return String.format(
          Locale.ROOT,
          "%s in period %d (year %.3g)",
          names.get(row % names.size()),
          date,
          years[date]);
    }

    @Override
    public double scale(int row) {
      int date = Math.max(1, row / names.size());
      return 1 + SHORT_STEP / (years[date] - years[date - 1]);
    }
  }
}
