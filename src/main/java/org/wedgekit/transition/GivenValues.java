package org.wedgekit.transition;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.wedgekit.expression.Symbol;

/**
 * What is given in a path over periods 1 to {@code periods}. A name that is absent has the value 0.
 *
 * @param initial the variables and shocks before period 1
 * @param terminal the variables after the last period, which are also the first guess and the
 *     meaning of {@code steady_state()}, and the shocks from period 1 on
 * @param dated exceptions, with the period as the symbol's shift: shocks at any date, and variables
 *     outside the periods solved
 */
public record GivenValues(
    int periods,
    Map<String, Double> initial,
    Map<String, Double> terminal,
    Map<Symbol, Double> dated) {

  /** The given value, or the first guess, of a variable or shock whose shift is its period. */
  public double value(Symbol at) {
    Double value = dated.get(at);
    return value != null
        ? value
        : (at.shift() < 1 ? initial : terminal).getOrDefault(at.name(), 0.0);
  }

  /** The same givens with some variables at zero in every period before the first. */
  public GivenValues startingAtZero(Collection<String> names) {
    Map<String, Double> start = new HashMap<>(initial);
    start.keySet().removeAll(names);
    Map<Symbol, Double> exceptions = new HashMap<>(dated);
    exceptions.keySet().removeIf(at -> at.shift() < 1 && names.contains(at.name()));
    return new GivenValues(periods, start, terminal, exceptions);
  }
}
