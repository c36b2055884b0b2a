package org.wedgekit.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a model says about its wedges. Their equations and loadings are among the model's own.
 *
 * @param equations for each wedge variable, in order, the index of the equation that defines it
 * @param trends the random-walk variables that a {@code trends} block declares
 */
public record Wedges(
    Map<String, Integer> equations,
    List<Channel> channels,
    List<String> trends,
    Optional<MultiplierSpec> multiplier) {
  public static final Wedges NONE = new Wedges(Map.of(), List.of(), List.of(), Optional.empty());
}
