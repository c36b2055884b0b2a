package org.wedgekit.analysis.confidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.wedgekit.analysis.inference.Quantity;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Draws;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.sampling.mode.Mode;

/**
 * The confidence sets of Chen, Christensen and Tamer (2018), "Monte Carlo confidence sets for
 * identified sets". Each holds the values of a quantity at which the profile log likelihood lies
 * within a cutoff of the maximum. The cutoff is the quantile:
 *
 * <ol>
 *   <li>over the draws, of the maximum less the draw's log likelihood, which projects the set for
 *       the whole vector;
 *   <li>over the draws, of the maximum less the least profile among the values that are
 *       observationally equivalent to the draw's;
 *   <li>of half a chi-square with one degree of freedom.
 * </ol>
 *
 * @param maximum the highest log likelihood found
 */
public record ConfidenceSets(
    double level, double maximum, Map<String, Sets> quantities, List<String> warnings) {
  /** So many searches, or a full round's worth, may be thrown away because the maximum rose. */
  private static final int SPARE_SEARCHES = 24;

  /** An end that moves by less than this share of its set's width keeps its cause. */
  private static final double SLIGHT = 0.01;

  /** From the lowest to the highest value in a set. */
  public record Interval(End lower, End upper, double cutoff) {}

  /**
   * One quantity's sets.
   *
   * @param estimate its value at the maximum
   * @param procedures by number. Procedures 1 and 2 need draws
   * @param drawRange the least and the greatest value among the draws in procedure 1's set, which
   *     is only an inner bound on its projection; empty without draws
   * @param profile without points unless it was asked for
   */
  public record Sets(
      double estimate, Map<Integer, Interval> procedures, double[] drawRange, Profile profile) {}

  /**
   * What to compute.
   *
   * @param detailed whether to trace each profile and apply procedure 2
   */
  public record Request(List<Quantity> quantities, double level, boolean detailed) {
    public Request {
      if (!(level >= 0.5 && level <= 0.999)) {
        throw new InputException(
            "the level must be from 0.5 to 0.999, as in 0.9, not " + level + ".");
      }
    }

    /** Every estimated parameter and the multiplier on impact, by procedures 1 and 3. */
    public static Request everything(Posterior posterior, double level) {
      Stream<Quantity> parameters =
          posterior.names().stream().map(name -> Quantity.parse(name, posterior));
      return new Request(
          Stream.concat(Quantity.impactMultiplier(posterior).stream(), parameters).toList(),
          level,
          false);
    }
  }

  public static ConfidenceSets of(
      Posterior posterior, Mode mode, Draws draws, Request request, Monitor monitor) {
    monitor.progress("Maximising the likelihood", 0);
    Region region = new Region(posterior, mode, draws);
    monitor.progress("Maximising the likelihood", 1);
    Profiler profiler = new Profiler(region);
    List<Quantity> quantities = request.quantities;
    double scalar = new ChiSquaredDistribution(1).inverseCumulativeProbability(request.level) / 2;
    double maximum;
    List<End> narrow;
    int spare = Math.max(SPARE_SEARCHES, 2 * quantities.size());
    boolean last;
    do {
      maximum = region.best().logLikelihood();
      last = spare < quantities.size();
      narrow =
          profiler.run(Profiler.bothEnds(quantities, maximum - scalar), last, phase(monitor, 3));
      spare -= narrow.size();
    } while (!last && profiler.outOfDate(maximum));
    phase(monitor, 3).accept(1);
    Region.Known top = region.best();
    List<Map<Integer, Interval>> intervals = new ArrayList<>();
    for (int i = 0; i < quantities.size(); i++) {
      intervals.add(
          new TreeMap<>(Map.of(3, new Interval(narrow.get(2 * i), narrow.get(2 * i + 1), scalar))));
    }
    List<double[]> inside = new ArrayList<>();
    if (!region.draws.isEmpty()) {
      double floor = region.floor(request.level);
      region.someDraws(Region.MOST_DRAWS_KEPT).stream()
          .filter(draw -> draw.logLikelihood() >= floor)
          .forEach(draw -> inside.add(draw.point()));
      List<End> wide = profiler.run(Profiler.bothEnds(quantities, floor), true, phase(monitor, 1));
      phase(monitor, 1).accept(1);
      for (int i = 0; i < quantities.size(); i++) {
        intervals
            .get(i)
            .put(1, new Interval(wide.get(2 * i), wide.get(2 * i + 1), maximum - floor));
      }
    }
    List<String> warnings = new ArrayList<>();
    Map<String, Sets> sets = new LinkedHashMap<>();
    for (int i = 0; i < quantities.size(); i++) {
      Quantity quantity = quantities.get(i);
      Profile profile =
          request.detailed ? Profile.trace(region, profiler, quantity, maximum) : Profile.NONE;
      if (request.detailed && !region.draws.isEmpty()) {
        double cutoff =
            new SubvectorCutoff(region, quantity, profile, maximum, request.level)
                .find(warnings::add);
        List<End> ends =
            profiler.run(Profiler.bothEnds(List.of(quantity), maximum - cutoff), true, share -> {});
        intervals.get(i).put(2, new Interval(ends.get(0), ends.get(1), cutoff));
        phase(monitor, 2).accept((i + 1.0) / quantities.size());
      }
      double[] drawn =
          Arrays.stream(quantity.at(inside)).filter(Double::isFinite).sorted().toArray();
      double[] range = drawn.length == 0 ? drawn : new double[] {drawn[0], drawn[drawn.length - 1]};
      sets.put(
          quantity.name(),
          new Sets(quantity.at(List.of(top.point()))[0], nested(intervals.get(i)), range, profile));
    }
    warnings.addAll(warnings(region, profiler, maximum));
    return new ConfidenceSets(request.level, maximum, sets, warnings);
  }

  /** The searches are local, but what one attains under a cutoff lies under any larger one too. */
  static Map<Integer, Interval> nested(Map<Integer, Interval> found) {
    Map<Integer, Interval> nested = new TreeMap<>();
    found.forEach(
        (procedure, own) -> {
          End lower = own.lower;
          End upper = own.upper;
          double slight = SLIGHT * (upper.value() - lower.value());
          for (Interval inner : found.values()) {
            if (inner.cutoff <= own.cutoff) {
              lower = further(lower, inner.lower, -1, slight);
              upper = further(upper, inner.upper, 1, slight);
            }
          }
          nested.put(procedure, new Interval(lower, upper, own.cutoff));
        });
    return nested;
  }

  private static End further(End own, End inner, int side, double slight) {
    double gap = side * (inner.value() - own.value());
    if (!(gap > 0)) {
      return own;
    }
    return inner.cause() == End.Cause.BOUND
        ? inner
        : new End(inner.value(), gap < slight ? own.cause() : End.Cause.UNFINISHED);
  }

  private static List<String> warnings(Region region, Profiler profiler, double maximum) {
    List<String> warnings = new ArrayList<>();
    if (region.draws.isEmpty()) {
      warnings.add("procedures 1 and 2 need posterior draws, and this run has none.");
    }
    if (profiler.outOfDate(maximum)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the searches went on finding higher likelihoods, up to %.2f above the maximum that the"
                  + " sets use. The likelihood has several peaks or long ridges, and the sets of"
                  + " procedures 2 and 3 are rough.",
              region.best().logLikelihood() - maximum));
    }
    return warnings;
  }

  private static DoubleConsumer phase(Monitor monitor, int procedure) {
    return share -> monitor.progress("Procedure " + procedure, share);
  }
}
