package org.wedgekit.economy.calvo;

import java.util.Map;
import org.wedgekit.economy.ParameterValues;

/** A value for each {@link Parameter}. */
public final class Calibration extends ParameterValues<Parameter, Calibration> {
  public static final Calibration PUBLISHED = new Calibration(Map.of(), false);

  /** Firms leave the rate of time preference out of x1 and x2, as the draft's equations do. */
  public static final Calibration AS_PRINTED = new Calibration(Map.of(), true);

  private final boolean asPrinted;

  private Calibration(Map<Parameter, Double> changes, boolean asPrinted) {
    super(Parameter.values(), one -> one.published, changes);
    this.asPrinted = asPrinted;
  }

  @Override
  protected Calibration changed(Map<Parameter, Double> others) {
    return new Calibration(others, asPrinted);
  }

  /** The rate at which a firm discounts the profits of a price, before inflation. */
  double priceDiscount() {
    return get(Parameter.DELTA) + (asPrinted ? 0 : get(Parameter.RHO));
  }
}
