package org.wedgekit.consistency;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wedgekit.consistency.PathCheck.Response;
import org.wedgekit.consistency.PathCheck.Steering;

/** Checks forecasts: free, at two horizons, and with a variable or series held on a path. */
final class ForecastCheck {
  private static final int SHORT = 2;

  /** A shock that moves its target by less would need surprises that explode. */
  private static final double LEAST_IMPACT = 0.2;

  private final Examination exam;
  private final Oracle oracle;
  private final int first;

  private record Lever(Reported target, int shock) {}

  ForecastCheck(Examination exam) {
    this.exam = exam;
    oracle = exam.oracle;
    first = oracle.survey.last() + 1;
  }

  Optional<JsonNode> free() {
    Optional<JsonNode> json =
        exam.ask("forecast", "--horizon", Oracle.HORIZON, "--draws", PathCheck.draws(exam));
    json.ifPresent(found -> check("", found, Steering.NONE));
    return json;
  }

  /** A shorter forecast is the start of a longer one, even where a level is free. */
  void shorter(JsonNode longer) {
    exam.ask("forecast", "--horizon", SHORT, "--draws", 1)
        .ifPresent(
            json -> {
              for (Reported each : Reported.all(exam)) {
                double[] found = Examination.path(each.in(json).path("expected"), each.unit());
                double[] whole = Examination.path(each.in(longer).path("expected"), each.unit());
                double scale = Math.max(1, Rows.largest(whole));
                double[] start = Arrays.copyOf(whole, SHORT);
                exam.close("horizon", each.toString(), found, start, scale, List.of());
              }
            });
  }

  void given(Dice dice) {
    List<Lever> levers = levers();
    if (levers.isEmpty()) {
      return;
    }
    Lever lever = dice.pick(levers);
    Reported target = lever.target;
    Response response = (shock, delay) -> oracle.response(target.track(), shock, delay);
    List<Quantity> surprises = new ArrayList<>();
    Steering steering =
        (free, clock, moved) -> {
          Quantity sum = free;
          for (int s = 0; s < surprises.size() && first + s <= clock; s++) {
            sum = sum.plus(moved.to(lever.shock, clock - first - s), surprises.get(s));
          }
          return sum;
        };
    List<String> values = new ArrayList<>();
    for (int t = first, end = first + dice.count(1, 3); t < end; t++) {
      Quantity free = target.track().whole()[t];
      double value = oracle.belief.mean(free) + dice.signed(0.3, 2);
      values.add(Double.toString(target.unit().write(value)));
      Quantity excess = steering.steer(free, t, response).plus(-value);
      surprises.add(excess.times(-1 / response.to(lever.shock, 0)));
    }
    boolean shadowed =
        !target.isSeries()
            && exam.spelling.columns.stream().anyMatch(each -> each.name().equals(target.name()));
    String given =
        "%s:%s=%s"
            .formatted(
                shadowed ? target : target.name(),
                Economy.shockName(lever.shock),
                String.join(",", values));
    int draws = PathCheck.draws(exam);
    exam.ask("forecast", "--horizon", Oracle.HORIZON, "--draws", draws, "--given", given)
        .ifPresent(json -> check("given, ", json, steering));
  }

  /** The targets whose levels are determined, each with the shocks that move it at once. */
  private List<Lever> levers() {
    List<Lever> levers = new ArrayList<>();
    for (Reported each : Reported.all(exam)) {
      for (int j = 0; j < oracle.economy.shocks().size(); j++) {
        if (Math.abs(oracle.response(each.track(), j, 0)) > LEAST_IMPACT
            && each.between(first, first + 2).stream()
                .noneMatch(q -> q.moves(oracle.belief.free))) {
          levers.add(new Lever(each, j));
        }
      }
    }
    return levers;
  }

  private void check(String kind, JsonNode json, Steering steering) {
    new PathCheck(exam, first, first + Oracle.HORIZON - 1).check(kind, json, steering);
  }
}
