package org.wedgekit.solution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import org.jspecify.annotations.Nullable;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.Qz;
import org.wedgekit.linalg.UnitRoots;

/**
 * A model's roots by QZ, and the conditions of Blanchard and Kahn (1980): as many explosive roots
 * as forward-looking variables, and stable ones that can start from any state. The rule comes from
 * the stable deflating subspace, as in Klein (2000), "Using the generalized Schur form to solve a
 * multivariate linear rational expectations model".
 */
public final class Roots {
  /** As in Dynare, a unit root counts as stable. */
  static final double STABLE = 1 + UnitRoots.MARGIN;

  /** In the balanced pencil, a root whose two parts are both this small is 0/0. */
  private static final double SINGULAR = 1e-11;

  /** In part of an orthonormal basis, a singular value this small is zero. */
  private static final double RANK = 1e-10;

  private static final double INFINITE = 1e9;
  private static final int MOST_NAMED = 6;

  /** An arbitrary number, at which a pencil is singular only if it is so everywhere. */
  private static final double NO_ROOT = 0.6180339887;

  private final Pencil pencil;
  private final List<String> names;
  private final int states;
  private final int forward;
  private final @Nullable Qz qz;

  /**
   * A basis of the paths of the stable roots, (states + forward) x roots; absent where the
   * equations are singular.
   */
  private final @Nullable SimpleMatrix stable;

  Roots(Coefficients system, List<String> names) {
    this.names = names;
    pencil = new Pencil(system);
    states = system.states.length;
    forward = system.forward.length;
    Optional<Qz> found =
        pencil.undetermined.isEmpty() ? Qz.of(pencil.now, pencil.next) : Optional.empty();
    qz = found.orElse(null);
    stable =
        found
            .filter(schur -> !schur.isSingular(SINGULAR))
            .flatMap(schur -> schur.subspace(i -> schur.modulus(i) < STABLE))
            .map(SimpleMatrix::wrap)
            .orElse(null);
  }

  /** The roots from the smallest modulus up; some may be infinite. */
  public List<Complex> values() {
    Qz schur = qz;
    if (schur == null) {
      return List.of();
    }
    Comparator<Complex> order = Comparator.comparingDouble(Complex::abs);
    return IntStream.range(0, schur.size()).mapToObj(schur::root).sorted(order).toList();
  }

  public int explosiveCount() {
    return (int) values().stream().filter(root -> root.abs() >= STABLE).count();
  }

  public int forwardCount() {
    return forward;
  }

  /** The smallest modulus outside the unit circle, if there is one. */
  public OptionalDouble smallestExplosive() {
    return values().stream().mapToDouble(Complex::abs).filter(size -> size >= STABLE).min();
  }

  /** Whether it fails other than by the count of roots, which bad scaling too can cause. */
  boolean isSingular() {
    return stable == null || (stable.getNumCols() == states && rule().isEmpty());
  }

  /** The rule f(t) = H s(t-1), if there is exactly one that is stable. */
  Optional<DMatrixRMaj> rule() {
    if (stable == null || stable.getNumCols() != states) {
      return Optional.empty();
    }
    DMatrixRMaj rule = new DMatrixRMaj(forward, states);
    if (states == 0 || forward == 0) {
      return Optional.of(rule);
    }
    Lu lu = new Lu(states);
    SimpleMatrix start = stable.rows(0, states);
    double[] sizes = start.svd(true).getSingularValues();
    if (sizes[states - 1] < RANK || !lu.factor(Matrix.of(start.getDDRM()))) {
      return Optional.empty();
    }
    Matrix scaled = Matrix.of(stable.rows(states, states + forward).transpose().getDDRM());
    lu.solveTransposed(scaled);
    for (int i = 0; i < forward; i++) {
      for (int j = 0; j < states; j++) {
        double ratio = pencil.units[pencil.columns[states + i]] / pencil.units[pencil.columns[j]];
        rule.set(i, j, scaled.get(j, i) * ratio);
      }
    }
    return Optional.of(rule);
  }

