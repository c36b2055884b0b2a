package org.wedgekit.economy.inequality;

import java.util.Map;
import org.wedgekit.economy.ParameterValues;

/** A value for each {@link Parameter}. */
public final class Calibration extends ParameterValues<Parameter, Calibration> {
  /** The paper's Table I, with our own values where it gives none. */
  public static final Calibration BASELINE = new Calibration(Map.of());

  private Calibration(Map<Parameter, Double> changes) {
    super(Parameter.values(), one -> one.published, changes);
  }

  @Override
  protected Calibration changed(Map<Parameter, Double> others) {
    return new Calibration(others);
  }

  /** The same economy with nothing that could make equal households differ. */
  public Calibration representative() {
    return with(Parameter.RHO_SKILL, 1)
        .with(Map.of("sd_transitory", 0, "sd_persistent", 0, "f0", 0, "f1", 0, "f2", 0));
  }
}
