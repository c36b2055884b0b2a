package org.wedgekit.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wedgekit.error.Location;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.model.Estimation;
import org.wedgekit.sampling.Box;
import org.wedgekit.statespace.Likelihood;

/** Notices where unit roots make an estimate depend on how the model is written. */
public final class DiffuseChecks {
  /** Two gradients that agree to this share of their size, or of 1 per unit of scale, are equal. */
  private static final double SAME = 1e-7;

  private DiffuseChecks() {}

  static List<String> warnings(Posterior posterior) {
    if (!posterior.isDiffuse() || posterior.names().isEmpty()) {
      return List.of();
    }
    Location at = posterior.estimation().location();
    List<String> warnings = new ArrayList<>();
    List<String> moving = movingTheConstant(posterior, posterior.nearInitial());
    if (!moving.isEmpty()) {
      warnings.add(
          at
              + ": the constant of Dynare's diffuse likelihood moves with "
              + String.join(", ", moving)
              + ", so the estimates depend on how the unit roots are scaled, and can run to where one has no effect on the data. To avoid that, add diffuse_likelihood=marginal to the estimation's options.");
    }
    Likelihood likelihood = posterior.likelihood(posterior.estimation().diffuse());
    if (likelihood.solve(posterior.allValues(posterior.initial())) >= 0
        && likelihood.solve(posterior.allValues(posterior.nearInitial())) < 0) {
      try {
        posterior.explain(posterior.nearInitial());
      } catch (NoAnswerException e) {
        warnings.add(
            at
                + ": the model has a solution at the initial values, but not next to them: "
                + e.getMessage());
      }
    }
    return warnings;
  }

  /** Whether the diffuse constant moves with the parameters, near a point or the initial values. */
  public static boolean constantMoves(Posterior posterior, double[] point) {
    return Stream.of(point, posterior.nearInitial())
        .anyMatch(at -> !movingTheConstant(posterior, at).isEmpty());
  }

  /**
   * The estimated parameters with which the likelihood in use differs from the marginal one by more
   * than a constant, near a point.
   */
  private static List<String> movingTheConstant(Posterior posterior, double[] point) {
    double[] values = posterior.allValues(point);
    double[] own = new double[values.length];
    double[] marginal = new double[values.length];
    if (!posterior.isDiffuse()
        || !Double.isFinite(
            posterior.likelihood(posterior.estimation().diffuse()).evaluate(values, own))
        || !Double.isFinite(
            posterior.likelihood(Estimation.Diffuse.MARGINAL).evaluate(values, marginal))) {
      return List.of();
    }
    double[] scale =
        (posterior.hasPrior() ? Box.ofPrior(posterior) : Box.scaledBy(posterior, point)).scale();
    List<String> moving = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      String name = posterior.names().get(i);
      int position = posterior.model().parameterNames().indexOf(name);
      if (Math.abs(own[position] - marginal[position])
          > SAME * (1 / scale[i] + Math.abs(own[position]))) {
        moving.add(name);
      }
    }
    return moving;
  }
}
