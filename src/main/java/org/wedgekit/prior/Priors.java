package org.wedgekit.prior;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.special.Gamma;
import org.wedgekit.error.Names;
import org.wedgekit.expression.Printer;
import org.wedgekit.linalg.Bisection;

/** Makes priors from the arguments of a row of {@code estimated_params}, as Dynare reads them. */
public final class Priors {
  /** The shapes, as a model file spells them. */
  public static final List<String> SHAPES =
      List.of(
          "beta_pdf",
          "gamma_pdf",
          "normal_pdf",
          "inv_gamma_pdf",
          "inv_gamma1_pdf",
          "inv_gamma2_pdf",
          "uniform_pdf",
          "weibull_pdf");

  private Priors() {}

  /**
   * The prior of a shape, in any case, with NaN for each absent argument. As in Dynare, {@code p3}
   * and {@code p4} bound a beta or a uniform; {@code p3} shifts a gamma, an inverse gamma or a
   * Weibull; and an inverse gamma alone has the given mean before its shift.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Prior of(String shape, double mean, double sd, double p3, double p4) {
    String name = shape.toLowerCase(Locale.ROOT);
    require(SHAPES.contains(name), Names.unknown("prior shape", shape, SHAPES));
    String row = row(name, mean, sd, p3, p4);
    if (name.equals("uniform_pdf") && !Double.isNaN(p3) && !Double.isNaN(p4)) {
      require(
          Double.isNaN(mean) && Double.isNaN(sd),
          "a uniform prior takes a mean and a standard deviation, or bounds, not both. For bounds write: "
              + row(name, Double.NaN, Double.NaN, p3, p4));
      return uniform(p3, p4, row);
    }
    require(Double.isFinite(mean), name + " needs a finite mean");
    require(
        sd > 0,
        name + " needs a positive standard deviation. To fix a parameter, do not estimate it");
    require(
        Double.isFinite(sd) || name.startsWith("inv_gamma"),
        "only an inverse gamma prior may have an infinite standard deviation");
    if (name.equals("normal_pdf")) {
      return new ScaledPrior(new Shape.Normal(), mean, sd, row);
    }
    if (name.equals("uniform_pdf")) {
      return uniform(mean - Math.sqrt(3) * sd, mean + Math.sqrt(3) * sd, row);
    }
    double lower = Double.isNaN(p3) ? 0 : p3;
    require(
        Double.isFinite(lower) && mean > lower,
        "the mean of "
            + name
            + " must be above a finite lower bound, which here is "
            + Printer.number(lower));
    double excess = mean - lower;
    return switch (name) {
      case "beta_pdf" -> beta(excess, sd, lower, (Double.isNaN(p4) ? 1 : p4) - lower, row);
      case "gamma_pdf" ->
          new ScaledPrior(new PoweredGamma(square(excess / sd), 1), lower, sd * (sd / excess), row);
      case "weibull_pdf" -> weibull(excess, sd, lower, row);
      default -> inverseGamma(name.equals("inv_gamma2_pdf"), mean, sd, lower, row);
    };
  }

  private static Prior uniform(double lower, double upper, String row) {
    require(
        lower < upper && Double.isFinite(upper - lower),
        "a uniform prior needs finite bounds, the lower one first");
    return new ScaledPrior(new Shape.Beta(1, 1), lower, upper - lower, row);
  }

  private static Prior beta(double excess, double sd, double lower, double width, String row) {
    require(
        Double.isFinite(width) && excess < width,
        "the mean of beta_pdf must be below a finite upper bound, which here is "
            + Printer.number(lower + width));
    double largest = Math.sqrt(excess * (width - excess));
    require(
        sd < largest,
        String.format(
            Locale.ROOT,
            "a beta prior with this mean and these bounds needs a standard deviation below %.4g",
            largest));
    double count = square(largest / sd) - 1;
    double share = excess / width;
    return new ScaledPrior(new Shape.Beta(count * share, count * (1 - share)), lower, width, row);
  }

  private static Prior weibull(double excess, double sd, double lower, String row) {
    double spread = Math.log1p(square(sd / excess));
    double power =
        Bisection.positiveRoot(p -> Gamma.logGamma(1 + 2 * p) - 2 * Gamma.logGamma(1 + p) - spread);
    return new ScaledPrior(new PoweredGamma(1, power), lower, excess / Gamma.gamma(1 + power), row);
  }

  private static Prior inverseGamma(
      boolean ordinary, double mean, double sd, double lower, String row) {
    require(mean > 0, "an inverse gamma prior needs a positive mean");
    double ratio = square(mean / sd);
    if (ordinary) {
      return new ScaledPrior(new PoweredGamma(2 + ratio, -1), lower, mean * (1 + ratio), row);
    }
    // With d = nu/2 - 1, the squared mean over the second moment is d (G(d + 1/2) / G(d + 1))^2.
    double excess =
        ratio == 0
            ? 0
            : Bisection.positiveRoot(d -> logSquaredMeanShare(d) + Math.log1p(1 / ratio));
    double scale =
        ratio == 0 ? mean / Math.sqrt(Math.PI) : Math.hypot(mean, sd) * Math.sqrt(excess);
    return new ScaledPrior(new PoweredGamma(1 + excess, -0.5), lower, scale, row);
  }

  /** The series takes over where the difference of log gammas would lose its digits. */
  private static double logSquaredMeanShare(double d) {
    return d > 300
        ? -1 / (4 * d) + 1 / (96 * d * d * d)
        : Math.log(d) + 2 * (Gamma.logGamma(d + 0.5) - Gamma.logGamma(d + 1));
  }

  private static String row(String name, double... arguments) {
    StringBuilder row = new StringBuilder(name);
    int count = arguments.length;
    while (count > 2 && Double.isNaN(arguments[count - 1])) {
      count--;
    }
    for (int i = 0; i < count; i++) {
      row.append(", ").append(Double.isNaN(arguments[i]) ? "" : Printer.number(arguments[i]));
    }
    return row.toString();
  }

  private static double square(double x) {
    return x * x;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
