package org.wedgekit.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Estimation;
import org.wedgekit.sampling.mode.Mode;

/** Finds out whether a run begun in format 1 rests on a result that has been corrected since. */
final class Corrections {
  /** Log likelihoods this close, or this close in relative terms, differ by rounding alone. */
  private static final double SAME = 1e-6;

  private Corrections() {}

  /** Why the run's likelihood is not the one that its model and data have, if it is not. */
  static Optional<String> ofLikelihood(Problem problem, Mode mode) {
    double now = problem.posterior().newEvaluator().logLikelihood(mode.point());
    return Math.abs(now - mode.logLikelihood()) <= SAME * (1 + Math.abs(mode.logLikelihood()))
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the run was made with a likelihood that has since been corrected, from %.4f to %.4f at its mode; estimate the model again",
                mode.logLikelihood(),
                now));
  }

  /** All the reasons not to rely on its numbers. */
  static List<String> of(Problem problem, Mode mode, Draws draws) {
    List<String> faults = new ArrayList<>(ofLikelihood(problem, mode).stream().toList());
    List<EstimatedParameter> rows = problem.task().estimation().parameters();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).deviation()
          && problem.posterior().lower(i) < 0
          && Arrays.stream(draws.parameter(i))
              .flatMapToDouble(Arrays::stream)
              .anyMatch(value -> value < 0)) {
        faults.add(
            "the standard deviation "
                + rows.get(i).name()
                + " has negative draws; estimate the model again");
      }
    }
    if (problem.file().estimating().awaitsEstimates()) {
      faults.add(
          "the run was made without the results of the file's earlier estimations; estimate the model again");
    }
    return faults;
  }

  /** What may have been corrected, though the run does not hold enough to tell. */
  static Optional<String> doubt(Problem problem) {
    Estimation estimation = problem.task().estimation();
    return problem
        .task()
        .range()
        .from()
        .filter(date -> ClockNotes.trendsNeedClock(estimation))
        .map(
            date ->
                estimation.location()
                    + ": this run counts its trends from "
                    + date
                    + ". A new estimation counts them from the data's first period.");
  }
}
