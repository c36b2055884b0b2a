package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.wedgekit.consistency.Economy.Role;
import org.wedgekit.consistency.Economy.Term;
import org.wedgekit.consistency.Survey.Series;
import org.wedgekit.consistency.Survey.Window;

/** Draws one to three series and the periods in which they are seen. Each datum is left at zero. */
record SurveyGenerator(Dice dice, Set<Feature> features, Economy economy) {
  static Survey draw(Dice dice, Set<Feature> features, Economy economy) {
    return new SurveyGenerator(dice, features, economy).survey();
  }

  private Survey survey() {
    int first = has(Feature.FIRST_OBS) ? dice.count(2, 6) : 1;
    int last = first + dice.count(11, 23);
    int quarter = dice.count(0, 3);
    int count = dice.count(has(Feature.CORRELATED_ERRORS) ? 2 : 1, 3);
    double[][] growth = new Rule(economy).growth(Joint.START, 2, equation -> true);
    List<Series> series = new ArrayList<>();
    double[][] data = new double[count][];
    double[] errors = new double[count];
    for (int i = 0; i < count; i++) {
      boolean annual = has(Feature.WINDOWS) && (i == count - 1 || dice.chance(0.2));
      Window window = annual ? dice.pick(List.of(Window.MEAN, Window.SUM)) : Window.NONE;
      List<Term> inside = inside(i == 0, annual);
      double constant = has(Feature.CONSTANTS) && dice.chance(0.3) ? dice.signed(0.5, 4) : 0;
      double speed = speed(new Series(inside, window, 0, 0), growth);
      series.add(new Series(inside, window, constant, slope(speed)));
      errors[i] =
          has(Feature.CORRELATED_ERRORS) || (has(Feature.ERRORS) && dice.chance(0.7))
              ? dice.between(0.2, 0.8)
              : 0;
      do {
        data[i] = pattern(first, last, annual, quarter);
      } while (Arrays.stream(data[i], first - 1, last).filter(Double::isFinite).count() < 3);
    }
    return new Survey(
        series,
        EconomyGenerator.noise(dice, errors, has(Feature.CORRELATED_ERRORS)),
        first,
        last,
        has(Feature.PRESAMPLE) ? dice.count(1, 5) : 0,
        quarter,
        data);
  }

  private List<Term> inside(boolean leading, boolean annual) {
    List<Integer> trends = economy.all(Role.TREND);
    List<Integer> trending = new ArrayList<>(trends);
    trending.addAll(economy.all(Role.FOLLOWER));
    List<Integer> visible = new ArrayList<>(dice.order(economy.variables().size()));
    if (has(Feature.HIDDEN_LEVELS) || has(Feature.ONLY_THE_SUM)) {
      visible.removeAll(trending);
    }
    if (leading && has(Feature.ONLY_THE_SUM)) {
      return List.of(Term.on(trends.get(0), 0, 1), Term.on(trends.get(1), 0, dice.signed(0.5, 2)));
    }
    if (!annual && !trends.isEmpty() && dice.chance(has(Feature.HIDDEN_LEVELS) ? 0.4 : 0.1)) {
      int variable = dice.pick(trending);
      return List.of(Term.on(variable, 0, 1), Term.on(variable, -1, -1));
    }
    int main =
        leading && !trends.isEmpty() && !has(Feature.HIDDEN_LEVELS)
            ? dice.pick(trending)
            : visible.get(0);
    visible.remove(Integer.valueOf(main));
    if (visible.isEmpty() || dice.chance(0.6)) {
      return Series.of(main).inside();
    }
    return List.of(
        Term.on(main, 0, dice.signed(0.5, 1.5)),
        Term.on(visible.get(0), annual ? 0 : -dice.count(0, 1), dice.signed(0.5, 1.5)));
  }

  /** How much the drifts add to a series in a period. */
  static double speed(Series series, double[][] growth) {
    double sum = 0;
    for (Term term : series.terms()) {
      int row = growth.length - 1 + term.shift();
      sum += term.weight() * (growth[row][term.index()] - growth[row - 1][term.index()]);
    }
    return Math.abs(sum) < Rows.ZERO ? 0 : sum;
  }

  /** A slope that either stands for the drift, or is too far from it to be taken for it. */
  private double slope(double speed) {
    if (has(Feature.TRENDS_FOR_DRIFT)) {
      return speed * dice.between(0.98, 1.02);
    }
    double slope = has(Feature.OBSERVATION_TRENDS) && dice.chance(0.7) ? dice.signed(0.1, 0.6) : 0;
    return slope / speed > 0.5 && slope / speed < 2 ? -slope : slope;
  }

  private double[] pattern(int first, int last, boolean annual, int quarter) {
    int from = has(Feature.RAGGED_EDGES) && dice.chance(0.5) ? first + dice.count(1, 5) : 1;
    int to = has(Feature.RAGGED_EDGES) && dice.chance(0.6) ? last - dice.count(1, 3) : last;
    double[] column = new double[last];
    for (int t = 1; t <= last; t++) {
      boolean missing =
          t < from
              || t > to
              || (annual && (quarter + t) % 4 != 0)
              || (has(Feature.GAPS) && dice.chance(0.2));
      column[t - 1] = missing ? Double.NaN : 0;
    }
    return column;
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }
}
