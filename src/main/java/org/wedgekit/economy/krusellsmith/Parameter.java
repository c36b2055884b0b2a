package org.wedgekit.economy.krusellsmith;

import org.wedgekit.economy.ParameterValues;
import org.wedgekit.economy.Range;

/** The parameters that can be changed, in the two experiments of Tryphonides (2020). */
@SuppressWarnings("ImmutableEnumChecker") // A range holds no state.
public enum Parameter implements ParameterValues.Declared {
  /** The discount factor. */
  BETA(0.99, 0.97, Range.above(0).below(1)),
  /** Relative risk aversion. */
  OMEGA(2, 1.5, Range.above(0)),
  /**
   * The aggregate shock as a multiple of the usual one, which moves productivity by ±1% and
   * unemployment between 10% and 4%. It scales the log odds of staying unemployed too.
   */
  SIZE(1, 1, Range.above(0).atMost(3));

  final double benchmark;
  final double adverse;
  private final Range range;

  Parameter(double benchmark, double adverse, Range range) {
    this.benchmark = benchmark;
    this.adverse = adverse;
    this.range = range;
  }

  @Override
  public Range range() {
    return range;
  }
}
