package org.wedgekit.model;

import java.util.List;
import org.wedgekit.error.Location;

/**
 * What the likelihood and the prior need besides the model and the data.
 *
 * @param errors the covariance of measurement errors, by the observables' names
 * @param presample periods at the start of the sample that condition the rest but do not count
 * @param prefilter whether each series, and the model's account of it, lose their means
 * @param priorTruncation the probability cut from each tail of each prior, without renormalising
 */
public record Estimation(
    List<Observable> observables,
    Covariance errors,
    List<EstimatedParameter> parameters,
    Start start,
    Diffuse diffuse,
    int presample,
    boolean prefilter,
    Forcing forcing,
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

  /** What fixes the constant of a likelihood with unit roots. */
  public enum Diffuse {
    /** The unit roots' levels are measured in the model's states, so it depends on their scale. */
    DYNARE,
    /** They are measured by their effect on the data (Francke, Koopman and de Vos 2010). */
    MARGINAL
  }

  /** The same for other series, or for other estimated parameters. */
  public Estimation with(List<Observable> series, List<EstimatedParameter> estimated) {
    return new Estimation(
        series,
        errors,
        estimated,
        start,
        diffuse,
        presample,
        prefilter,
        forcing,
        priorTruncation,
        location);
  }

  public Estimation with(Forcing other) {
    return new Estimation(
        observables,
        errors,
        parameters,
        start,
        diffuse,
        presample,
        prefilter,
        other,
        priorTruncation,
        location);
  }

  public Estimation with(Diffuse other) {
    return new Estimation(
        observables,
        errors,
        parameters,
        start,
        other,
        presample,
        prefilter,
        forcing,
        priorTruncation,
        location);
  }

  /** The same from the exact start, with every period counted. */
  public Estimation exact() {
    return new Estimation(
        observables,
        errors,
        parameters,
        Start.EXACT,
        diffuse,
        0,
        prefilter,
        forcing,
        priorTruncation,
        location);
  }
}
