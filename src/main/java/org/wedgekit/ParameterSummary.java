package org.wedgekit;

import org.wedgekit.sampling.diagnostics.Marginal;

/** What the draws say about one parameter. */
public final class ParameterSummary {
  private final Marginal marginal;

  ParameterSummary(Marginal marginal) {
    this.marginal = marginal;
  }

  /** The posterior mean. */
  public double mean() {
    return marginal.mean();
  }

  /** The posterior standard deviation. */
  public double standardDeviation() {
    return marginal.sd();
  }

  /** The posterior median. */
  public double median() {
    return marginal.q50();
  }

  /** The 5% point. */
  public double lower() {
    return marginal.q05();
  }

  /** The 95% point. */
  public double upper() {
    return marginal.q95();
  }

  /** The rank-normalised split R-hat. */
  public double rhat() {
    return marginal.rhat();
  }

  /** The effective sample size for the centre of the distribution. */
  public double bulkEss() {
    return marginal.essBulk();
  }

  /** The effective sample size for the 5% and 95% points. */
  public double tailEss() {
    return marginal.essTail();
  }
}
