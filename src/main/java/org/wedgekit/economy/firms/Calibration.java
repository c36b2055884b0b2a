package org.wedgekit.economy.firms;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;

/** An immutable, valid value for each {@link Parameter}. */
public final class Calibration {
  public static final Calibration US = published("us", Parameter::us);
  public static final Calibration SPAIN = published("spain", Parameter::spain);

  private final String name;
  private final double[] values;

  private Calibration(String name, double[] values) {
    this.name = name;
    this.values = values;
    for (Parameter parameter : Parameter.values()) {
      parameter.check(get(parameter));
    }
    if (get(Parameter.LOWEST) >= get(Parameter.HIGHEST)) {
      throw new InputException("x_min must be below x_max: they are the barriers of log z.");
    }
  }

  private static Calibration published(String name, ToDoubleFunction<Parameter> value) {
    return new Calibration(name, Arrays.stream(Parameter.values()).mapToDouble(value).toArray());
  }

  /** The calibration {@code us} or {@code spain}. */
  public static Calibration named(String name) {
    List<Calibration> all = List.of(US, SPAIN);
    List<String> names = all.stream().map(Calibration::name).toList();
    return all.get(Names.indexOf("calibration", name.toLowerCase(Locale.ROOT), names));
  }

  /** The published calibration from which this one started. */
  public String name() {
    return name;
  }

  public double get(Parameter parameter) {
    return values[parameter.ordinal()];
  }

  public boolean isOn(Parameter parameter) {
    return get(parameter) != 0;
  }

  public Calibration with(Parameter parameter, double value) {
    double[] changed = values.clone();
    changed[parameter.ordinal()] = value;
    return new Calibration(name, changed);
  }

  /** With changes as a user types them, by name. */
  public Calibration with(Map<String, String> changes) {
    double[] changed = values.clone();
    changes.forEach(
        (key, text) -> {
          Parameter parameter = Parameter.named(key.strip());
          changed[parameter.ordinal()] = parameter.parse(text.strip());
        });
    return new Calibration(name, changed);
  }

  /** The rate at which exit takes net worth from firms: (1 - psi) eta. */
  public double payoutRate() {
    return (1 - get(Parameter.BEQUEST)) * get(Parameter.EXIT_RATE);
  }

  /** Numbers and switches by name. */
  public Map<String, Object> byName() {
    Map<String, Object> all = new LinkedHashMap<>();
    for (Parameter parameter : Parameter.values()) {
      all.put(parameter.key(), parameter.isSwitch() ? (Object) isOn(parameter) : get(parameter));
    }
    return all;
  }
}
