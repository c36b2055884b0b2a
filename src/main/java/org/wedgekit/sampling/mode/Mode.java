package org.wedgekit.sampling.mode;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Workers;

/**
 * The highest point found of the posterior on the parameters' own scale, or of the likelihood where
 * there is no prior.
 *
 * @param standardErrors from the inverse curvature; not a number for a parameter that is on a bound
 *     or not identified, and for all if the point is not a peak
 * @param laplace Laplace's approximation to the log marginal likelihood; not a number unless the
 *     mode is a regular peak inside the bounds
 * @param peak false if the search was cut short while still rising
 */
public record Mode(
    double[] point,
    double logPosterior,
    double logLikelihood,
    double[] standardErrors,
    double laplace,
    boolean peak,
    List<String> warnings)
    implements Serializable {

  public Mode withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new Mode(point, logPosterior, logLikelihood, standardErrors, laplace, peak, all);
  }

  /** Examines the first of a search's ends. */
  public static Mode of(List<Maximum> ends, Box box, Workers workers) {
    return workers.run(List.of(new ModeExamination(ends.get(0), box))).get(0);
  }
}
