package org.wedgekit.economy.calvo;

import java.util.Locale;
import org.wedgekit.error.InputException;

/** The parameters of Fernández-Villaverde, Posch and Rubio-Ramírez (2012), Table 1, by years. */
public enum Parameter {
  /** The inverse of the Frisch elasticity. */
  VARTHETA(1, 0),
  RHO(0.01, 0),
  PSI(1, 0),
  /** The rate at which firms may reset their prices. */
  DELTA(0.65, 0),
  EPSILON(25, 1),
  S_G(0.05, 0),
  RHO_D(0.4214, 0),
  RHO_A(0.4214, 0),
  RHO_G(0.4214, 0),
  SIGMA_D(0.1053, 0),
  SIGMA_A(0.1053, 0),
  SIGMA_G(0.1053, 0),
  SIGMA_M(0.025, 0),
  THETA_1(2, Double.NEGATIVE_INFINITY),
  THETA_2(0.5, Double.NEGATIVE_INFINITY),
  PI_SS(0.005, Double.NEGATIVE_INFINITY),
  /** The shadow rate's weight, against the rate paid, in the rule's pull to its steady state. */
  SHADOW(0, 0);

  private final double published;
  private final double floor;

  Parameter(double published, double floor) {
    this.published = published;
    this.floor = floor;
  }

  /** The name that users type. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  double published() {
    return published;
  }

  void check(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(key() + " must be a finite number.");
    }
    boolean mayBeZero =
        this == VARTHETA || this == S_G || this == SHADOW || name().startsWith("SIGMA");
    if (mayBeZero ? value < floor : value <= floor) {
      throw new InputException(
          key()
              + " is "
              + value
              + ", but must be "
              + (mayBeZero ? "at least " : "above ")
              + floor
              + ".");
    }
    if (this == SHADOW && value > 1) {
      throw new InputException("shadow is " + value + ", but a weight must be at most 1.");
    }
    if (this == S_G && value >= 1) {
      throw new InputException("s_g is " + value + ", but a share of output must be below 1.");
    }
  }
}
