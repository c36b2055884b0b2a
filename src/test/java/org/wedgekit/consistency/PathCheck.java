package org.wedgekit.consistency;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wedgekit.consistency.Spelling.Unit;

/** Checks the expected paths and the bands that smooth and forecast print. */
final class PathCheck {
  private static final int DRAWS = 300;
  private static final double NORMAL_95 = 1.6448536269514722;

  /** In standard deviations: seven times the sampling error of a 5% quantile of the draws. */
  private static final double BAND_ERROR = 7 * 2.114 / Math.sqrt(DRAWS);

  /** A draw is the difference of larger numbers, whose variance is what a filter rounds. */
  private static final double DRAW_ROUNDING = 1e-6;

  private final Examination exam;
  private final Oracle oracle;
  private final int first;
  private final int last;
  private boolean undetermined;

  /** Changes a path, given how it responds to each shock after some delay. */
  interface Steering {
    Steering NONE = (free, clock, response) -> free;

    Quantity steer(Quantity free, int clock, Response response);
  }

  /** The effect of one unit of a shock. */
  interface Response {
    double to(int shock, int delay);
  }

  PathCheck(Examination exam, int first, int last) {
    this.exam = exam;
    this.first = first;
    this.last = last;
    oracle = exam.oracle;
  }

  /** Enough draws to measure the bands, or only enough to see which are null. */
  static int draws(Examination exam) {
    return exam.spelling.specimen.has(Feature.BANDS) ? DRAWS : 1;
  }

  void check(String kind, JsonNode json, Steering steering) {
    for (Reported each : Reported.all(exam)) {
      Response response = (shock, delay) -> oracle.response(each.track(), shock, delay);
      List<Quantity> path = over(t -> steering.steer(each.track().whole()[t], t, response));
      compare(kind + each.group(), each.toString(), each.in(json), each.unit(), path, 1);
    }
    for (int j = 0; j < oracle.economy.shocks().size(); j++) {
      int own = j;
      Response response = (shock, delay) -> shock == own && delay == 0 ? 1 : 0;
      List<Quantity> path = over(t -> steering.steer(oracle.joint.shock(own, t), t, response));
      String name = Economy.shockName(j);
      double size = oracle.economy.shocks().deviations()[j];
      Unit unit = exam.spelling.shocks.get(j);
      compare(kind + "shocks", name, json.path("shocks").path(name), unit, path, size);
    }
    if (oracle.economy.known().exists()) {
      List<Quantity> path = over(t -> oracle.joint.zero().plus(oracle.economy.known().at(t)));
      compare(kind + "known path", "d", json.at("/shocks/d"), exam.spelling.known, path, 1);
    }
    boolean warned = exam.warnings().matches("(?s).*warning:[^\n]*determine[^\n]*level.*");
    exam.require(warned || !undetermined, "no warning of a free level", exam.warnings());
    exam.require(
        !warned || !oracle.belief.free.isEmpty(), "false warning of a free level", exam.warnings());
  }

  private List<Quantity> over(IntFunction<Quantity> quantity) {
    return IntStream.rangeClosed(first, last).mapToObj(quantity).toList();
  }

  private void compare(
      String kind, String name, JsonNode node, Unit unit, List<Quantity> path, double size) {
    Belief belief = oracle.belief;
    double[] right = path.stream().mapToDouble(belief::mean).toArray();
    double[] found = Examination.path(node.path("expected"), unit);
    double scale = Math.max(size, Rows.largest(right));
    exam.close(kind + " expected", name, found, right, scale, Reported.shifts(path, belief.free));
    for (int t = 0; t < path.size(); t++) {
      boolean free = path.get(t).moves(belief.free);
      undetermined |= free;
      double deviation = free || draws(exam) == 1 ? Double.NaN : belief.deviation(path.get(t));
      List<String> keys = List.of("lower", "median", "upper");
      for (int side = -1; side <= 1; side++) {
        double band = unit.read(Examination.number(node.path(keys.get(side + 1)).path(t)));
        double quantile = right[t] + side * NORMAL_95 * deviation;
        boolean off = Math.abs(band - quantile) > BAND_ERROR * deviation + DRAW_ROUNDING * scale;
        if (off || Double.isNaN(band) != free) {
          String fault = off ? " band" : free ? " band of a free level" : " null band";
          String place = name + "." + keys.get(side + 1) + "[" + t + "]";
          exam.require(false, kind + fault, place + " is " + band + ", not near " + quantile);
        }
      }
    }
  }
}
