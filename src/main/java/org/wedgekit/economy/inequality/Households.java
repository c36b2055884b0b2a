package org.wedgekit.economy.inequality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.wedgekit.economy.inequality.expansion.Block;
import org.wedgekit.economy.inequality.simulation.Population;
import org.wedgekit.linalg.Vectors;

/**
 * The households with which the economy starts, all of equal weight. Log skill has a mean of zero,
 * stocks a mean of one, and bonds are in units of the mean wage.
 */
public final class Households {
  private static final double WITHOUT_STOCKS = 0.3;
  private static final double TOP = 0.1;
  private static final double STOCKS_OF_TOP = 0.6;
  private static final double BONDS_ON_WAGE = 0.82;
  private static final double BONDS_ON_STOCKS = 1.01;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final double[] skills;
  private final double[] stocks;
  private final double[] bonds;
  private final BitSet handToMouth;

  private Households(double[] skills, double[] stocks, double[] bonds, BitSet handToMouth) {
    this.skills = skills;
    this.stocks = stocks;
    this.bonds = bonds;
    this.handToMouth = handToMouth;
  }

  /** From positive wages, bonds in the same unit, and stocks in any unit with a positive sum. */
  public static Households of(double[] wages, double[] stocks, double[] bonds) {
    double[] logs = Arrays.stream(wages).map(Math::log).toArray();
    double centre = StatUtils.mean(logs);
    return new Households(
        Arrays.stream(logs).map(log -> log - centre).toArray(),
        over(stocks, stocks),
        over(bonds, wages),
        new BitSet());
  }

  private static double[] over(double[] values, double[] unit) {
    double mean = StatUtils.mean(unit);
    return Arrays.stream(values).map(value -> value / mean).toArray();
  }

  /** One household that stands for all. */
  public static Households representative() {
    return of(new double[] {1}, new double[] {1}, new double[] {0});
  }

  /**
   * Households with the moments that the paper reports of the 2007 Survey of Consumer Finances: 30%
   * hold no stocks, the top 10% hold 60% of them, and bonds are the fitted values of a regression
   * on wages and stocks. The lognormal shapes and the normal copula that joins them are our own.
   */
  public static Households fromMoments(Calibration calibration, int count, long seed) {
    Random random = new Random(seed);
    double correlation = calibration.get(Parameter.STOCK_CORRELATION);
    double[] wages = new double[count];
    double[] tastes = new double[count];
    for (int i = 0; i < count; i++) {
      double score = NORMAL.inverseCumulativeProbability((i + 0.5) / count);
      wages[i] = Math.exp(calibration.get(Parameter.SD_SKILL) * score);
      tastes[i] =
          correlation * score + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
    }
    double spread =
        NORMAL.inverseCumulativeProbability(1 - TOP / (1 - WITHOUT_STOCKS))
            + NORMAL.inverseCumulativeProbability(STOCKS_OF_TOP);
    double[] held =
        Arrays.stream(percentiles(tastes))
            .map(place -> (place - WITHOUT_STOCKS) / (1 - WITHOUT_STOCKS))
            .map(
                place ->
                    place <= 0 ? 0 : Math.exp(spread * NORMAL.inverseCumulativeProbability(place)))
            .toArray();
    double[] relativeWages = over(wages, wages);
    double[] shares = over(held, held);
    double[] bonds =
        Vectors.of(
            count,
            i ->
                calibration.get(Parameter.DEBT)
                    + BONDS_ON_WAGE * (relativeWages[i] - 1)
                    + BONDS_ON_STOCKS * (shares[i] - 1));
    return of(relativeWages, shares, bonds);
  }

  private static double[] percentiles(double[] values) {
    return Arrays.stream(new NaturalRanking().rank(values))
        .map(rank -> (rank - 0.5) / values.length)
        .toArray();
  }

  /**
   * The same households, of whom the share {@code 0.6 - 0.4 p} at percentile {@code p} of wage plus
   * bonds gives up its bonds and lives from hand to mouth.
   */
  public Households withHandToMouth() {
    double meanSkill = meanSkill();
    double[] cash = Vectors.of(skills.length, i -> Math.exp(skills[i]) / meanSkill + bonds[i]);
    int[] poorestFirst =
        IntStream.range(0, cash.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> cash[i]))
            .mapToInt(i -> i)
            .toArray();
    BitSet chosen = new BitSet();
    double[] kept = bonds.clone();
    double due = 0;
    for (int rank = 0; rank < cash.length; rank++) {
      due += 0.6 - 0.4 * (rank + 0.5) / cash.length;
      if (due >= 0.5) {
        due--;
        chosen.set(poorestFirst[rank]);
        kept[poorestFirst[rank]] = 0;
      }
    }
    return new Households(skills, stocks, kept, chosen);
  }

  boolean hasHandToMouth() {
    return !handToMouth.isEmpty();
  }

  /** The mean of the exponential of log skill. */
  double meanSkill() {
    return Arrays.stream(skills).map(Math::exp).average().orElseThrow();
  }

  /** Mean bonds, which the government owes. */
  double debt() {
    return StatUtils.mean(bonds);
  }

  /** The households as rows of their block's variables. Multipliers start at zero. */
  Population population(List<Block> blocks) {
    List<double[][]> rows = new ArrayList<>();
    for (Block block : blocks) {
      int size = block.variables().size();
      boolean trades = block.states().contains(Equilibrium.name(Equilibrium.BONDS));
      rows.add(
          IntStream.range(0, skills.length)
              .filter(i -> handToMouth.get(i) != trades)
              .mapToObj(i -> Arrays.copyOf(new double[] {skills[i], stocks[i], bonds[i]}, size))
              .toArray(double[][]::new));
    }
    return new Population(blocks, rows);
  }
}
