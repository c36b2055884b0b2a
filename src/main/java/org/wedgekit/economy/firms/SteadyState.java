package org.wedgekit.economy.firms;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.economy.firms.distribution.ForwardEquation;
import org.wedgekit.economy.firms.distribution.Grid;
import org.wedgekit.economy.firms.distribution.Stationary;
import org.wedgekit.error.NoAnswerException;

/**
 * The steady state with zero inflation, q = L = 1 and R = rho + delta. The cutoff keeps total net
 * worth constant, capital follows from R = wedge alpha m Y / K, and the disutility of labour is
 * whatever makes L = 1.
 */
public final class SteadyState {
  /** The even grid on which the distribution is first found, to see where the nodes are needed. */
  private static final int SURVEY_POINTS = 1001;

  private static final double TOLERANCE = 1e-9;

  private static final int USUAL_POINTS = 400;
  private static final int MOST_POINTS = 6400;
  private static final double WANTED_ERROR = 5e-4;
  private static final double ACCEPTED_ERROR = 1e-3;

  /** A share of net worth too small to clear the capital market. */
  private static final double NO_LENDERS = 2e-7;

  private final Calibration calibration;
  private final @Nullable Stationary distribution;
  private final Map<String, Double> values = new LinkedHashMap<>();

  private SteadyState(Calibration calibration, @Nullable Stationary distribution) {
    this.calibration = calibration;
    this.distribution = distribution;
    double rho = calibration.get(Parameter.DISCOUNT_RATE);
    double delta = calibration.get(Parameter.DEPRECIATION);
    double alpha = calibration.get(Parameter.CAPITAL_SHARE);
    double m = calibration.get(Parameter.INPUT_PRICE);
    double best = Math.exp(calibration.get(Parameter.HIGHEST));
    double cutoff = distribution == null ? best : distribution.cut().cutoff();
    double mean =
        distribution == null ? best : distribution.cut().meanProductivity(distribution.shape());
    double tfp = Math.pow(mean, alpha);
    double capital = Math.pow(cutoff / mean * alpha * m * tfp / (rho + delta), 1 / (1 - alpha));
    double output = tfp * Math.pow(capital, alpha);
    double consumption = output - delta * capital;
    if (!(consumption > 0 && Double.isFinite(consumption))) {
      throw new NoAnswerException(
          String.format(
              Locale.ROOT,
              ("no steady state: the goods market leaves consumption of %.3g, with output %.3g and"
                  + " capital %.3g. Lower m or alpha."),
              consumption,
              output,
              capital));
    }
    values.put("zstar", cutoff);
    values.put("Ez", mean);
    values.put("TFP", tfp);
    values.put("wedge", cutoff / mean);
    values.put("R", rho + delta);
    values.put("varphi", (rho + delta) / cutoff);
    values.put("K", capital);
    values.put("Y", output);
    values.put("C", consumption);
    values.put("I", delta * capital);
    values.put("w", (1 - alpha) * m * output);
    values.put("Upsilon", (1 - alpha) * m * output / consumption);
    values.put("L", 1.0);
    values.put("q", 1.0);
    values.put("m", m);
    values.put("lam", 0.0);
    values.put("pi", 0.0);
    values.put("i", rho);
    values.put("r", rho);
    if (distribution != null) {
      double share = distribution.cut().active(distribution.shape());
      values.put("share", share);
      values.put("A", capital / (calibration.get(Parameter.LEVERAGE) * share));
      values.put("dispersion", distribution.cut().dispersion(distribution.shape()));
    }
  }

  /**
   * The economy with collateral constraints.
   *
   * @throws NoAnswerException if it has no steady state
   */
  public static SteadyState of(Calibration calibration, int points) {
    Grid even =
        Grid.even(
            calibration.get(Parameter.LOWEST),
            calibration.get(Parameter.HIGHEST),
            Math.max(SURVEY_POINTS, 2 * points));
    Grid fitted = even.fittedTo(stationary(calibration, even).shape(), points);
    return new SteadyState(calibration, stationary(calibration, fitted));
  }

