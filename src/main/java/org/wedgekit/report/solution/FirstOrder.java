package org.wedgekit.report.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.analysis.Moments;
import org.wedgekit.analysis.distortion.Distortion;
import org.wedgekit.report.Result;
import org.wedgekit.solution.Solution;

/** A model's steady state, responses and variances, and how any wedges distort them. */
public final class FirstOrder {
  /** The longest response that is computed. */
  public static final int MOST_PERIODS = 10_000;

  private FirstOrder() {}

  /** The result for responses of so many periods. */
  public static Result of(Solution solution, int horizon, Consumer<String> warn) {
    List<String> variables = solution.model().reportedVariables();
    SteadyStateSection steady = SteadyStateSection.of(solution);
    ImpulseResponses responses = ImpulseResponses.of(solution, horizon);
    if (responses.shocks().isEmpty()) {
      warn.accept(
          "no shock has a variance here, so nothing responds. Give them one in a shocks block, or choose a later statement with --at.");
    }
    MomentSections moments = new MomentSections(Moments.of(solution), variables, "");
    List<Result> parts =
        new ArrayList<>(
            List.of(
                steady,
                ResponseSection.of(responses, responses.shocks(), variables),
                moments.variances(steady.levels()),
                moments.decomposition()));
    if (!solution.model().wedges().equations().isEmpty()) {
      parts.add(new DistortionSection(Distortion.of(solution)));
    }
    return Result.of(parts);
  }
}
