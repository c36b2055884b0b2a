package org.wedgekit.analysis.confidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.analysis.inference.Identification;
import org.wedgekit.analysis.inference.NormalFit;
import org.wedgekit.estimation.Draws;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.prior.Prior;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.mode.Mode;

/**
 * The parameter space, with points in it whose likelihood is known. The space is the priors'
 * support, with a side that has no bound closed far out in its tail.
 */
final class Region {
  /** An open side is closed at this tail of the prior, or without one so many scales away. */
  private static final double FAR_TAIL = 1e-10;

  private static final double FAR_SIZES = 1000;

  /** Keeps the draws' covariance regular, for {@link #shape}. */
  private static final double SHRINKAGE = 0.01;

  /** The draws are cut into so many parts, and the best of each starts a climb. */
  private static final int STARTS = 4;

  /** As starts for searches. Each costs an evaluation of every quantity. */
  static final int MOST_DRAWS_KEPT = 2000;

  /** A point and its log likelihood. */
  record Known(double[] point, double logLikelihood) {}

  final Posterior posterior;
  final Box box;

  /** Turns coordinates in which the posterior is round into steps in the box's coordinates. */
  final SimpleMatrix shape;

  final List<Known> draws;
  private final List<Known> known = new ArrayList<>();
  private Known best;

  Region(Posterior posterior, Mode mode, Draws sampled) {
    this.posterior = posterior;
    box = box(posterior, mode.point());
    List<double[]> points = sampled.points(Integer.MAX_VALUE);
    double[] values =
        points.isEmpty()
            ? new double[0]
            : Arrays.stream(sampled.statistic("log_likelihood__"))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    draws =
        IntStream.range(0, points.size())
            .mapToObj(i -> new Known(points.get(i), values[i]))
            .toList();
    shape =
        NormalFit.of(points.stream().map(box::position).toList(), SHRINKAGE)
            .map(NormalFit::root)
            .orElseGet(() -> diagonal(mode));
    best = new Known(mode.point(), mode.logLikelihood());
    List<Known> starts = new ArrayList<>(List.of(best));
    for (int part = 0; part < STARTS; part++) {
      draws.subList(part * draws.size() / STARTS, (part + 1) * draws.size() / STARTS).stream()
          .max(Comparator.comparingDouble(Known::logLikelihood))
          .ifPresent(starts::add);
    }
    known.addAll(someDraws(MOST_DRAWS_KEPT));
    climbFrom(starts);
  }

  private static Box box(Posterior posterior, double[] mode) {
    double[] scale = Identification.scale(posterior, mode);
    double[] lower = new double[mode.length];
    double[] upper = new double[mode.length];
    for (int i = 0; i < mode.length; i++) {
      Optional<Prior> prior = posterior.parameters().get(i).prior();
      double reach = FAR_SIZES * scale[i];
      double least = prior.map(density -> density.quantile(FAR_TAIL)).orElse(mode[i] - reach);
      double most = prior.map(density -> density.quantile(1 - FAR_TAIL)).orElse(mode[i] + reach);
      lower[i] =
          Double.isFinite(posterior.lower(i)) ? posterior.lower(i) : Math.min(least, mode[i]);
      upper[i] = Double.isFinite(posterior.upper(i)) ? posterior.upper(i) : Math.max(most, mode[i]);
    }
    return new Box(lower, upper, scale);
  }

  /** Without draws, the mode's standard errors give the shape. */
  private SimpleMatrix diagonal(Mode mode) {
    double[] slopes = new double[box.size()];
    Arrays.fill(slopes, 1);
    box.pullBack(box.position(mode.point()), slopes);
    double[] errors = mode.standardErrors();
    Arrays.setAll(
        slopes, i -> Math.min(1, (errors[i] > 0 ? errors[i] : box.scale()[i] / 10) / slopes[i]));
    return SimpleMatrix.diag(slopes);
  }

  /** The log likelihood above which a share of the draws lie. It bounds procedure 1's set. */
  double floor(double share) {
    return Vectors.quantile(
        draws.stream().mapToDouble(Known::logLikelihood).sorted().toArray(), 1 - share);
  }

  /** At most so many draws, evenly spaced. */
  List<Known> someDraws(int most) {
    int count = Math.min(most, draws.size());
    return IntStream.range(0, count)
        .mapToObj(i -> draws.get((int) ((long) i * draws.size() / count)))
        .toList();
  }

  /** The point with the highest likelihood found. */
  Known best() {
    return best;
  }

  /** Draws, local maxima, and the ends of earlier searches, in the order in which they came. */
  List<Known> known() {
    return Collections.unmodifiableList(known);
  }

  void remember(Known point) {
    known.add(point);
  }

  /** Maximises the likelihood from each start. */
  void climbFrom(List<Known> starts) {
    for (Known top :
        Parallel.map(
            starts, () -> new Explorer(this), (explorer, start) -> explorer.climb(start))) {
      known.add(top);
      best = top.logLikelihood > best.logLikelihood ? top : best;
    }
  }
}
