package org.wedgekit.economy.calvo;

import org.wedgekit.economy.ParameterValues;
import org.wedgekit.economy.Range;

/** The parameters of Fernández-Villaverde, Posch and Rubio-Ramírez (2012), Table 1, by years. */
@SuppressWarnings("ImmutableEnumChecker") // A range holds no state.
public enum Parameter implements ParameterValues.Declared {
  /** The inverse of the Frisch elasticity. */
  VARTHETA(1, Range.atLeast(0)),
  RHO(0.01, Range.above(0)),
  PSI(1, Range.above(0)),
  /** The rate at which firms may reset their prices. */
  DELTA(0.65, Range.above(0)),
  EPSILON(25, Range.above(1)),
  S_G(0.05, Range.atLeast(0).below(1)),
  RHO_D(0.4214, Range.above(0)),
  RHO_A(0.4214, Range.above(0)),
  RHO_G(0.4214, Range.above(0)),
  SIGMA_D(0.1053, Range.atLeast(0)),
  SIGMA_A(0.1053, Range.atLeast(0)),
  SIGMA_G(0.1053, Range.atLeast(0)),
  SIGMA_M(0.025, Range.atLeast(0)),
  THETA_1(2, Range.FINITE),
  THETA_2(0.5, Range.FINITE),
  PI_SS(0.005, Range.FINITE),
  /** The shadow rate's weight, against the rate paid, in the rule's pull to its steady state. */
  SHADOW(0, Range.from(0, 1));

  final double published;
  private final Range range;

  Parameter(double published, Range range) {
    this.published = published;
    this.range = range;
  }

  @Override
  public Range range() {
    return range;
  }
}
