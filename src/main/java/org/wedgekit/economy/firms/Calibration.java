package org.wedgekit.economy.firms;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wedgekit.economy.ParameterValues;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;

/** A value for each {@link Parameter}. */
public final class Calibration extends ParameterValues<Parameter, Calibration> {
  public static final Calibration US = new Calibration("us", Map.of());
  public static final Calibration SPAIN = new Calibration("spain", Map.of());

  private final String name;

  private Calibration(String name, Map<Parameter, Double> changes) {
    super(Parameter.values(), one -> name.equals("us") ? one.us : one.spain, changes);
    this.name = name;
    if (get(Parameter.LOWEST) >= get(Parameter.HIGHEST)) {
      throw new InputException("x_min must be below x_max: they are the barriers of log z.");
    }
  }

  /** The calibration {@code us} or {@code spain}. */
  public static Calibration named(String name) {
    List<String> names = List.of(US.name, SPAIN.name);
    return Names.indexOf("calibration", name.toLowerCase(Locale.ROOT), names) == 0 ? US : SPAIN;
  }

  @Override
  protected Calibration changed(Map<Parameter, Double> others) {
    return new Calibration(name, others);
  }

  /** The published calibration from which this one started. */
  public String name() {
    return name;
  }

  /** The rate at which exit takes net worth from firms: (1 - psi) eta. */
  public double payoutRate() {
    return (1 - get(Parameter.BEQUEST)) * get(Parameter.EXIT_RATE);
  }

  @Override
  public String toString() {
    return "Calibration: " + name + changesInWords();
  }
}
