package org.wedgekit.economy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;

/**
 * An immutable, valid value for each parameter of an economy. The economy lists its parameters in
 * an enum, and its calibration extends this class.
 *
 * @param <P> that enum
 * @param <C> that calibration
 */
public abstract class ParameterValues<P extends Enum<P> & ParameterValues.Declared, C> {
  /** What an economy says of each parameter. */
  public interface Declared {
    Range range();

    /** The name that users type. */
    default String key() {
      return toString().toLowerCase(Locale.ROOT);
    }
  }

  private final List<P> parameters;
  private final double[] values;
  private final Map<P, Double> changes;

  /** The published values, but for some changes. */
  protected ParameterValues(P[] parameters, ToDoubleFunction<P> published, Map<P, Double> changes) {
    this.parameters = List.of(parameters);
    this.changes = changes;
    values =
        Arrays.stream(parameters)
            .mapToDouble(one -> changes.getOrDefault(one, published.applyAsDouble(one)))
            .toArray();
  }

  /** The same published calibration with other changes, which are within their ranges. */
  protected abstract C changed(Map<P, Double> others);

  public final double get(P parameter) {
    return values[parameter.ordinal()];
  }

  public final boolean isOn(P parameter) {
    return get(parameter) != 0;
  }

  /** Whether the parameter was given a value of its own. */
  public final boolean isSet(P parameter) {
    return changes.containsKey(parameter);
  }

  public final C with(P parameter, double value) {
    return with(Map.of(parameter.key(), value));
  }

  /**
   * With values by the names that users type, each a number or its text.
   *
   * @throws InputException if a name is unknown or a value out of range
   */
  public final C with(Map<String, ?> named) {
    List<String> keys = parameters.stream().map(Declared::key).toList();
    Map<P, Double> more = new HashMap<>(changes);
    named.forEach(
        (key, given) -> {
          P parameter = parameters.get(Names.indexOf("parameter", key.strip(), keys));
          more.put(parameter, checked(parameter, given.toString().strip()));
        });
    return changed(more);
  }

  /** Numbers, and booleans for the switches. */
  public final Map<String, Object> byName() {
    Map<String, Object> all = new LinkedHashMap<>();
    for (P one : parameters) {
      all.put(one.key(), one.range().equals(Range.SWITCH) ? (Object) isOn(one) : get(one));
    }
    return all;
  }

  /** What was changed, to follow the calibration's name: ", beta = 0.97", or nothing. */
  protected final String changesInWords() {
    return parameters.stream()
        .filter(this::isSet)
        .map(one -> ", " + one.key() + " = " + byName().get(one.key()))
        .collect(Collectors.joining());
  }

  private static double checked(Declared parameter, String text) {
    Range range = parameter.range();
    boolean isSwitch = range.equals(Range.SWITCH);
    if (isSwitch && text.matches("(?i)true|false")) {
      return Boolean.parseBoolean(text) ? 1 : 0;
    }
    String wanted = parameter.key() + " must be " + range.words() + ", not ";
    try {
      double value = new BigDecimal(text).doubleValue();
      if (Double.isFinite(value) && range.holds().test(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new InputException(
          wanted + "'" + text + "'" + (isSwitch ? "." : ", which is not a number."));
    }
    throw new InputException(wanted + text + ".");
  }
}
