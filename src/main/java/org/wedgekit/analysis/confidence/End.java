package org.wedgekit.analysis.confidence;

/**
 * One end of a set. Some parameters with a likelihood above the cutoff attain the value, so the
 * exact end is never further in.
 */
public record End(double value, Cause cause) {
  /** What stops the set here. */
  public enum Cause {
    /** The profile likelihood falls to the cutoff. */
    CUTOFF,
    /** It does not fall that far within the bounds of the parameters. */
    BOUND,
    /** The search met parameters without a unique stable solution. The set may reach further. */
    EDGE,
    /** The search was still moving when its iterations ran out. The set may reach further. */
    UNFINISHED
  }
}