  /** On 400 points, doubled up to four times until the grid's error is below 0.05%. */
  public static SteadyState of(Calibration calibration) {
    SteadyState steady = of(calibration, USUAL_POINTS);
    while (steady.points() < MOST_POINTS && steady.discretisationError() > WANTED_ERROR) {
      steady = steady.onGrid(2 * steady.points());
    }
    return steady;
  }

  /** The economy in which the most productive firm rents all capital. */
  public static SteadyState completeMarkets(Calibration calibration) {
    return new SteadyState(calibration, null);
  }

  private static Stationary stationary(Calibration calibration, Grid grid) {
    double rho = calibration.get(Parameter.DISCOUNT_RATE);
    double idleGrowth = rho - calibration.payoutRate();
    if (idleGrowth >= 0) {
      throw new NoAnswerException(
          String.format(
              Locale.ROOT,
              ("no steady state: the law of motion of net worth has a residual of at least %.3g a year"
                  + " at every cutoff, as even idle firms grow at rho - (1 - psi) eta. Raise eta,"
                  + " or lower rho or psi."),
              idleGrowth));
    }
    double rent = rho + calibration.get(Parameter.DEPRECIATION);
    ForwardEquation law =
        new ForwardEquation(
            grid, calibration.get(Parameter.REVERSION), calibration.get(Parameter.VOLATILITY));
    Stationary found = Stationary.of(law, idleGrowth, calibration.get(Parameter.LEVERAGE) * rent);
    if (!(Math.abs(found.residual()) < TOLERANCE)) {
      throw new NoAnswerException(
          String.format(
              Locale.ROOT,
              ("no steady state found: the law of motion of net worth has a residual of %.3g a year at"
                  + " the cutoff %.4g. Raise sigma, or narrow x_min to x_max."),
              found.residual(),
              found.cut().cutoff()));
    }
    return found;
  }

  /** The same economy on a grid of another size. */
  public SteadyState onGrid(int points) {
    return distribution == null ? this : of(calibration, points);
  }

  public Calibration calibration() {
    return calibration;
  }

  /** The distribution of net worth; empty under complete markets. */
  public Optional<Stationary> distribution() {
    return Optional.ofNullable(distribution);
  }

  /** The size of the grid; zero under complete markets. */
  public int points() {
    return distribution == null ? 0 : distribution.grid().size();
  }

  /**
   * Whether the cutoff lies below virtually all firms, so that capital is gamma times net worth.
   */
  public boolean isFullyConstrained() {
    return distribution != null && get("share") > 1 - NO_LENDERS;
  }

  /**
   * Refuses an economy whose cutoff is not a state.
   *
   * @param wanted what needs some firms to lend to others, such as "plan"
   */
  public void requireLenders(String wanted) {
    if (isFullyConstrained()) {
      throw new NoAnswerException(
          String.format(
              Locale.ROOT,
              ("no %s: every firm is constrained in the steady state, so the cutoff %.4g jumps with"
                  + " prices. Raise sigma or gamma, or lower eta."),
              wanted,
              get("zstar")));
    }
  }

  /** Levels by name. Rates are decimals a year. */
  public Map<String, Double> values() {
    return Collections.unmodifiableMap(values);
  }

  public double get(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  /** The largest relative error that the grid causes, estimated from one of half the size. */
  public double discretisationError() {
    SteadyState coarse = onGrid(points() / 2);
    return values.keySet().stream()
        .filter(name -> get(name) != 0)
        .mapToDouble(name -> Math.abs(coarse.get(name) / get(name) - 1) / 3)
        .max()
        .orElseThrow();
  }

  /** A warning, if the grid is too coarse. */
  public List<String> doubts() {
    double error = discretisationError();
    return error > ACCEPTED_ERROR
        ? List.of(
            String.format(
                Locale.ROOT,
                "the grid causes errors of about %.2g%% in the steady state. Raise --grid.",
                100 * error))
        : List.of();
  }
}
