package org.wedgekit.economy.calvo;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.error.Names;

/**
 * A Calvo economy's parameters.
 *
 * @param asPrinted whether firms leave the rate of time preference out of their discounting, as the
 *     draft's equations for x1 and x2 do
 */
public record Calibration(Map<Parameter, Double> values, boolean asPrinted) {
  public static final Calibration PUBLISHED = of(Map.of(), false);

  /** The published values, with some changed by name. */
  public static Calibration of(Map<String, Double> changes, boolean asPrinted) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    Arrays.stream(Parameter.values()).forEach(p -> values.put(p, p.published()));
    List<String> keys = values.keySet().stream().map(Parameter::key).toList();
    changes.forEach(
        (key, value) -> {
          Parameter parameter = Parameter.values()[Names.indexOf("parameter", key.strip(), keys)];
          parameter.check(value);
          values.put(parameter, value);
        });
    return new Calibration(Collections.unmodifiableMap(values), asPrinted);
  }

  public double get(Parameter parameter) {
    return values.getOrDefault(parameter, parameter.published());
  }

  public Map<String, Double> byName() {
    Map<String, Double> named = new LinkedHashMap<>();
    values.forEach((parameter, value) -> named.put(parameter.key(), value));
    return named;
  }

  /** The rate at which a firm discounts the profits of a price, before inflation. */
  double priceDiscount() {
    return get(Parameter.DELTA) + (asPrinted ? 0 : get(Parameter.RHO));
  }
}
