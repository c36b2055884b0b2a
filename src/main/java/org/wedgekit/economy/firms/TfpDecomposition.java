package org.wedgekit.economy.firms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wedgekit.economy.firms.distribution.Cut;
import org.wedgekit.economy.firms.distribution.Growth;
import org.wedgekit.economy.firms.distribution.Stationary;
import org.wedgekit.economy.firms.distribution.Sweep;
import org.wedgekit.linalg.Vectors;

/**
 * Why TFP moves, in 100 times its log deviation. The parts add up to the whole to first order in
 * the shock.
 */
public final class TfpDecomposition {
  private final Transition transition;
  private final Trajectory path;
  private final SteadyState steady;
  private final Stationary start;
  private final Sweep sweep;

  /** For an economy with heterogeneous firms. */
  public TfpDecomposition(Transition transition) {
    this.transition = transition;
    path = transition.trajectory();
    steady = path.steady();
    start = steady.distribution().orElseThrow();
    sweep = transition.sweep().orElseThrow();
  }

  /** TFP if only the cutoff moved, and if only the distribution of net worth did. */
  public Map<String, double[]> byChannel(double[] years) {
    int count = path.years().length;
    double[] threshold = Vectors.of(count, t -> tfp(sweep.cut(t), start.shape()));
    double[] netWorth = Vectors.of(count, t -> tfp(start.cut(), sweep.shapes()[t]));
    Map<String, double[]> channels = new LinkedHashMap<>();
    channels.put("threshold", path.interpolate(threshold, years));
    channels.put("net_worth", path.interpolate(netWorth, years));
    return channels;
  }

  /**
   * TFP if firms faced one of w, m, r and q on its path and the others at their steady values:
   *
   * <pre>
   * varphi = alpha ((1 - alpha) / w)^((1 - alpha) / alpha) m^(1 / alpha)
   * z* = ((r + delta) q - q') / varphi
   * </pre>
   *
   * <p>It is NaN at dates when no firm would produce.
   */
  public Map<String, double[]> byPrice(double[] years) {
    Map<String, double[]> parts = new LinkedHashMap<>();
    for (String price : List.of("w", "m", "r", "q")) {
      List<Growth> growth =
          IntStream.range(0, path.years().length).mapToObj(t -> growth(price, t)).toList();
      Sweep alone = Sweep.forward(start, growth, transition.dates().steps(), 0.5);
      double[] tfp = Vectors.of(growth.size(), t -> tfp(alone.cut(t), alone.shapes()[t]));
      parts.put(price, path.interpolate(tfp, years));
    }
    return parts;
  }

  private Growth growth(String moving, int t) {
    double alpha = steady.calibration().get(Parameter.CAPITAL_SHARE);
    double rateGap = path.level("r")[t] - steady.get("r");
    double price = moving.equals("q") ? path.level("q")[t] : 1;
    double rent =
        switch (moving) {
          case "r" -> steady.get("R") + rateGap;
          case "q" -> path.level("R")[t] - rateGap * price;
          default -> steady.get("R");
        };
    double elasticity =
        switch (moving) {
          case "w" -> (alpha - 1) / alpha;
          case "m" -> 1 / alpha;
          default -> 0;
        };
    double product =
        steady.get("varphi") * Math.pow(path.level(moving)[t] / steady.get(moving), elasticity);
    return new Growth(
        start.growth().common() + rent / price - steady.get("R"),
        steady.calibration().get(Parameter.LEVERAGE) * product / price,
        start.grid().cut(rent / product));
  }

  private double tfp(Cut cut, double[] shape) {
    double alpha = steady.calibration().get(Parameter.CAPITAL_SHARE);
    return 100 * alpha * Math.log(cut.meanProductivity(shape) / steady.get("Ez"));
  }
}
