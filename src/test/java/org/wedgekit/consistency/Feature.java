package org.wedgekit.consistency;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/** What a random model may have. Each is drawn with its own chance, if what it needs is there. */
enum Feature {
  FORWARD(0.6),
  SECOND_LAG(0.25),
  CONSTANTS(0.6),
  NEWS(0.3),
  CORRELATED_SHOCKS(0.3),
  WEDGE(0.3),
  KNOWN_PATH(0.3),
  KNOWN_LEADS_AND_LAGS(0.6, KNOWN_PATH),
  UNIT_ROOT(0.6),
  SECOND_ROOT(0.5, UNIT_ROOT),
  INTEGRATED_TWICE(0.3, SECOND_ROOT),
  COINTEGRATED(0.6, UNIT_ROOT),
  STATIONARY_COMBINATION(0.4, UNIT_ROOT),
  GROWTH_FEEDBACK(0.3, UNIT_ROOT),
  ZERO_SHOCK(0.12, UNIT_ROOT),
  TINY_SHOCK(0.15, UNIT_ROOT),
  HIDDEN_LEVELS(0.15, UNIT_ROOT),
  ONLY_THE_SUM(0.2, SECOND_ROOT),
  DRIFT(0.45, UNIT_ROOT),
  TRENDS_FOR_DRIFT(0.15, DRIFT),
  MARGINAL(0.2, UNIT_ROOT),
  OBSERVATION_TRENDS(0.35),
  WINDOWS(0.35),
  ERRORS(0.5),
  CORRELATED_ERRORS(0.5, ERRORS),
  PREFILTER(0.25),
  LOGS(0.2),
  FIRST_OBS(0.35),
  PRESAMPLE(0.25),
  GAPS(0.4),
  RAGGED_EDGES(0.35),
  UNITS(0.6),
  SCALED_EQUATIONS(0.3),
  BANDS(0.1),
  RUN(0.1);

  private final double chance;
  private final Set<Feature> needs;

  Feature(double chance, Feature... needs) {
    this.chance = chance;
    this.needs = Set.of(needs);
  }

  static Set<Feature> draw(SplittableRandom random) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (Feature feature : values()) {
      if (random.nextDouble() < feature.chance && features.containsAll(feature.needs)) {
        features.add(feature);
      }
    }
    if (features.contains(INTEGRATED_TWICE)) {
      features.remove(TRENDS_FOR_DRIFT);
    }
    return features;
  }
}
