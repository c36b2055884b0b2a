package org.wedgekit.economy.firms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.economy.firms.distribution.Cut;
import org.wedgekit.economy.firms.distribution.Growth;
import org.wedgekit.economy.firms.distribution.Stationary;
import org.wedgekit.economy.firms.distribution.Sweep;
import org.wedgekit.economy.firms.stack.Stack;
import org.wedgekit.expression.Expr;
import org.wedgekit.linalg.Vectors;

/**
 * What the aggregate conditions need of the distribution. Given the path of the aggregates, one
 * sweep gives the distribution at every date. Each integral over the active firms then enters the
 * conditions as a quadratic in the log cutoff, with coefficients that are given series. It is exact
 * at the cutoff about which it is expanded, and so are its first two derivatives.
 */
public final class FirmSector {
  /** The integral of the shape over the active firms. */
  public static final String ACTIVE = "active";

  /** The integral of z times the shape over the active firms. */
  public static final String OUTPUT = "output";

  /** The series of the points of expansion. */
  public static final String CENTRE = "centre";

  private final Stationary start;
  private final Dates dates;
  private final List<String> unknowns;
  private final Stack growth;

  /** For paths whose unknowns begin with those of a heterogeneous economy. */
  public FirmSector(Aggregates aggregates, List<String> unknowns, Dates dates) {
    this.start = aggregates.steady().distribution().orElseThrow();
    this.dates = dates;
    this.unknowns = unknowns;
    growth =
        new Stack(
            unknowns,
            List.of(aggregates.idleGrowth(), aggregates.growthSlope(), aggregates.get("zstar")));
  }

  /** An integral as a function of the cutoff. */
  public static Expr expansion(String name) {
    Expr distance = Expr.variable("zstar", 0).minus(Expr.shock(CENTRE, 0));
    Expr curved = Expr.shock(term(name, 2), 0).times(distance).over(2);
    return Expr.shock(term(name, 1), 0)
        .plus(curved)
        .times(distance)
        .plus(Expr.shock(term(name, 0), 0));
  }

  /** The name of the series of an integral's derivative of some order. */
  public static String term(String name, int order) {
    return name + "'".repeat(order);
  }

  /** The distribution along a path of the aggregates. */
  public Sweep sweep(double[] path) {
    double[] values = growth.evaluate(path, dates.setting(unknowns.size(), Shock.NONE));
    List<Growth> rates = new ArrayList<>();
    for (int at = 0; at < values.length; at += 3) {
      rates.add(new Growth(values[at], values[at + 1], start.grid().cut(values[at + 2])));
    }
    return Sweep.forward(start, rates, dates.steps(), dates.scheme().implicitness());
  }

  /** The cutoffs of a path, as log deviations. */
  public double[] centres(double[] path) {
    int column = unknowns.indexOf("zstar");
    return Vectors.of(path.length / unknowns.size(), t -> path[t * unknowns.size() + column]);
  }

  /** The active firms at a log deviation of the cutoff. */
  public Cut cut(double centre) {
    return start.grid().cut(start.cut().cutoff() * Math.exp(centre));
  }

  /** The series that expand both integrals of some shapes about some cutoffs. */
  public Map<String, double[]> series(double[][] shapes, double[] centres) {
    double[][] active = new double[3][centres.length];
    double[][] output = new double[3][centres.length];
    for (int t = 0; t < centres.length; t++) {
      Cut cut = cut(centres[t]);
      active[0][t] = cut.active(shapes[t]);
      active[1][t] = -cut.densityAt(shapes[t]);
      active[2][t] = -cut.slopeAt(shapes[t]);
      output[0][t] = cut.output(shapes[t]);
      output[1][t] = cut.cutoff() * active[1][t];
      output[2][t] = cut.cutoff() * (active[1][t] + active[2][t]);
    }
    Map<String, double[]> series = new HashMap<>(Map.of(CENTRE, centres));
    for (int order = 0; order < 3; order++) {
      series.put(term(ACTIVE, order), active[order]);
      series.put(term(OUTPUT, order), output[order]);
    }
    return series;
  }

  /** The series for the distribution that one path brings about, expanded at another's cutoffs. */
  public Map<String, double[]> series(double[] driving, double[] centred) {
    return series(sweep(driving).shapes(), centres(centred));
  }
}
