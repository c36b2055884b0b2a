package org.wedgekit.model;

import java.util.List;
import org.wedgekit.error.Location;

/**
 * What the likelihood and the prior need besides the model and the data.
 *
 * @param errors the covariance of measurement errors, by the observables' names
 * @param presample periods at the start of the sample that condition the rest but do not count
 * @param prefilter whether the data are demeaned, and the model's constants dropped
 * @param noConstant whether the model's constants are dropped though the data are not demeaned
 * @param firstObservation the value of the trends' clock in the sample's first period
 * @param priorTruncation the probability cut from each tail of each prior, without renormalising
 */
public record Estimation(
    List<Observable> observables,
    Covariance errors,
    List<EstimatedParameter> parameters,
    Start start,
    int presample,
    boolean prefilter,
    boolean noConstant,
    int firstObservation,
    double priorTruncation,
    Location location) {

  /** How the filter starts. */
  public enum Start {
    /** Diffuse on unit roots and stationary on the rest: {@code lik_init} 1 and 3. */
    EXACT,
    /** A variance of 10 on each state and observed variable: {@code lik_init=2}. */
    WIDE,
    /** At the fixed point of the filter's covariance: {@code lik_init=4}. */
    CONVERGED
  }
}
