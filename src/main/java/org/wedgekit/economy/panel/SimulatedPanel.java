package org.wedgekit.economy.panel;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.wedgekit.data.Csv;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Replacement;
import org.wedgekit.data.Series;
import org.wedgekit.data.SeriesCsv;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Parameter;
import org.wedgekit.economy.firms.Regime;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.economy.firms.Transition;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.linalg.Vectors;

/**
 * Firms of the heterogeneous-firm economy, followed month by month through monetary surprises.
 *
 * <p>Log productivity x reverts to zero between reflecting barriers. Net worth a grows at the rate
 * (gamma varphi max(z - z*, 0) + R)/q - delta, with z = exp x. A firm with z above z* uses the
 * capital gamma a and adds the value varphi z gamma a/alpha; the others lend, and have no accounts.
 * Prices are the sum of the economy's linear responses to all past surprises.
 *
 * @param panel the accounts at the end of each year
 * @param surprises monthly rises in the interest rate, in percentage points
 */
public record SimulatedPanel(FirmPanel panel, Series surprises) {
  private static final int FIRST_YEAR = 2001;
  private static final int SECTORS = 20;
  private static final int PATH_PERIODS = 300;

  /** The standard deviation of a month's surprise, in percentage points. */
  private static final double SURPRISE = 0.1;

  /** The shock whose response is scaled up: one basis point. */
  private static final double SMALL_SHOCK = 1e-4;

  private record Prices(
      double[] threshold, double[] slope, double[] rental, double[] capitalPrice) {}

