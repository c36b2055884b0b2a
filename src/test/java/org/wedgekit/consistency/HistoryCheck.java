package org.wedgekit.consistency;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wedgekit.consistency.PathCheck.Steering;
import org.wedgekit.consistency.Spelling.Column;
import org.wedgekit.consistency.Spelling.Unit;

/** Checks smooth, with its one-step predictions, and decompose. */
final class HistoryCheck {
  private final Examination exam;
  private final Oracle oracle;
  private final int first;
  private final int last;

  HistoryCheck(Examination exam) {
    this.exam = exam;
    oracle = exam.oracle;
    first = oracle.survey.first();
    last = oracle.survey.last();
  }

  void smooth() {
    exam.ask("smooth", "--draws", PathCheck.draws(exam))
        .ifPresent(
            json -> {
              new PathCheck(exam, first, last).check("", json, Steering.NONE);
              for (int t = first; t <= last; t++) {
                predictions(json.path("one_step"), t);
              }
            });
  }

  private void predictions(JsonNode json, int clock) {
    Belief belief = oracle.before(clock);
    for (int i = 0; i < oracle.series.size(); i++) {
      Column column = exam.spelling.columns.get(i);
      Quantity next = oracle.measured(i, clock);
      double datum = oracle.survey.datum(i, clock);
      boolean none = Double.isNaN(datum) || next.moves(belief.free);
      double mean = none ? Double.NaN : belief.mean(next);
      double deviation = none ? Double.NaN : belief.deviation(next);
      JsonNode node = json.path(column.name());
      Unit unit = column.unit();
      String name = column.name() + "[" + (clock - first) + "] in unit scale";
      exam.close("data", name, at(node.path("data"), clock, unit), datum, 1 + Math.abs(datum));
      double predicted = at(node.path("predicted"), clock, unit);
      exam.close("one-step mean", name, predicted, mean, deviation + Math.abs(mean));
      double spread = at(node.path("sd"), clock, unit.change());
      exam.close("one-step sd", name, spread, deviation, deviation);
    }
  }

  private double at(JsonNode array, int clock, Unit unit) {
    return unit.read(Examination.number(array.path(clock - first)));
  }

  void decompose() {
    double[][] shocks = new double[oracle.economy.shocks().size()][];
    Arrays.setAll(shocks, j -> over(t -> oracle.belief.mean(oracle.joint.shock(j, t))));
    exam.ask("decompose")
        .ifPresent(json -> Reported.all(exam).forEach(each -> parts(each, each.in(json), shocks)));
  }

  private void parts(Reported each, JsonNode node, double[][] shocks) {
    Belief belief = oracle.belief;
    List<Quantity> path = each.between(first, last);
    double[] smoothed = path.stream().mapToDouble(belief::mean).toArray();
    double[] steady = over(t -> each.track().steady()[t]);
    double scale = Math.max(1, Math.max(Rows.largest(smoothed), Rows.largest(steady)));
    Unit change = each.unit().change();
    double[] rest = smoothed.clone();
    for (int j = 0; j < shocks.length; j++) {
      double[] part = contribution(each, j, shocks[j]);
      double[] found = Examination.path(node.path("shocks").path(Economy.shockName(j)), change);
      double size = oracle.economy.shocks().deviations()[j];
      double own = Math.max(size, Rows.largest(part));
      exam.close("shocks", each + "." + Economy.shockName(j), found, part, own, List.of());
      Rows.add(rest, -1, part);
    }
    if (oracle.economy.known().exists()) {
      double[] part = over(t -> each.track().known()[t]);
      double[] found = Examination.path(node.at("/shocks/d"), change);
      exam.close("known path", each.toString(), found, part, scale, List.of());
      Rows.add(rest, -1, part);
    }
    List<double[]> free = Reported.shifts(path, belief.free);
    double[] foundSteady = Examination.path(node.path("steady_state"), each.unit());
    double[] initial = Examination.path(node.path("initial_state"), change);
    List<double[]> levels = Reported.shifts(path, oracle.before(first).free);
    exam.close("steady_state", each.toString(), foundSteady, steady, scale, levels);
    double[] both = Rows.plus(foundSteady, 1, initial);
    exam.close("steady_state + initial_state", each.toString(), both, rest, scale, free);
    double[] errors = over(t -> error(each, t, smoothed[t - first]));
    double[] foundErrors = Examination.path(node.path("measurement_error"), change);
    exam.close("measurement_error", each.toString(), foundErrors, errors, scale, List.of());
    double[] total = Examination.path(node.path("total"), each.unit());
    exam.close("total", each.toString(), total, Rows.plus(smoothed, 1, errors), scale, free);
  }

  private double error(Reported each, int clock, double smoothed) {
    double datum = each.isSeries() ? oracle.survey.datum(each.index(), clock) : Double.NaN;
    return Double.isNaN(datum) ? 0 : datum - smoothed;
  }

  private double[] contribution(Reported each, int shock, double[] values) {
    double[] response = over(t -> oracle.response(each.track(), shock, t - first));
    double[] sum = new double[values.length];
    for (int t = 0; t < sum.length; t++) {
      for (int s = 0; s <= t; s++) {
        sum[t] += response[t - s] * values[s];
      }
    }
    return sum;
  }

  private double[] over(IntToDoubleFunction value) {
    return IntStream.rangeClosed(first, last).mapToDouble(value).toArray();
  }
}
