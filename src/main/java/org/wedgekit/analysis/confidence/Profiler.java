package org.wedgekit.analysis.confidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.analysis.inference.Quantity;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Vectors;

/** Finds where quantities' profile likelihoods cross a level, learning from each search. */
final class Profiler {
  /** Searches between two looks at the results. Fixed, so that threads do not change them. */
  private static final int BATCH = 8;

  /** A rise in the maximum of the likelihood that makes earlier sets out of date. */
  private static final double RISE = 0.01;

  /** A start must leave this share of the allowed fall in the likelihood unused. */
  private static final double ROOM = 0.1;

  /** An end that moves by less than this share of the quantity's spread keeps its cause. */
  private static final double SLIGHT = 0.01;

  /** The search for one end of one quantity's set. */
  record Search(Quantity quantity, int side, double floor) {}

  private final Region region;
  private final Map<Quantity, double[]> values = new HashMap<>();

  Profiler(Region region) {
    this.region = region;
  }

  /** The searches for the lower and then the upper end of each quantity. */
  static List<Search> bothEnds(List<Quantity> quantities, double floor) {
    return quantities.stream()
        .flatMap(q -> Stream.of(new Search(q, -1, floor), new Search(q, 1, floor)))
        .toList();
  }

  /**
   * Runs searches, and raises the region's maximum if they pass a higher point.
   *
   * @param patient whether to go on after that, and not return the few ends found so far
   */
  List<End> run(List<Search> searches, boolean patient, DoubleConsumer progress) {
    List<End> ends = new ArrayList<>();
    for (int from = 0; from < searches.size(); from += BATCH) {
      double before = region.best().logLikelihood();
      ends.addAll(batch(searches.subList(from, Math.min(from + BATCH, searches.size()))));
      if (!patient && outOfDate(before)) {
        return ends;
      }
      progress.accept((double) ends.size() / (searches.size() + BATCH));
    }
    // A search for another quantity may have passed beyond an end, on a path that its own missed.
    for (int i = 0; i < ends.size(); i++) {
      Search search = searches.get(i);
      double known = valuesOf(search.quantity)[furthestKnown(search, search.floor)];
      double gap = search.side * (known - ends.get(i).value());
      if (gap > 0) {
        boolean slight = gap < SLIGHT * spread(search.quantity);
        ends.set(i, new End(known, slight ? ends.get(i).cause() : End.Cause.UNFINISHED));
      }
    }
    return ends;
  }

  /** Whether the maximum has risen materially from a value. */
  boolean outOfDate(double maximum) {
    return region.best().logLikelihood() > maximum + RISE;
  }

  private List<End> batch(List<Search> searches) {
    double top = region.best().logLikelihood();
    List<Function<Explorer, Explorer.Reach>> work = new ArrayList<>();
    for (Search search : searches) {
      Region.Known start =
          region.known().get(furthestKnown(search, search.floor + ROOM * (top - search.floor)));
      double spread = spread(search.quantity);
      work.add(
          explorer ->
              explorer.furthest(
                  search.quantity.workspaces().get(), search.side, search.floor, start, spread));
    }
    List<Explorer.Reach> reached =
        Parallel.map(
            work, () -> new Explorer(region), (explorer, search) -> search.apply(explorer));
    reached.forEach(reach -> region.remember(reach.at()));
    List<Region.Known> higher =
        reached.stream()
            .map(Explorer.Reach::highest)
            .filter(point -> point.logLikelihood() > top + RISE)
            .toList();
    region.climbFrom(higher);
    return reached.stream().map(Explorer.Reach::end).toList();
  }

  /** The position of the known point above a floor at which the quantity is most extreme. */
  private int furthestKnown(Search search, double floor) {
    double[] at = valuesOf(search.quantity);
    List<Region.Known> known = region.known();
    return IntStream.range(0, at.length)
        .filter(i -> known.get(i).logLikelihood() >= floor && Double.isFinite(at[i]))
        .boxed()
        .max(Comparator.comparingDouble(i -> search.side * at[i]))
        .orElseThrow(
            () ->
                new NoAnswerException(
                    search.quantity.name() + " has no value where the likelihood is highest."));
  }

  private double spread(Quantity quantity) {
    double[] sorted = Arrays.stream(valuesOf(quantity)).filter(Double::isFinite).sorted().toArray();
    return Vectors.quantile(sorted, 0.75) - Vectors.quantile(sorted, 0.25);
  }

  /** The quantity at every known point. */
  private double[] valuesOf(Quantity quantity) {
    double[] old = values.getOrDefault(quantity, new double[0]);
    double[] more =
        quantity.at(region.known().stream().skip(old.length).map(Region.Known::point).toList());
    double[] all = DoubleStream.concat(Arrays.stream(old), Arrays.stream(more)).toArray();
    values.put(quantity, all);
    return all;
  }
}
