package org.wedgekit.analysis.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.wedgekit.estimation.Run;
import smile.math.MathEx;

/**
 * Spearman's rank correlation of two parameters over the posterior. Near 1 or -1, the data fix a
 * combination of them far better than either.
 */
public record Correlation(String first, String second, double value) {
  /** Enough for an error of about 0.02, if the draws were independent. */
  private static final int MOST_DRAWS = 4000;

  /** Those of all pairs of a run's parameters that vary, the strongest first. */
  public static List<Correlation> of(Run run) {
    List<String> names = run.draws().names();
    List<double[]> points = run.draws().points(MOST_DRAWS);
    if (points.size() < 3) {
      return List.of();
    }
    double[][] ranks = new double[names.size()][];
    Arrays.setAll(
        ranks,
        i -> new NaturalRanking().rank(points.stream().mapToDouble(point -> point[i]).toArray()));
    List<Correlation> pairs = new ArrayList<>();
    for (int i = 0; i < ranks.length; i++) {
      for (int j = i + 1; j < ranks.length; j++) {
        pairs.add(new Correlation(names.get(i), names.get(j), MathEx.cor(ranks[i], ranks[j])));
      }
    }
    return pairs.stream()
        .filter(pair -> Double.isFinite(pair.value))
        .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.value)))
        .toList();
  }
}
