package org.wedgekit.consistency;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.wedgekit.consistency.Economy.Point;

/** The features, economy and simulated data of one seed. */
record Specimen(Set<Feature> features, Economy economy, Survey survey) {
  /** Below this, some observation all but follows from the others: the likelihood is singular. */
  private static final double LEAST_SURPRISE = 0.02;

  /** The exponential of the data must be a number. */
  private static final double LARGEST_LOG = 300;

  /** Draws series until they have a likelihood. */
  static Specimen draw(Dice dice) {
    Set<Feature> features = Feature.draw(dice.random());
    Economy economy = EconomyGenerator.draw(dice, features);
    for (int attempt = 0; ; attempt++) {
      Set<Feature> used = EnumSet.copyOf(features);
      if (attempt >= 5) {
        used.add(Feature.ERRORS);
      }
      Survey survey = SurveyGenerator.draw(dice, used, economy);
      if (survey.series().stream().allMatch(series -> series.slope() == 0)) {
        used.remove(Feature.TRENDS_FOR_DRIFT);
      }
      Set<Feature> unfiltered = EnumSet.copyOf(used);
      unfiltered.remove(Feature.PREFILTER);
      Oracle oracle = new Oracle(economy, survey, unfiltered, Point.START);
      if (oracle.belief.leastSurprise() > LEAST_SURPRISE && simulate(dice.random(), oracle)) {
        return new Specimen(used, economy, survey);
      }
    }
  }

  /** Overwrites the survey's placeholders, and tells whether the data are usable. */
  private static boolean simulate(SplittableRandom random, Oracle oracle) {
    double[] levels = random.doubles(oracle.joint.roots, -5, 5).toArray();
    double[] noises =
        DoubleStream.generate(random::nextGaussian).limit(oracle.joint.noises).toArray();
    double[][] data = oracle.survey.data();
    for (int i = 0; i < data.length; i++) {
      for (int t = 1; t <= data[i].length; t++) {
        data[i][t - 1] += oracle.measured(i, t).at(levels, noises);
      }
    }
    return Arrays.stream(data).allMatch(column -> Rows.largest(column) < LARGEST_LOG);
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }

  Oracle oracle(Point point) {
    return new Oracle(economy, survey, features, point);
  }
}
