package org.wedgekit.economy.inequality.huggett;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.wedgekit.economy.Interpolation;
import org.wedgekit.economy.inequality.expansion.Point;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;

/**
 * The stationary equilibrium of {@link Huggett} without aggregate shocks, with the discount factor
 * that gives an interest rate of 2%. The distribution is a histogram (Young 2010). Mixing takes
 * tens of thousands of periods, so its stationary masses are solved for and not iterated on.
 */
public final class GlobalSolution {
  /** The interest rate to which the discount factor is set. */
  public static final double RATE = 0.02;

  private static final int BINS = 1000;
  private static final int ITERATIONS = 60;

  /** Excess demands far below the errors that the solution is used to measure. */
  private static final double BONDS_CLEAR = 1e-5;

  private static final double LABOUR_CLEARS = 1e-7;

  final Savers savers;
  final double[] bonds = new double[BINS];
  final double[] mass = new double[BINS];

  private final double wageSd;
  private double discount;
  private double labour = 1;

  /** Solves for a standard deviation of the wage shock between 0.1 and 0.5. */
  public GlobalSolution(double wageSd) {
    if (!(wageSd >= 0.1 && wageSd <= 0.5)) {
      throw new InputException(
          "the wage shock's standard deviation must be from 0.1 to 0.5, not " + wageSd + ".");
    }
    this.wageSd = wageSd;
    savers = new Savers(1 / (1 + RATE), wageSd);
    Arrays.setAll(bonds, i -> Savers.LIMIT + (Savers.RICHEST - Savers.LIMIT) * i / (BINS - 1));
    // Mean bonds fall by about 30 when impatience, 1 - beta (1 + r), grows by a factor of e.
    double logImpatience = Math.log(5e-4 * wageSd * wageSd);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      discount = -Math.expm1(logImpatience) / (1 + RATE);
      savers.solve(discount, labour);
      double supplied = distribute();
      double mean = meanBonds();
      if (Math.abs(mean) < BONDS_CLEAR && Math.abs(supplied - labour) < LABOUR_CLEARS) {
        return;
      }
      logImpatience += Math.max(-1, Math.min(1, mean / 30));
      // A lender's interest replaces work, which the next step's clearing of bonds will undo.
      labour = Math.abs(mean) < 1 ? supplied : labour;
    }
    throw new NoAnswerException(
        "the global solution did not converge. Try a wage risk nearer to 0.25.");
  }

  /** Finds the stationary masses, and gives the labour that they supply. */
  private double distribute() {
    int pinned = Interpolation.first(bonds, 2, 0);
    DMatrixSparseTriplet flows = new DMatrixSparseTriplet(BINS, BINS, 0);
    double[] supply = new double[BINS];
    List<DoubleUnaryOperator> rules =
        Arrays.stream(savers.shocks).mapToObj(savers::consumption).toList();
    for (int from = 0; from < BINS; from++) {
      Map<Integer, Double> leaving = new TreeMap<>(Map.of(from, -1.0));
      for (int s = 0; s < rules.size(); s++) {
        double consumed = rules.get(s).applyAsDouble(bonds[from]);
        supply[from] += savers.chances[s] * savers.supply(consumed, savers.shocks[s]);
        double saved = savers.saving(bonds[from], consumed, savers.shocks[s]);
        saved = Math.max(Savers.LIMIT, Math.min(Savers.RICHEST, saved));
        int first = Interpolation.first(bonds, 2, saved);
        double[] shares = Interpolation.weights(bonds, first, 2, saved);
        leaving.merge(first, savers.chances[s] * shares[0], Double::sum);
        leaving.merge(first + 1, savers.chances[s] * shares[1], Double::sum);
      }
      leaving.remove(pinned);
      for (Map.Entry<Integer, Double> flow : leaving.entrySet()) {
        flows.addItem(flow.getKey(), from, flow.getValue());
      }
    }
    flows.addItem(pinned, pinned, 1);
    DMatrixRMaj unit = new DMatrixRMaj(BINS, 1);
    unit.set(pinned, 1);
    DMatrixRMaj solved = unit.createLike();
    if (!CommonOps_DSCC.solve(
        DConvertMatrixStruct.convert(flows, (DMatrixSparseCSC) null), unit, solved)) {
      throw new NoAnswerException("the households have no stationary distribution.");
    }
    double total = CommonOps_DDRM.elementSum(solved);
    Arrays.setAll(mass, i -> solved.get(i) / total);
    return IntStream.range(0, BINS).mapToDouble(i -> mass[i] * supply[i]).sum();
  }

  /** The economy that was solved. */
  public Huggett huggett() {
    return new Huggett(discount, wageSd, 0, 0);
  }

  /** Aggregate labour in units of skill. */
  public double labour() {
    return labour;
  }

  private double meanBonds() {
    return IntStream.range(0, BINS).mapToDouble(i -> mass[i] * bonds[i]).sum();
  }

  /** The stationary distribution, with a point for each bin and bonds that sum to exactly zero. */
  public List<Point> distribution() {
    double excess = meanBonds();
    return IntStream.range(0, BINS).mapToObj(i -> Point.of(0, mass[i], bonds[i] - excess)).toList();
  }
}
