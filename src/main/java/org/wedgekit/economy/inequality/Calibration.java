package org.wedgekit.economy.inequality;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.error.Names;

/** An immutable value for each {@link Parameter}. */
public final class Calibration {
  /** The paper's Table I, with our own values where it gives none. */
  public static final Calibration BASELINE = new Calibration(Map.of());

  private final Map<Parameter, Double> changes;

  private Calibration(Map<Parameter, Double> changes) {
    this.changes = changes;
  }

  public double get(Parameter parameter) {
    return changes.getOrDefault(parameter, parameter.usual);
  }

  /** Whether the parameter was given a value of its own. */
  public boolean isSet(Parameter parameter) {
    return changes.containsKey(parameter);
  }

  public Calibration with(Parameter parameter, double value) {
    Map<Parameter, Double> more = new HashMap<>(changes);
    more.put(parameter, parameter.checked(value));
    return new Calibration(more);
  }

  /** With values by the names that users type. */
  public Calibration with(Map<String, Double> values) {
    List<String> keys = Stream.of(Parameter.values()).map(Parameter::key).toList();
    Calibration changed = this;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      int index = Names.indexOf("parameter", value.getKey().strip(), keys);
      changed = changed.with(Parameter.values()[index], value.getValue());
    }
    return changed;
  }

  /** The same economy with nothing that could make equal households differ. */
  public Calibration representative() {
    Calibration changed = with(Parameter.RHO_SKILL, 1);
    for (Parameter source :
        List.of(
            Parameter.SD_TRANSITORY,
            Parameter.SD_PERSISTENT,
            Parameter.F0,
            Parameter.F1,
            Parameter.F2)) {
      changed = changed.with(source, 0);
    }
    return changed;
  }
}
