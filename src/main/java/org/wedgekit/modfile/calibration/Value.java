package org.wedgekit.modfile.calibration;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * A number that a file has computed, and what it rests on.
 *
 * @param number NaN if it is not known
 * @param sources the parameters from which it was computed
 * @param doubt why the number is not known, or may differ from Dynare's
 * @param location where it was set
 */
public record Value(double number, Set<String> sources, Optional<String> doubt, Location location) {
  public static Value of(double number, Location location) {
    return new Value(number, Set.of(), Optional.empty(), location);
  }

  public static Value unknown(String why, Location location) {
    return new Value(Double.NaN, Set.of(), Optional.of(why), location);
  }

  public static Value needingMatlab(Location code) {
    return unknown("it needs the MATLAB code at " + code + ", which is never run", code);
  }

  public boolean isKnown() {
    return !Double.isNaN(number);
  }

  /** Whether it is known and nothing that was skipped can have changed it. */
  public boolean isCertain() {
    return isKnown() && doubt.isEmpty();
  }

  public Value withNumber(double other) {
    return new Value(other, sources, doubt, location);
  }

  public Value doubted(String why) {
    return doubt.isPresent() ? this : new Value(number, sources, Optional.of(why), location);
  }

  /**
   * The number, which a result needs.
   *
   * @param what the quantity, for the message if it is not known
   * @param warnings takes any doubt about a number that is known
   */
  public double require(String what, Consumer<String> warnings) {
    if (!isKnown()) {
      String why = doubt.orElse("its formula gives no real number");
      throw new InputException(location, what + " has no value: " + why + ". Give it a number.");
    }
    doubt.ifPresent(why -> warnings.accept(location + ": " + what + " may be wrong: " + why + "."));
    return number;
  }
}
