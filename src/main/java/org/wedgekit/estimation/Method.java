package org.wedgekit.estimation;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.wedgekit.sampling.chain.Nuts;
import org.wedgekit.sampling.chain.RandomWalk;

/** The samplers, and their defaults. */
public enum Method {
  /** Block random-walk Metropolis. */
  RWMH(20_000),
  /** The no-U-turn sampler. */
  NUTS(1000),
  /** Tempered sequential Monte Carlo. */
  SMC(1000);

  private final int draws;

  Method(int draws) {
    this.draws = draws;
  }

  int defaultDraws() {
    return draws;
  }

  /** It never depends on the draws, so that an extended run equals one that was longer at first. */
  int defaultWarmup(int parameters) {
    return switch (this) {
      case RWMH -> Math.max(4000, 500 * parameters);
      case NUTS -> 250;
      case SMC -> 0;
    };
  }

  /** The columns that precede the parameters in a chain's file. */
  List<String> statistics() {
    return this == RWMH ? RandomWalk.COLUMNS : Nuts.COLUMNS;
  }

  /** The name on the command line. */
  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
