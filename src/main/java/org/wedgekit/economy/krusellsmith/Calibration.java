package org.wedgekit.economy.krusellsmith;

import java.util.List;
import java.util.Map;
import org.wedgekit.economy.ParameterValues;
import org.wedgekit.error.Names;

/**
 * The Krusell-Smith economy of Den Haan, Judd and Juillard (2010), by quarters. Times are bad (0)
 * or good (1), and a household is unemployed (0) or employed (1).
 */
public final class Calibration extends ParameterValues<Parameter, Calibration> {
  public static final Calibration BENCHMARK = new Calibration("benchmark", Map.of());
  public static final Calibration ADVERSE = new Calibration("adverse", Map.of());

  public static final double CAPITAL_SHARE = 0.36;
  public static final double DEPRECIATION = 0.025;

  /** The chance that times stay as they are. */
  public static final double STAY = 0.875;

  private static final double BENEFIT = 0.15;
  private static final double HOURS = 1 / 0.9;

  /** The chance of staying unemployed, by this quarter's times and the next's. */
  private static final double[][] STAY_UNEMPLOYED = {{0.6, 0.25}, {0.75, 1.0 / 3}};

  private final String name;
  private final double size;

  private Calibration(String name, Map<Parameter, Double> changes) {
    super(Parameter.values(), one -> name.equals("adverse") ? one.adverse : one.benchmark, changes);
    this.name = name;
    size = get(Parameter.SIZE);
  }

  /** The experiment {@code benchmark} or {@code adverse}. */
  public static Calibration named(String name) {
    List<String> names = List.of(BENCHMARK.name, ADVERSE.name);
    return Names.indexOf("experiment", name, names) == 0 ? BENCHMARK : ADVERSE;
  }

  @Override
  protected Calibration changed(Map<Parameter, Double> others) {
    return new Calibration(name, others);
  }

  @Override
  public String toString() {
    return "Experiment: " + name + changesInWords();
  }

  double unemployment(int times) {
    return Math.sqrt(0.1 * 0.04) * Math.pow(0.1 / 0.04, (0.5 - times) * size);
  }

  private double labour(int times) {
    return HOURS * (1 - unemployment(times));
  }

  /** Productivity including labour, so that output is this times capital to the power alpha. */
  public double productivity(int times) {
    return (1 + 0.01 * size * (2 * times - 1)) * Math.pow(labour(times), 1 - CAPITAL_SHARE);
  }

  double output(int times, double capital) {
    return productivity(times) * Math.pow(capital, CAPITAL_SHARE);
  }

  double grossReturn(int times, double capital) {
    return 1 - DEPRECIATION + CAPITAL_SHARE * output(times, capital) / capital;
  }

  /** The benefit, or the wage after the tax that pays for it. */
  double income(int times, int employed, double capital) {
    double wage = (1 - CAPITAL_SHARE) * output(times, capital) / labour(times);
    double tax = BENEFIT * unemployment(times) / labour(times);
    return wage * (employed == 1 ? (1 - tax) * HOURS : BENEFIT);
  }

  /** The steady state of a representative household at mean productivity. */
  double representativeCapital() {
    double mean = (productivity(0) + productivity(1)) / 2;
    return Math.pow(
        CAPITAL_SHARE * mean / (1 / get(Parameter.BETA) - 1 + DEPRECIATION),
        1 / (1 - CAPITAL_SHARE));
  }

  /** The chance of being unemployed next quarter, given both quarters' times. */
  double chanceOfUnemployment(int times, int nextTimes, int employed) {
    double meanLogOdds = 0;
    for (double[] row : STAY_UNEMPLOYED) {
      meanLogOdds += (logOdds(row[0]) + logOdds(row[1])) / 4;
    }
    double odds =
        Math.exp(meanLogOdds + size * (logOdds(STAY_UNEMPLOYED[times][nextTimes]) - meanLogOdds));
    double stay = odds / (1 + odds);
    double unemployed = unemployment(times);
    return employed == 0 ? stay : (unemployment(nextTimes) - unemployed * stay) / (1 - unemployed);
  }

  /** The chance of next quarter's times and employment together. */
  double transition(int times, int employed, int nextTimes, int nextEmployed) {
    double unemployed = chanceOfUnemployment(times, nextTimes, employed);
    return (times == nextTimes ? STAY : 1 - STAY)
        * (nextEmployed == 0 ? unemployed : 1 - unemployed);
  }

  private static double logOdds(double chance) {
    return Math.log(chance / (1 - chance));
  }
}
