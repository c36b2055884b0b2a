package org.wedgekit.modfile;

import java.util.Optional;
import org.wedgekit.error.InputException;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.calibration.Quantity;
import org.wedgekit.modfile.structure.WedgeBlock;
import org.wedgekit.prior.Prior;

/** Keeps estimated standard deviations from going negative. */
final class Deviations {

  private Deviations() {}

  /** Whether a file declares a quantity as a standard deviation: of a shock, trend or error. */
  static boolean includes(Quantity target, ParsedFile reading) {
    if (target.kind() != Quantity.Kind.PARAMETER) {
      return target.kind() == Quantity.Kind.STDERR;
    }
    Expr parameter = Expr.parameter(target.first());
    Model skeleton = reading.skeleton();
    long uses =
        skeleton.equations().stream()
            .filter(equation -> equation.residual().symbols().contains(parameter.symbol()))
            .count();
    boolean ofTrend =
        skeleton.wedges().trends().stream()
            .map(WedgeBlock::scaleOf)
            .anyMatch(target.first()::equals);
    return ofTrend
        ? uses == 1
        : uses == 0
            && reading.structure().measurements().errors().deviations().containsValue(parameter);
  }

  /** What to say about a row whose prior reaches below zero. */
  static Optional<String> warning(Quantity target, EstimatedParameter row) {
    if (row.prior().isEmpty()) {
      return Optional.empty();
    }
    Prior prior = row.prior().get();

    if (row.deviation() && prior.quantile(1 - EstimatedParameter.IMMATERIAL) <= 0) {
      throw new InputException(
          row.location(),
          target + " is a standard deviation, but its prior lies below zero. Move the prior.");
    }
    if (row.losesPriorMass()) {
      return Optional.of(
          row.location()
              + ": the prior of "
              + target
              + " allows negative values, which a standard deviation cannot take. They are cut off, and the rest of the prior is not scaled up. Dynare's draws can take them. An inv_gamma_pdf or gamma_pdf needs no cut.");
    }

    return Optional.empty();
  }
}