  /** Why there is no unique stable solution; empty if there is one. */
  public Optional<String> fault() {
    if (stable == null) {
      return Optional.of(singular());
    }
    if (rule().isPresent()) {
      return Optional.empty();
    }
    String count =
        String.format(
            Locale.ROOT,
            "%d root(s) lie outside the unit circle, for %d forward-looking variable(s)",
            explosiveCount(),
            forward);
    if (stable.getNumCols() > states) {
      return Optional.of(
          "no unique stable solution (indeterminacy): "
              + count
              + ". Nothing pins down: "
              + free(stable)
              + ". Check the timing: a stock that is known a period ahead is written"
              + " k = (1-d)*k(-1) + i, or declared in predetermined_variables. Check also that"
              + " policy responds strongly enough.");
    }
    String cause = stable.getNumCols() == states ? ", but the rank condition fails" : "";
    return Optional.of(
        String.format(
            Locale.ROOT,
            "no stable solution: %s%s. The smallest explosive root has modulus %.6f. Explosive: %s."
                + " Check the coefficients on their lags, and their timing: a variable that jumps"
                + " needs a lead.",
            count,
            cause,
            smallestExplosive().orElse(Double.NaN),
            explosive(stable)));
  }

  private String singular() {
    if (pencil.undetermined.isEmpty() && (qz == null || !qz.isSingular(SINGULAR))) {
      return "no solution was found: QZ could not separate the stable roots from the others."
          + " Rescale variables whose sizes differ by many orders of magnitude.";
    }
    List<String> loose = pencil.undetermined.stream().map(names::get).distinct().toList();
    if (loose.isEmpty()) {
      SimpleMatrix anyRoot =
          SimpleMatrix.wrap(pencil.now).minus(SimpleMatrix.wrap(pencil.next).scale(NO_ROOT));
      loose = List.of(heaviest(rowSizes(leftOut(anyRoot.transpose()))));
    }
    return "no unique solution: the equations are not independent, and leave undetermined: "
        + String.join(", ", loose)
        + ". Look for an equation that repeats others (as by Walras' law), or a zero coefficient.";
  }

  /** The variables that move along stable paths which start from no state at all. */
  private String free(SimpleMatrix paths) {
    SimpleMatrix unanchored =
        states == 0 ? paths : paths.mult(leftOut(paths.rows(0, states).transpose()));
    return heaviest(rowSizes(unanchored));
  }

  /** The states that no stable path can start from, and that explosive roots move. */
  private String explosive(SimpleMatrix paths) {
    double[] weights = new double[states];
    Arrays.fill(weights, 1);
    if (paths.getNumCols() > 0) {
      weights = rowSizes(leftOut(paths.rows(0, states)));
    }
    Qz schur = Objects.requireNonNull(qz);
    double[] moved =
        schur
            .subspace(i -> schur.modulus(i) >= STABLE && schur.modulus(i) < INFINITE)
            .map(basis -> rowSizes(SimpleMatrix.wrap(basis)))
            .orElse(weights);
    double[] both = weights.clone();
    Arrays.setAll(both, i -> both[i] * (moved[i] + RANK));
    return heaviest(both);
  }

  /** A basis of the directions that the columns do not span; at least the weakest one. */
  private static SimpleMatrix leftOut(SimpleMatrix columns) {
    SimpleSVD<SimpleMatrix> svd = columns.svd();
    long rank = Arrays.stream(svd.getSingularValues()).filter(size -> size >= RANK).count();
    int rows = columns.getNumRows();
    return svd.getU().cols((int) Math.min(rank, rows - 1), rows);
  }

  private static double[] rowSizes(SimpleMatrix matrix) {
    Matrix rows = Matrix.of(matrix.getDDRM());
    return IntStream.range(0, rows.rows())
        .mapToDouble(i -> Math.sqrt(rows.dot(i, rows, i)))
        .toArray();
  }

  private String heaviest(double[] weights) {
    double cut = Arrays.stream(weights).max().orElse(0) / 10;
    return IntStream.range(0, weights.length)
        .filter(i -> weights[i] >= cut)
        .boxed()
        .sorted(Comparator.comparing(i -> -weights[i]))
        .map(i -> names.get(pencil.columns[i]))
        .distinct()
        .limit(MOST_NAMED)
        .collect(Collectors.joining(", "));
  }
}
