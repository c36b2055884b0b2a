package org.wedgekit.model;

import java.util.Optional;
import org.wedgekit.error.Location;
import org.wedgekit.prior.Prior;

/**
 * A parameter of the model that is estimated. An estimated standard deviation or correlation is a
 * parameter too, named {@code stderr_e} or {@code corr_e_u}, to which the covariances refer.
 *
 * @param prior absent under maximum likelihood
 * @param lower with {@code upper}, the row's own bounds, infinite if absent. With a prior they act
 *     only in mode finding
 * @param deviation whether it is a standard deviation, which is never negative whatever its prior
 */
public record EstimatedParameter(
    String name,
    Optional<Prior> prior,
    double initial,
    double lower,
    double upper,
    boolean deviation,
    Location location) {

  /** A prior with less than this probability below zero is cut there without a word. */
  public static final double IMMATERIAL = 1e-4;

  /** The same with all of its prior's support. */
  public EstimatedParameter ofEitherSign() {
    return new EstimatedParameter(name, prior, initial, lower, upper, false, location);
  }

  /** Whether it is a standard deviation with a material part of its prior below zero. */
  public boolean losesPriorMass() {
    return deviation && prior.filter(known -> known.quantile(IMMATERIAL) < 0).isPresent();
  }
}
