package org.wedgekit.transition;

import java.util.Set;
import java.util.function.IntFunction;

/**
 * How a path's periods stand for time.
 *
 * @param mesh exogenous variables that describe the periods, such as their lengths. They are no
 *     part of the shock, so a homotopy leaves them alone
 * @param dates words for a period in a failure, such as "at year 2.25"
 */
public record TimeGrid(Set<String> mesh, IntFunction<String> dates) {
  static final TimeGrid PERIODS = new TimeGrid(Set.of(), period -> "in period " + period);
}
