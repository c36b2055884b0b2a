package org.wedgekit.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Period;
import org.wedgekit.data.Sample;
import org.wedgekit.data.SampleRange;
import org.wedgekit.data.Series;
import org.wedgekit.model.Estimation;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.solution.Scales;

/** Says where deterministic trends and known paths may not be dated, or read, as a user expects. */
final class ClockNotes {
  private ClockNotes() {}

  static List<String> of(ModelFile file, EstimationTask task, Dataset data, Sample sample) {
    Estimation estimation = task.estimation();
    List<String> notes = new ArrayList<>();
    if (trendsNeedClock(estimation) || !estimation.forcing().paths().isEmpty()) {
      SampleRange range = task.range();
      String start = estimation.location() + ": trends and known paths count periods from ";
      if (range.from().isPresent() && sample.first() > 1) {
        notes.add(
            start
                + range.first().map(Period::toString).orElse("the first of the data")
                + ", so "
                + sample.periods().get(0)
                + " is period "
                + sample.first()
                + ", as with first_obs="
                + sample.first()
                + ". Dynare's data(first_obs=DATE) counts from that date.");
      }
      range
          .first()
          .filter(
              first ->
                  data.series().stream()
                      .anyMatch(
                          series ->
                              series.frequency().dividesYear()
                                  && series.start().start(first.frequency()).index()
                                      < first.index()))
          .ifPresent(
              first ->
                  notes.add(
                      start
                          + first
                          + ", the measurement block's first. To count from the data's first period, use first_obs."));
    }
    for (int i = 0; i < sample.names().size(); i++) {
      boolean gaps = Arrays.stream(sample.column(i)).anyMatch(Double::isNaN);
      if (estimation.prefilter() && gaps && !estimation.observables().get(i).trend().isZero()) {
        notes.add(
            estimation.location()
                + ": prefilter centres the trend of '"
                + sample.names().get(i)
                + "' on the periods in which it is seen, as it does the data. Dynare centres it on all periods, so its results differ.");
      }
    }
    for (String shock : task.model().shocks()) {
      if (file.isDeterministic(shock)
          && data.series().stream()
              .anyMatch(
                  series -> series.name().equals(shock) && differs(series, shock, task, sample))) {
        notes.add(
            estimation.location()
                + ": the data's column '"
                + shock
                + "' is not used, and it differs from the path of that varexo_det. Give the path in a shocks block, as in: var "
                + shock
                + "; periods 21:40; values 1;");
      }
    }
    return notes;
  }

  /** Whether it matters where trends start. With {@code prefilter} they are centred instead. */
  static boolean trendsNeedClock(Estimation estimation) {
    return !estimation.prefilter()
        && estimation.observables().stream().anyMatch(series -> !series.trend().isZero());
  }

  private static boolean differs(Series column, String shock, EstimationTask task, Sample sample) {
    double level = task.model().steadyState().guesses().getOrDefault(shock, 0.0);
    Map<String, Double> byPeriod = new HashMap<>();
    for (int row = 0; row < column.values().length; row++) {
      byPeriod.put(column.start().plus(row).toString(), column.values()[row]);
    }
    return IntStream.range(0, sample.length())
        .anyMatch(
            t -> {
              double path = level + task.estimation().forcing().at(shock, sample.first() + t);
              return !(Math.abs(byPeriod.getOrDefault(sample.periods().get(t), Double.NaN) - path)
                  <= Scales.NEGLIGIBLE * Math.abs(path));
            });
  }
}