  /**
   * Simulates some entrepreneurs. One who retires is replaced by a new firm of equal productivity.
   */
  public static SimulatedPanel of(SteadyState steady, int entrepreneurs, int years, long seed) {
    if (entrepreneurs < 1
        || years < 3
        || years > 200
        || (long) entrepreneurs * years > FirmPanel.MAX_ROWS) {
      throw new InputException(
          "a simulation needs from 3 to 200 years, and from 1 firm to "
              + FirmPanel.MAX_ROWS
              + " firms times years.");
    }
    Calibration calibration = steady.calibration();
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] rises = normal.samples(12L * years).map(draw -> SURPRISE * draw).toArray();
    Trajectory path =
        Transition.solve(
                steady,
                Regime.TAYLOR_RULE,
                new Shock(Shock.Kind.RATE, SMALL_SHOCK, 1),
                PATH_PERIODS)
            .trajectory();
    Function<String, double[]> price = name -> superpose(path, name, rises);
    Prices prices =
        new Prices(price.apply("zstar"), price.apply("varphi"), price.apply("R"), price.apply("q"));
    Entrepreneurs simulation = new Entrepreneurs(calibration, prices, random, normal);
    for (int i = 0; i < entrepreneurs; i++) {
      simulation.follow(i % SECTORS);
    }
    Period start = Period.of(Frequency.MONTHLY, FIRST_YEAR, 1);
    return new SimulatedPanel(
        simulation.panel(),
        new Series("shock", start, rises, "the simulation", new int[rises.length]));
  }

  /** A price in the middle of each month, given surprises at the start of each. */
  private static double[] superpose(Trajectory path, String name, double[] rises) {
    double base = path.steady().get(name);
    double[] response = path.level(name, Vectors.of(rises.length, m -> (m + 0.5) / 12));
    double[] logs = Arrays.stream(response).map(level -> Math.log(level / base)).toArray();
    IntToDoubleFunction sum =
        month ->
            IntStream.rangeClosed(0, month)
                .mapToDouble(m -> rises[m] / 100 / SMALL_SHOCK * logs[month - m])
                .sum();
    return Vectors.of(rises.length, month -> base * Math.exp(sum.applyAsDouble(month)));
  }

  /** Follows entrepreneurs one after another, and keeps their accounts. */
  private static final class Entrepreneurs {
    private final Calibration calibration;
    private final Prices prices;
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final IntStream.Builder firm = IntStream.builder();
    private final IntStream.Builder year = IntStream.builder();
    private final IntStream.Builder sectors = IntStream.builder();
    private final DoubleStream.Builder capital = DoubleStream.builder();
    private final DoubleStream.Builder valueAdded = DoubleStream.builder();
    private int firms;

    Entrepreneurs(
        Calibration calibration,
        Prices prices,
        UniformRandomProvider random,
        ZigguratSampler.NormalizedGaussian normal) {
      this.calibration = calibration;
      this.prices = prices;
      this.random = random;
      this.normal = normal;
    }

    void follow(int sector) {
      double reversion = calibration.get(Parameter.REVERSION);
      double leverage = calibration.get(Parameter.LEVERAGE);
      double depreciation = calibration.get(Parameter.DEPRECIATION);
      double persistence = Math.exp(-reversion / 12);
      double innovation =
          calibration.get(Parameter.VOLATILITY)
              * Math.sqrt(reversion > 0 ? -Math.expm1(-reversion / 6) / (2 * reversion) : 1.0 / 12);
      double retirement = -Math.expm1(-calibration.get(Parameter.EXIT_RATE));
      double x = stationary();
      double logWorth = 0;
      boolean numbered = false;
      for (int month = 0; month < prices.threshold.length; month++) {
        x = reflect(persistence * x + innovation * normal.sample());
        double z = Math.exp(x);
        double excess = Math.max(z - prices.threshold[month], 0);
        logWorth +=
            ((leverage * prices.slope[month] * excess + prices.rental[month])
                        / prices.capitalPrice[month]
                    - depreciation)
                / 12;
        if (month % 12 < 11) {
          continue;
        }
        if (excess > 0) {
          firms += numbered ? 0 : 1;
          numbered = true;
          double stock = leverage * Math.exp(logWorth);
          firm.add(firms - 1);
          year.add(FIRST_YEAR + month / 12);
          sectors.add(sector);
          capital.add(stock);
          valueAdded.add(
              prices.slope[month] * z * stock / calibration.get(Parameter.CAPITAL_SHARE));
        }
        // A firm's size plays no part in its growth, so every new one starts at the same.
        if (random.nextDouble() < retirement) {
          numbered = false;
          logWorth = 0;
        }
      }
    }

    /** A draw from the long-run density, which is normal between the barriers. */
    private double stationary() {
      double lowest = calibration.get(Parameter.LOWEST);
      double highest = calibration.get(Parameter.HIGHEST);
      double mode = Math.max(lowest, Math.min(highest, 0));
      double curvature =
          calibration.get(Parameter.REVERSION) / Math.pow(calibration.get(Parameter.VOLATILITY), 2);
      while (true) {
        double x = random.nextDouble(lowest, highest);
        if (random.nextDouble() < Math.exp(curvature * (mode * mode - x * x))) {
          return x;
        }
      }
    }

    private double reflect(double x) {
      double lowest = calibration.get(Parameter.LOWEST);
      double width = calibration.get(Parameter.HIGHEST) - lowest;
      return x >= lowest && x <= lowest + width
          ? x
          : lowest + Math.abs(Math.IEEEremainder(x - lowest, 2 * width));
    }

    FirmPanel panel() {
      Map<String, double[]> columns = new HashMap<>();
      columns.put(FirmPanel.CAPITAL, capital.build().toArray());
      columns.put(FirmPanel.VALUE_ADDED, valueAdded.build().toArray());
      return new FirmPanel(
          firm.build().toArray(), year.build().toArray(), sectors.build().toArray(), columns);
    }
  }

  /**
   * Writes panel.csv and shocks.csv.
   *
   * @throws InputException if either is there already, or cannot be written
   */
  public void write(Path folder) {
    Path accounts = folder.resolve("panel.csv");
    Path shocks = folder.resolve("shocks.csv");
    if (Files.exists(accounts) || Files.exists(shocks)) {
      throw new InputException(
          new Location(folder.toString(), 0), "the folder holds a panel already. Choose another.");
    }
    double[] capital = panel.column(FirmPanel.CAPITAL);
    double[] added = panel.column(FirmPanel.VALUE_ADDED);
    IntFunction<List<Number>> row =
        n -> List.of(panel.firm()[n], panel.year()[n], panel.sector()[n], capital[n], added[n]);
    List<String> header =
        List.of("firm", "year", "sector", FirmPanel.CAPITAL, FirmPanel.VALUE_ADDED);
    String text = Csv.text(header, IntStream.range(0, panel.rows()).mapToObj(row));
    Replacement.write(Map.of(accounts, text, shocks, SeriesCsv.text(List.of(surprises))));
  }
}
