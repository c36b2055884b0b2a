package org.wedgekit.modfile.calibration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wedgekit.error.InputException;
import org.wedgekit.model.Covariance.Pair;

/** The second moments of shocks and of measurement errors, as numbers fixed when they are read. */
public final class ShockSizes {
  private final Map<String, Value> deviations = new LinkedHashMap<>();
  private final Map<Pair, Value> covariances = new LinkedHashMap<>();
  private final Map<Pair, Value> correlations = new LinkedHashMap<>();

  ShockSizes copy() {
    ShockSizes copy = new ShockSizes();
    copy.deviations.putAll(deviations);
    copy.covariances.putAll(covariances);
    copy.correlations.putAll(correlations);
    return copy;
  }

  public void clear() {
    deviations.clear();
    covariances.clear();
    correlations.clear();
  }

  /** Sets a standard deviation. Covariances keep their values, as they do in Dynare. */
  public void setDeviation(String name, Value deviation) {
    for (Pair pair : List.copyOf(correlations.keySet())) {
      if ((pair.first().equals(name) || pair.second().equals(name))
          && number(name) != Math.abs(deviation.number())) {
        Value correlation = Objects.requireNonNull(correlations.remove(pair));
        covariances.put(pair, correlation.withNumber(correlation.number() * scale(pair)));
      }
    }
    deviations.put(name, deviation.withNumber(Math.abs(deviation.number())));
  }

  /** Sets a variance, if the names are the same, or a covariance. */
  public void setCovariance(String first, String second, Value value) {
    if (first.equals(second)) {
      if (value.number() < 0) {
        throw new InputException(value.location(), "the variance of " + first + " is negative.");
      }
      setDeviation(first, value.withNumber(Math.sqrt(value.number())));
    } else {
      correlations.remove(new Pair(first, second));
      covariances.put(new Pair(first, second), value);
    }
  }

  void setCorrelation(Pair pair, Value value) {
    if (pair.first().equals(pair.second()) || Math.abs(value.number()) > 1) {
      throw new InputException(
          value.location(), "a correlation is between two names, and from -1 to 1.");
    }
    covariances.remove(pair);
    correlations.put(pair, value);
  }

  /**
   * Sets an estimated standard deviation or correlation, and leaves the others as they were then.
   */
  void put(Quantity target, Value value) {
    if (target.kind() == Quantity.Kind.STDERR) {
      deviations.put(target.first(), value);
    } else {
      setCorrelation(target.pair(), value);
    }
  }

  private double number(String name) {
    Value deviation = deviations.get(name);
    return deviation == null ? 0 : deviation.number();
  }

  private double scale(Pair pair) {
    return number(pair.first()) * number(pair.second());
  }

  /** The calibrated value of a standard deviation or a correlation. */
  public Optional<Value> get(Quantity target) {
    if (target.kind() == Quantity.Kind.STDERR) {
      return Optional.ofNullable(deviations.get(target.first()));
    }
    Pair pair = target.pair();
    return Optional.ofNullable(correlations.get(pair))
        .or(
            () ->
                Optional.ofNullable(covariances.get(pair))
                    .map(value -> value.withNumber(value.number() / scale(pair))));
  }

  public Map<String, Value> deviations() {
    return Collections.unmodifiableMap(deviations);
  }

  public Map<Pair, Value> covariances() {
    return Collections.unmodifiableMap(covariances);
  }

  public Map<Pair, Value> correlations() {
    return Collections.unmodifiableMap(correlations);
  }
}
