package org.wedgekit.confirmation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.linalg.Vectors;

/**
 * One experiment in the nonlinear economy, the wedge model and the model without wedges. The paths
 * are deviations from the steady state, by variable and then period, in the same units.
 *
 * @param size of the shock, for charts of the error against it
 */
public record Comparison(
    String name,
    double size,
    Map<String, double[]> nonlinear,
    Map<String, double[]> withWedges,
    Map<String, double[]> withoutWedges) {

  /** Each linear model's largest gap to the nonlinear path, as a fraction of that path's peak. */
  public record Gap(double withWedges, double withoutWedges) {}

  public Gap error(String variable) {
    double[] truth = path(nonlinear, variable);
    return new Gap(
        gap(truth, path(withWedges, variable)), gap(truth, path(withoutWedges, variable)));
  }

  /** Each model's worst error over some experiments. */
  public static Gap worst(List<Comparison> comparisons, String variable) {
    List<Gap> gaps = comparisons.stream().map(one -> one.error(variable)).toList();
    return new Gap(
        gaps.stream().mapToDouble(Gap::withWedges).max().orElseThrow(),
        gaps.stream().mapToDouble(Gap::withoutWedges).max().orElseThrow());
  }

  /** A variable's path in one of the three models. */
  public static double[] path(Map<String, double[]> model, String variable) {
    return Objects.requireNonNull(model.get(variable), variable);
  }

  private static double gap(double[] truth, double[] model) {
    double gap = MathArrays.distanceInf(truth, model);
    return gap == 0 ? 0 : gap / Vectors.peak(truth);
  }
}
