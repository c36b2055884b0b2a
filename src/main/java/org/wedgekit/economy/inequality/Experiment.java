package org.wedgekit.economy.inequality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.wedgekit.economy.inequality.expansion.Economy;
import org.wedgekit.economy.inequality.expansion.Expander;
import org.wedgekit.economy.inequality.simulation.Population;
import org.wedgekit.economy.inequality.simulation.Simulation;
import org.wedgekit.economy.inequality.simulation.Simulation.State;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;

/**
 * Impulse responses of an economy under a policy. Each is the difference between two simulations
 * that agree in everything but one innovation.
 */
public final class Experiment {
  private final Calibration calibration;
  private final Households households;
  private final Settings settings;
  private final Expander expander;
  private final Readings readings;

  /**
   * How the responses are computed.
   *
   * @param points how many points stand for the households
   * @param order of the expansion, 1 or 2
   * @param delay the year of the shock, counted from zero
   * @param horizon the number of years that are reported
   * @param histories how many random histories of other aggregate shocks are averaged over; with
   *     zero, no other shock occurs
   */
  public record Settings(int points, int order, int delay, int horizon, int histories, long seed) {
    /** The number of expansions that so many responses take. */
    public long expansions(int responses) {
      return (long) Math.max(1, histories) * (delay + horizon * (responses + 1));
    }
  }

  /** Prepares the economy. A constant tax that is not set is the best one without shocks. */
  public Experiment(Calibration given, Regime policy, Households households, Settings settings) {
    if (policy == Regime.TAYLOR && given.get(Parameter.PHI_PI) <= 1) {
      throw new NoAnswerException(
          "a Taylor rule with phi_pi of 1 or less has no unique stable solution. Set it above 1.");
    }
    this.households = households;
    this.settings = settings;
    boolean taxKnown = given.isSet(Parameter.TAX) || policy == Regime.MONETARY_FISCAL;
    calibration =
        taxKnown ? given : given.with(Parameter.TAX, bestTax(given, households, settings.points()));
    NewKeynesian model = new NewKeynesian(calibration, policy, households);
    expander = new Expander(model.economy());
    readings = new Readings(expander.economy(), model.equilibrium);
  }

  /** The same experiment without inequality. */
  public static Experiment representative(Calibration given, Regime policy, Settings settings) {
    return new Experiment(given.representative(), policy, Households.representative(), settings);
  }

  private static double bestTax(Calibration calibration, Households households, int points) {
    Economy economy = new NewKeynesian(calibration, Regime.MONETARY_FISCAL, households).economy();
    return atRest(Equilibrium.TAX, new Expander(economy), households, points);
  }

  /** Output, relative to productivity, if the first distribution faced no shocks. */
  public double outputAtRest() {
    return atRest(Equilibrium.LABOUR, expander, households, settings.points());
  }

  private static double atRest(
      Expr variable, Expander expander, Households households, int points) {
    Population population = households.population(expander.economy().households());
    return expander
        .economy()
        .evaluate(variable, expander.rest(population.points(population.groups(points))));
  }

  /**
   * The responses to innovations.
   *
   * @param innovations for each response, the change in every shock
   * @param done called after each expansion
   */
  public List<Response> respond(List<double[]> innovations, Runnable done) {
    int runs = Math.max(1, settings.histories());
    double[][][] levels =
        new double[innovations.size() + 1][Readings.NAMES.size()][settings.horizon()];
    NormalizedGaussianSampler normal =
        ZigguratSampler.NormalizedGaussian.of(
            RandomSource.XO_SHI_RO_256_PP.create(settings.seed()));
    Simulation simulation = new Simulation(expander, settings.points(), settings.order(), normal);
    Economy economy = expander.economy();
    State start = simulation.start(households.population(economy.households()));
    for (int run = 0; run < runs; run++) {
      List<State> states = List.of(start);
      for (int year = 0; year < settings.delay(); year++) {
        states = simulation.advance(states, List.of(background(normal)), done);
      }
      states = Collections.nCopies(levels.length, states.get(0));
      double[] productivity = new double[levels.length];
      for (int year = 0; year < settings.horizon(); year++) {
        double[] common = background(normal);
        List<double[]> shocks = new ArrayList<>(List.of(common));
        for (double[] innovation : innovations) {
          shocks.add(year == 0 ? MathArrays.ebeAdd(common, innovation) : common);
        }
        states = simulation.advance(states, shocks, done);
        for (int h = 0; h < levels.length; h++) {
          productivity[h] += economy.evaluate(Equilibrium.GROWTH, states.get(h).aggregates());
          double[] values = readings.of(states.get(h), productivity[h]);
          for (int i = 0; i < values.length; i++) {
            levels[h][i][year] += values[i] / runs;
          }
        }
      }
    }
    return IntStream.range(1, levels.length)
        .mapToObj(h -> new Response(levels[0], levels[h]))
        .toList();
  }

  private double[] background(NormalizedGaussianSampler normal) {
    return Stream.of(Shock.values())
        .mapToDouble(
            shock -> settings.histories() == 0 ? 0 : shock.sd(calibration) * normal.sample())
        .toArray();
  }

  /** The response to an adverse shock of one standard deviation. */
  public Response respond(Shock shock, Runnable done) {
    return respond(List.of(shock.innovations(calibration, 1)), done).get(0);
  }

  /** Counts expansions, and reports the share of a total that is done. */
  public static Runnable counter(long total, DoubleConsumer progress) {
    progress.accept(0);
    AtomicLong done = new AtomicLong();
    return () -> progress.accept((double) done.incrementAndGet() / total);
  }

  /** The calibration, with the constant tax if there is one. */
  public Calibration calibration() {
    return calibration;
  }
}
