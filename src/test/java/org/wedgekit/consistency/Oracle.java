package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wedgekit.consistency.Economy.Point;
import org.wedgekit.consistency.Economy.Term;
import org.wedgekit.consistency.Survey.Series;

/** The right answers for an economy and its data at one point, in unit scale. */
final class Oracle {
  /** The longest forecast. */
  static final int HORIZON = 6;

  final Point point;
  final Economy economy;
  final Survey survey;
  final Rule rule;
  final Joint joint;
  final List<Track> variables = new ArrayList<>();
  final List<Track> series = new ArrayList<>();
  final Belief belief;

  /** The series and period of each observation, in order of time. */
  final List<Cell> cells = new ArrayList<>();

  private final double[][] growth;
  private final double[][] known;
  private final List<double[][]> responses;

  /** A place in the data. */
  record Cell(int series, int clock) {}

  /**
   * A variable or a series without its error. Arrays are indexed by the clock.
   *
   * @param steady the constant, trend and drift
   * @param known the effect of the known path
   * @param whole both, and the random part
   */
  record Track(List<Term> terms, double[] steady, double[] known, Quantity[] whole) {}

  Oracle(Economy start, Survey survey, Set<Feature> features, Point point) {
    this.point = point;
    this.survey = survey;
    economy = start.at(point);
    rule = new Rule(economy);
    int end = survey.last() + HORIZON;
    joint = new Joint(economy, rule, survey, end);
    known = rule.known(Joint.START, end);
    growth =
        rule.growth(
            Joint.START,
            end,
            equation ->
                !features.contains(Feature.TRENDS_FOR_DRIFT) || !makesASeriesGrow(equation));
    responses =
        IntStream.range(0, economy.shocks().size()).mapToObj(j -> rule.response(j, end)).toList();
    for (int i = 0; i < economy.variables().size(); i++) {
      variables.add(track(Series.of(i)));
    }
    for (int i = 0; i < survey.series().size(); i++) {
      Track track = track(survey.series().get(i));
      series.add(features.contains(Feature.PREFILTER) ? centred(track, i) : track);
    }
    List<Quantity> observations = new ArrayList<>();
    for (int t = survey.first(); t <= survey.last(); t++) {
      for (int i = 0; i < series.size(); i++) {
        if (!Double.isNaN(survey.datum(i, t))) {
          cells.add(new Cell(i, t));
          observations.add(measured(i, t).plus(-survey.datum(i, t)));
        }
      }
    }
    belief = Belief.given(observations, joint);
  }

  /** Trends can stand only for such a drift. */
  private boolean makesASeriesGrow(int equation) {
    double[][] alone = rule.growth(Joint.START, 2, each -> each == equation);
    return survey.series().stream()
        .anyMatch(one -> Math.abs(SurveyGenerator.speed(one, alone)) > 1e-9);
  }

  private Track track(Series recipe) {
    int size = survey.last() + HORIZON + 1;
    List<Term> terms = recipe.terms();
    Track track = new Track(terms, new double[size], new double[size], new Quantity[size]);
    for (int t = 1; t < size; t++) {
      track.steady[t] = recipe.constant() + point.tilt() * recipe.slope() * t;
      for (Term term : terms) {
        int row = t + term.shift() - Joint.START;
        double level = economy.variables().get(term.index()).level();
        track.steady[t] += term.weight() * (level + growth[row][term.index()]);
        track.known[t] += term.weight() * known[row][term.index()];
      }
      track.whole[t] = joint.sum(terms, t).plus(track.steady[t] + track.known[t]);
    }
    return track;
  }

  /** Moves a series' mean so that, where the series is seen, it averages what the data do. */
  private Track centred(Track track, int index) {
    double gap =
        survey
            .seen(index)
            .mapToDouble(t -> survey.datum(index, t) - track.whole[t].constant())
            .average()
            .orElseThrow();
    for (int t = 1; t < track.whole.length; t++) {
      track.steady[t] += gap;
      track.whole[t] = track.whole[t].plus(gap);
    }
    return track;
  }

  /** A series with its measurement error. */
  Quantity measured(int index, int clock) {
    return series.get(index).whole[clock].plus(1, joint.error(index, clock));
  }

  /** The belief given the data of earlier periods. */
  Belief before(int clock) {
    return belief.after((int) cells.stream().filter(cell -> cell.clock < clock).count());
  }

  /** The effect of one unit of a shock, some periods after it struck. */
  double response(Track track, int shock, int delay) {
    double sum = 0;
    for (Term term : track.terms) {
      if (delay + term.shift() >= 0) {
        sum += term.weight() * responses.get(shock)[delay + term.shift()][term.index()];
      }
    }
    return sum;
  }
}
